// Deep copies of a model: as plain data, without frozen parts, and as it once was.
import { original, records } from '../signals/records.js';
import { entriesOf, type Entry, fill, isContainer } from '../signals/snapshot.js';
import { type Bag, entry, isObject } from '../values.js';

const accessors = /*#__PURE__*/ new WeakMap<object, string[]>();

/** The fields that a prototype has behind a pair of accessors. A getter by itself works something out from other fields. */
export function accessorsOf(prototype: object | null): string[] {
  if (!prototype) return [];
  return entry(accessors, prototype, () => [
    ...Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get, set }]) => (get && set && key != '__proto__' ? key : [])),
    ...accessorsOf(Object.getPrototypeOf(prototype)),
  ]);
}

/** The entries of `object`, and its fields behind accessors. */
export function valuesIn(object: Bag): Entry[] {
  const entries = entriesOf(object);
  for (const key of accessorsOf(Object.getPrototypeOf(object))) entries.push([key, object[key]]);
  return entries;
}

/** Puts the contents of each object under `root` into what `holderFor` gives for it. One without contents stays as it is. */
export function rebuild(root: unknown, contentsOf: (object: Bag) => Entry[] | false | undefined, holderFor: (object: Bag) => unknown, holders = new Map<unknown, unknown>()): unknown {
  const build = (value: unknown): unknown => {
    const entries = isObject(value) && !holders.has(value) && contentsOf(value);
    if (entries) {
      holders.set(value, holderFor(value));
      fill(holders.get(value) as Bag, entries.map((pair) => pair.map(build) as Entry));
    }
    return holders.get(value) ?? value;
  };
  return build(root);
}

/** An empty object of the same kind, without its class. */
function blank(object: object): object {
  return Array.isArray(object) ? [] : object instanceof Set ? new Set() : object instanceof Map ? new Map() : object instanceof Date ? new Date(object) : {};
}

/** An empty object of the same class. */
export function blankLike(object: Bag): object {
  return Object.setPrototypeOf(blank(object), Object.getPrototypeOf(object));
}

/** From each object of a plain copy to the object that it was made from. */
export const sources = /*#__PURE__*/ new WeakMap<object, object>();

/** An empty object for the copy of `object`. */
export function plain(object: Bag): object {
  const copy = blank(object);
  sources.set(copy, object);
  return copy;
}

/** A deep copy without proxies, classes and functions. The active watcher follows all of it. */
export function plainCopy(value: unknown): unknown {
  return rebuild(value, (object) => (isContainer(object) || (object as object) instanceof Date) && valuesIn(object).filter(([, item]) => typeof item != 'function'), plain);
}

/** `value` as it is, or a copy of all of it that is frozen. The value of an option keeps its identity. */
export function thaw(value: unknown, copies?: Map<unknown, unknown>): unknown {
  return rebuild(original(value), (object) => isContainer(object) && Object.isFrozen(object) && (!records.has(object) || records.get(object)!._target) && entriesOf(original(object) as Bag), blankLike, copies);
}
