import { type Bag, isObject } from '../values.js';

export type Entry = [key: unknown, value: unknown];

/** What each object under a value held at one moment. The objects themselves are not copied. */
export type Snapshot = Map<unknown, Entry[]>;

/** Every other built-in (a Date, a File, a node) has a tag of its own, and is a leaf. */
export function isContainer(value: unknown): value is Bag {
  return isObject(value) && / (Object|Array|Set|Map)]/.test({}.toString.call(value));
}

export function isCollection(value: unknown): value is Set<unknown> | Map<unknown, unknown> {
  return value instanceof Set || value instanceof Map;
}

export function entriesOf(object: object): Entry[] {
  return isCollection(object) || Array.isArray(object) ? [...object.entries()] : Object.entries(object);
}

/** Records `value` in depth: arrays, Sets, Maps, plain objects and class instances, but for those for which `contentsOf` gives nothing. */
export function takeSnapshot(value: unknown, contentsOf: (object: Bag) => Entry[] | undefined = entriesOf): Snapshot {
  const snapshot: Snapshot = new Map();
  // A Set's iteration visits what is added meanwhile, once each, so neither depth nor a cycle is a problem.
  const found = new Set([value]);
  for (const object of found) {
    const entries = isContainer(object) && contentsOf(object);
    if (entries) {
      snapshot.set(object, entries);
      for (const [, item] of entries) if (isObject(item)) found.add(item);
    }
  }
  return snapshot;
}

/** Whether any of the recorded objects has been changed in place. */
export function hasChanged(snapshot: Iterable<[unknown, Entry[]]>): boolean {
  return [...snapshot].some(([object, saved]) => {
    const entries = entriesOf(object as object);
    return entries.length != saved.length || entries.some((pair, index) => pair.some((half, side) => !Object.is(half, saved[index][side])));
  });
}

/** Gives `object` these contents, with ordinary writes. */
export function fill(object: Bag, entries: Entry[]): void {
  const contents = new Map(entries);
  if (isCollection(object)) {
    object.clear();
    contents.forEach((value, key) => (object instanceof Set ? object.add(value) : object.set(key, value)));
    return;
  }
  if (!Array.isArray(object)) for (const key of Object.keys(object).filter((each) => !contents.has(each))) delete object[key];
  else if (object.length > contents.size) object.length = contents.size;
  // Unlike an assignment, Reflect.set passes over a getter that has no setter.
  for (const [key, value] of entries as [string, unknown][]) if (key != '__proto__' && !(key in object && Object.is(object[key], value))) Reflect.set(object, key, value);
}
