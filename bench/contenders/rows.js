// The table's data. It is the same for every contender, and predictable, so that the page can be checked.
const SIZES = ['tiny', 'small', 'narrow', 'medium', 'wide', 'large', 'enormous'];
const COLOURS = ['red', 'amber', 'yellow', 'green', 'teal', 'blue', 'violet', 'pink', 'brown', 'grey', 'black'];
const THINGS = ['lamp', 'kettle', 'ladder', 'bench', 'basket', 'mirror', 'pencil', 'window', 'bottle', 'carpet', 'clock', 'fence', 'spoon'];

export const labelOf = (id) => `${SIZES[id % SIZES.length]} ${COLOURS[id % COLOURS.length]} ${THINGS[id % THINGS.length]}`;

const plainRow = (id, label) => ({ id, label });

/** The rows of a page that a server renders. */
export const firstRows = (size) => Array.from({ length: size }, (_, index) => plainRow(index + 1, labelOf(index + 1)));

/** The next batch of rows. The driver sets `globalThis.batch` before it clicks. */
export function createRows(toRow = plainRow) {
  const { firstId, size } = globalThis.batch;
  const rows = new Array(size);
  for (let index = 0; index < size; index++) rows[index] = toRow(firstId + index, labelOf(firstId + index));
  return rows;
}

/** A copy with the second row and the last but one exchanged. */
export function swapped(rows) {
  const copy = rows.slice();
  copy[1] = rows[rows.length - 2];
  copy[rows.length - 2] = rows[1];
  return copy;
}

/** A copy in a random order that depends only on the length. */
export function shuffled(rows) {
  const copy = rows.slice();
  for (let index = copy.length - 1, seed = 1; index > 0; index--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (index + 1);
    [copy[index], copy[other]] = [copy[other], copy[index]];
  }
  return copy;
}
