// Deep copies of a model: as plain data, without frozen parts, and as it once was.
import { isTracked, original, records } from '../signals/records.js';
import { entriesOf, type Entry, fill, isContainer, type Snapshot } from '../signals/snapshot.js';
import { type Bag, entry, isObject } from '../values.js';
import { reactive } from './tracked.js';

const accessors = /*#__PURE__*/ new WeakMap<object, string[]>();

/** The fields that a prototype has behind a pair of accessors. A getter by itself works something out from other fields. */
function accessorsOf(prototype: object | null): string[] {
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
function rebuild(root: unknown, contentsOf: (object: Bag) => Entry[] | false | undefined, holderFor: (object: Bag) => unknown, holders = new Map<unknown, unknown>()): unknown {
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

function writable(object: Bag): unknown {
  return reactive(Object.isFrozen(object) ? Object.setPrototypeOf(blank(object), Object.getPrototypeOf(object)) : object);
}

/** From each object of a plain copy to the object that it was made from. */
export const sources = /*#__PURE__*/ new WeakMap<object, object>();

function plain(object: Bag): object {
  const copy = blank(object);
  sources.set(copy, object);
  return copy;
}

/** A deep copy without proxies, classes and functions. The active watcher follows all of it. `copies` gets the copy of each object. */
export function plainCopy(value: unknown, copies?: Map<unknown, unknown>): unknown {
  return rebuild(value, (object) => (isContainer(object) || (object as object) instanceof Date) && valuesIn(object).filter(([, item]) => typeof item != 'function'), plain, copies);
}

/** `value`, with a copy in the place of each frozen object. The value of an option keeps its identity. */
export function thaw(value: unknown, copies?: Map<unknown, unknown>): unknown {
  return rebuild(original(value), (object) => isContainer(object) && (!records.has(object) || isTracked(reactive(object))) && entriesOf(object), writable, copies);
}

/** Puts the recorded contents back into the same objects, through their proxies. One that was frozen from the start has not changed. */
export function restoreModel(root: unknown, snapshot: Snapshot): void {
  rebuild(original(root), (object) => isTracked(reactive(object)) && snapshot.get(object), writable);
}
