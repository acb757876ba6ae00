// Drives a contender's table by clicks. A sample stays within one task, so no frame is painted while it runs.
import { labelOf, shuffled, swapped } from '../contenders/rows.js';
import { checkRows, rowElements } from './expected-table.js';
import { settle, time } from './timer.js';

let nextId = 1;

const button = (id) => document.getElementById(id);
const link = (index, cell) => document.querySelector(`tbody > :nth-child(${index + 1}) > .${cell} > a`);

/** Each gives the element to click and, from the rows before and the new batch, the rows to expect. */
const OPERATIONS = {
  create: { startsEmpty: true, target: () => button('create'), expect: (rows, batch) => batch },
  replace: { target: () => button('create'), expect: (rows, batch) => batch },
  update: {
    target: () => button('update'),
    expect: (rows) => rows.map((row, index) => (index % 10 ? row : { ...row, label: row.label + ' !!!' })),
  },
  select: {
    // The timed click has a selection to take away, too.
    prepare: () => link(5, 'label').click(),
    target: () => link(1, 'label'),
    expect: (rows) => rows.with(1, { ...rows[1], selected: true }),
  },
  swap: { target: () => button('swap'), expect: swapped },
  remove: { target: () => link(3, 'remove'), expect: (rows) => rows.toSpliced(3, 1) },
  append: { target: () => button('append'), expect: (rows, batch) => rows.concat(batch) },
  clear: { target: () => button('clear'), expect: () => [] },
  reverse: { target: () => button('reverse'), expect: (rows) => rows.toReversed() },
  shuffle: { target: () => button('shuffle'), expect: shuffled },
};

function nextBatch(size) {
  globalThis.batch = { firstId: nextId, size };
  nextId += size;
}

function rowsOfBatch() {
  const { firstId, size } = globalThis.batch;
  return Array.from({ length: size }, (_, index) => ({ id: firstId + index, label: labelOf(firstId + index) }));
}

export async function start(app) {
  app.mount(document.querySelector('main'));
  await settle();
}

/** Creates rows and touches none of them, as that would add their wrappers to the heap. */
export async function fill(size) {
  nextBatch(size);
  button('create').click();
  await settle();
}

export function checkFilled() {
  checkRows(rowsOfBatch());
}

export async function sample({ action, size, ...options }) {
  const operation = OPERATIONS[action];
  let before = [];
  if (!operation.startsEmpty) {
    await fill(size);
    const elements = rowElements();
    before = rowsOfBatch().map((row, index) => ({ ...row, element: elements[index] }));
  }
  operation.prepare?.();
  await settle();
  nextBatch(size);
  const target = operation.target();

  const result = await time(() => target.click(), options);

  checkRows(operation.expect(before, rowsOfBatch()));
  button('clear').click();
  await settle();
  return result;
}
