import { type Bag, isObject } from '../values.js';

type Entry = [key: unknown, value: unknown];

/** What each object under a value held at one moment. The objects themselves are not copied. */
export type Snapshot = Map<object, Entry[]>;

/** Every other built-in (a Date, a File, a node) has a tag of its own, and is a leaf. */
export function isContainer(object: object): boolean {
  return / (Object|Array|Set|Map)]/.test({}.toString.call(object));
}

export function isCollection(object: object): object is Set<unknown> | Map<unknown, unknown> {
  return object instanceof Set || object instanceof Map;
}

function entriesOf(object: object): Entry[] {
  return isCollection(object) || Array.isArray(object) ? [...object.entries()] : Object.entries(object);
}

function differs([object, saved]: [object, Entry[]]): boolean {
  const entries = entriesOf(object);
  return entries.length != saved.length || entries.some((pair, index) => pair.some((half, side) => !Object.is(half, saved[index][side])));
}

/** Records `value` in depth: arrays, Sets, Maps, plain objects and class instances, but for those that pass `isLeft`. */
export function takeSnapshot(value: unknown, isLeft?: (item: unknown) => boolean): Snapshot {
  const snapshot: Snapshot = new Map();
  // A Set's iteration visits what is added meanwhile, once each, so neither depth nor a cycle is a problem.
  const found = new Set([value]);
  for (const object of found) {
    if (isObject(object) && isContainer(object)) {
      const entries = entriesOf(object);
      snapshot.set(object, entries);
      for (const [, item] of entries) if (isObject(item) && !isLeft?.(item)) found.add(item);
    }
  }
  return snapshot;
}

/** Whether any of the recorded objects has been changed in place. */
export function hasChanged(snapshot: Snapshot): boolean {
  return [...snapshot].some(differs);
}

/** Puts the recorded contents back into the same objects, with ordinary writes and only where they differ. */
export function restore(snapshot: Snapshot): void {
  for (const [object, saved] of [...snapshot].filter(differs)) {
    if (isCollection(object)) {
      object.clear();
      for (const [key, value] of saved) {
        if (object instanceof Set) object.add(value);
        else object.set(key, value);
      }
      continue;
    }
    if (Array.isArray(object)) {
      object.splice(saved.length);
    } else {
      // Keys keep the order of their insertion, so all after the first one that is out of place go in again.
      let moved = false;
      Object.keys(object).forEach((key, index) => (moved ||= key != saved[index]?.[0]) && delete (object as Bag)[key]);
    }
    for (const [key, value] of saved as [string, unknown][]) {
      // Unlike an assignment, Reflect.set passes over a getter that has no setter.
      if (!(key in object && Object.is((object as Bag)[key], value))) Reflect.set(object, key, value);
    }
  }
}
