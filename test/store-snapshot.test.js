import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasChanged, takeSnapshot } from '../runtime/signals/snapshot.ts';
import { restore } from '../runtime/store/restore.ts';

const numRuns = 300 * (Number(process.env.FUZZ_SCALE) || 1);

/** The contents of a value in their order, which `toEqual` does not compare. */
function spell(value) {
  if (typeof value != 'object' || !value) return value;
  const entries = value instanceof Set || value instanceof Map ? [...value.entries()] : Object.entries(value);
  return [value.constructor, ...entries.map(([key, item]) => [key, spell(item)])];
}

const { tree } = fc.letrec((tie) => {
  const item = fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, NaN, undefined, 'text'), tie('tree'));
  const items = fc.array(item, { maxLength: 3 });
  const pairs = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), item), { maxLength: 3 });
  return { tree: fc.oneof(items, items.map((list) => new Set(list)), pairs.map((list) => new Map(list)), pairs.map(Object.fromEntries)) };
});

function edit(object, key, removes) {
  if (Array.isArray(object)) return removes ? object.shift() : object.push(key);
  if (object instanceof Set) return removes ? object.delete([...object][0]) : object.add(key);
  if (object instanceof Map) return removes ? object.delete(key) : object.set(key, 2);
  return removes ? delete object[key] : (object[key] = 2);
}

test('any edits in place are noticed, and restoring undoes them, order included', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom('a', 'b', 'd'), fc.boolean()), { maxLength: 5 });
  const property = fc.property(fc.clone(tree, 2), edits, ([value, untouched], steps) => {
    const snapshot = takeSnapshot(value);
    const objects = [...snapshot.keys()];
    for (const [index, ...step] of steps) edit(objects[index % objects.length], ...step);
    if (!hasChanged(snapshot)) expect(spell(value)).toEqual(spell(untouched));
    restore(snapshot);
    expect([spell(value), hasChanged(snapshot)]).toEqual([spell(untouched), false]);
  });
  fc.assert(property, { seed: 1, numRuns });
});

test('follows class instances, cycles and very long chains, and stops at dates', () => {
  class Link {
    date = new Date(0);
  }
  const first = new Link();
  let last = first;
  for (let count = 1; count < 20_000; count++) last = last.next = new Link();
  last.next = first;
  const snapshot = takeSnapshot(first);
  expect(snapshot.size).toBe(20_000);
  last.next = null;
  expect(hasChanged(snapshot)).toBe(true);
});

test('restores through a proxy, writing only what differs', () => {
  const writes = [];
  const target = { same: 1, other: 2 };
  const snapshot = takeSnapshot(new Proxy(target, { set: (_, key, value) => writes.push(key) && Reflect.set(target, key, value) }));
  target.other = 3;
  restore(snapshot);
  expect([target, writes]).toEqual([{ same: 1, other: 2 }, ['other']]);
});
