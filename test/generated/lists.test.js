import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { check, TIMEOUT } from './support/fuzz.js';
import { createSandbox } from './support/sandbox.js';

const ROWS = 'this.data.keys.map((key) => <li key={key}>{key}</li>)';
const PLACES = {
  'alone in its parent': `<ul>{${ROWS}}</ul>`,
  'between other children': `<ul>first{${ROWS}}{'last'.trim()}<hr /></ul>`,
  'in a fragment, beside text': `<ul>{<>first{${ROWS}}last</>}</ul>`,
  'in an array, beside text': `<ul>{['first', ${ROWS}, 'last']}</ul>`,
  'at the root of a component': ROWS,
};

const KEYS = Array.from({ length: 12 }, (_, key) => key);
const position = fc.nat(KEYS.length - 1);

/** Any other list, or one of the small edits that the algorithm has shortcuts for. */
const edit = fc.oneof(
  fc.record({ replace: fc.shuffledSubarray(KEYS) }),
  fc.record({ swap: fc.tuple(position, position) }),
  fc.record({ move: fc.tuple(position, position) }),
  fc.record({ toggle: fc.tuple(position, position) }),
);

function applied(keys, { replace, swap, move, toggle }) {
  if (replace) return replace;
  const next = [...keys];
  if (toggle) {
    if (next.includes(toggle[0])) return next.filter((key) => key !== toggle[0]);
    next.splice(toggle[1], 0, toggle[0]);
  } else if (next.length > 0) {
    const [from, to] = (swap ?? move).map((index) => index % next.length);
    if (swap) [next[from], next[to]] = [next[to], next[from]];
    else next.splice(to, 0, ...next.splice(from, 1));
  }
  return next;
}

/** Every row that stays has to move, but for a longest increasing subsequence of their old positions. */
function fewestMoves(before, after) {
  const positions = after.map((key) => before.indexOf(key)).filter((index) => index >= 0);
  const longest = [];
  for (const [index, current] of positions.entries()) longest[index] = 1 + Math.max(0, ...longest.filter((_, earlier) => positions[earlier] < current));
  return positions.length - Math.max(0, ...longest);
}

let sandbox;
beforeAll(async () => {
  sandbox = await createSandbox();
});

test.each(Object.keys(PLACES))('a keyed list %s keeps its rows and makes the fewest moves', { timeout: TIMEOUT }, async (place) => {
  const { compiled } = sandbox.load(`import { BaseComponent, CustomElement, GlobalProvider } from 'enbind';
    @CustomElement('x-list')
    export class List extends BaseComponent { render() { return ${PLACES[place]}; } }
    GlobalProvider.bootstrap({ components: [List] });`);

  await check(fc.tuple(fc.shuffledSubarray(KEYS), fc.array(edit, { minLength: 1, maxLength: 6 })), 60, async ([first, edits]) => {
    const list = new compiled.List();
    list.data.keys = first;
    sandbox.document.body.replaceChildren(list);
    const rows = () => [...list.getElementsByTagName('li')];
    const inserted = [];
    new sandbox.window.MutationObserver((records) => inserted.push(...records.flatMap((record) => [...record.addedNodes]))).observe(list, { childList: true, subtree: true });

    for (const next of edits) {
      const [before, oldRows] = [list.data.keys, rows()];
      const after = (list.data.keys = applied(before, next));
      await sandbox.settle();
      expect(rows().map((row) => Number(row.textContent))).toEqual(after);
      expect(rows().map((row) => oldRows.indexOf(row))).toEqual(after.map((key) => before.indexOf(key)));
      expect(inserted.splice(0).filter((node) => oldRows.includes(node)).length, `moves from ${before} to ${after}`).toBe(fewestMoves(before, after));
    }
  });
});
