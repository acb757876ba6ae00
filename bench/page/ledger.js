// Drives a contender's ledger. It sits in a hidden parent, so that it can stay mounted between samples and is never laid out.
import { newLine } from '../contenders/ledger.js';
import { ExpectedLedger, FIELDS_PER_LINE } from './expected-ledger.js';
import { expectEqual, settle, time, timeEach } from './timer.js';
import { type } from './user.js';

const root = document.querySelector('main');
let app;

/** The ledger that is on the page: `{ size, unmount, expected }`. */
let current;

export function start(contender) {
  app = contender;
  root.hidden = true;
}

/** Mounts a ledger and touches none of its nodes, as that would add their wrappers to the heap. */
export async function fill(size) {
  current = { size, unmount: app.mount(root, size / FIELDS_PER_LINE) };
  await settle();
}

export async function checkFilled() {
  current.expected ??= new ExpectedLedger(root, current.size, app);
  current.expected.checkAll();
  await current.expected.checkMistakes();
}

async function clear() {
  current?.unmount();
  current = undefined;
  await settle();
  expectEqual('The number of elements after unmounting', root.childElementCount, 0);
}

/** Types each of `values` in turn into one field of the middle line. */
async function timeKeystrokes(size, key, values, options) {
  if (current?.size !== size) {
    await clear();
    await fill(size);
    await checkFilled();
  }
  const { expected } = current;
  const line = Math.floor(expected.lines.length / 2);
  const input = expected.inputAt(line, key);
  const texts = values.map(String);
  const { each, count } = await timeEach((index) => {
    type(input, texts[index % texts.length]);
    return settle();
  }, options);
  expected.lines[line][key] = values[(count - 1) % values.length];
  await checkFilled();
  // The next sample cannot then pass on what this one left.
  await expected.enter(line, { [key]: newLine()[key] });
  return { script: each };
}

async function timeSchema(size, options) {
  const values = { lines: Array.from({ length: size / FIELDS_PER_LINE }, newLine) };
  let result;
  const { each } = await timeEach(() => void (result = app.schema['~standard'].validate(values)), options);
  expectEqual('The number of lines that the schema gave', result.value?.lines.length, values.lines.length);
  return each;
}

const ACTIONS = {
  async mount(size, options) {
    await clear();
    let unmount;
    const result = await time(() => void (unmount = app.mount(root, size / FIELDS_PER_LINE)), options);
    current = { size, unmount };
    await checkFilled();
    await clear();
    return result;
  },
  name: (size, options) => timeKeystrokes(size, 'name', ['t', 'te', 'tex', 'text'], options),
  total: (size, options) => timeKeystrokes(size, 'count', [2, 23, 3, 34], options),
};

/** An app that exports a `schema` also gets the time of one bare run of it, as `schema`. */
export async function sample({ action, size, ...options }) {
  const result = await ACTIONS[action](size, options);
  return app.schema && !options.profile ? { ...result, schema: await timeSchema(size, options) } : result;
}
