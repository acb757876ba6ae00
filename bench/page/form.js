// Drives a contender's form. A sample stays within one task, so no frame is painted while it runs.
import { expectEqual, settle, time } from './timer.js';
import { type } from './user.js';

/** One keystroke is near the timer's resolution of 5 µs, so a sample is the mean of many. */
const KEYSTROKES = 1000;
const TEXTS = ['t', 'te', 'tex', 'text'];

const root = document.querySelector('main');
let app;

export function start(contender) {
  app = contender;
}

const createFields = (size) => Array.from({ length: size }, (_, index) => ({ name: `Field ${index}`, value: `Value ${index}` }));

function checkFields(fields) {
  const inputs = root.querySelectorAll('form label > input');
  expectEqual('The number of fields', inputs.length, fields.length);
  fields.forEach(({ name, value }, index) => {
    expectEqual(`The label of field ${index}`, inputs[index].parentNode.textContent, name);
    expectEqual(`The text of field ${index}`, inputs[index].value, value);
  });
}

async function checkBothWays(form, index) {
  const input = root.querySelectorAll('input')[index];
  type(input, 'typed');
  await settle();
  expectEqual('The model after typing', form.read(index), 'typed');
  form.write(index, 'written');
  await settle();
  expectEqual('The field after a write to the model', input.value, 'written');
}

const ACTIONS = {
  async mount(size, options) {
    const fields = createFields(size);
    let form;
    const result = await time(() => void (form = app.mount(root, fields)), options);
    checkFields(createFields(size));
    return { form, result };
  },

  async keystroke(size, options) {
    const form = app.mount(root, createFields(size));
    await settle();
    const index = size / 2;
    const input = root.querySelectorAll('input')[index];
    const { script } = await time(async () => {
      for (let count = 0; count < KEYSTROKES; count++) {
        type(input, TEXTS[count % TEXTS.length]);
        await settle();
      }
    }, options);
    const value = TEXTS[(KEYSTROKES - 1) % TEXTS.length];
    expectEqual('The model after typing', form.read(index), value);
    checkFields(createFields(size).with(index, { name: `Field ${index}`, value }));
    return { form, result: { script: script / KEYSTROKES } };
  },
};

export async function sample({ action, size, ...options }) {
  const { form, result } = await ACTIONS[action](size, options);
  await checkBothWays(form, size - 1);
  form.unmount();
  await settle();
  expectEqual('The number of elements after unmounting', root.childElementCount, 0);
  return result;
}
