// A deep copy without proxies and classes. A schema gets one on every edit, so it goes through a proxy only where it must.
import type { Tracked } from '../model/reactive.js';
import { KEYS, trackedOf } from '../model/tracked.js';
import { isContainer } from '../signals/snapshot.js';
import { type Bag, entry, isObject } from '../values.js';

/** From each object of a copy to the object of the model that it was made from. */
export const sources = /*#__PURE__*/ new WeakMap<object, object>();

const accessors = /*#__PURE__*/ new WeakMap<object, string[]>();

/** The fields that a prototype has behind a pair of accessors. A getter by itself works something out from other fields. */
function accessorsOf(prototype: object | null): string[] {
  const parent = prototype && Object.getPrototypeOf(prototype);
  if (!parent) return [];
  return entry(accessors, prototype!, () => {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get, set }]) => (get && set ? key : []));
    return [...new Set([...own, ...accessorsOf(parent)])];
  });
}

/** `object[key]`. A stored primitive is the same behind the proxy. */
function fieldIn(object: Bag, key: string, tracked?: Tracked): unknown {
  const stored = tracked?._target && Object.getOwnPropertyDescriptor(tracked._target, key)?.value;
  if (stored === undefined || isObject(stored)) return object[key];
  tracked!._track(key);
  return stored;
}

/** The active watcher follows all that is copied. */
export function plainCopy(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isObject(value)) return value;
  const tracked = trackedOf(value);
  const target = tracked?._target ?? value;
  if (target instanceof Date) return new Date(target);
  if (!isContainer(target)) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(target) ? [] : target instanceof Set ? new Set() : target instanceof Map ? new Map() : {};
  copies.set(value, copy);
  sources.set(copy, value);
  if (Array.isArray(copy)) {
    for (const item of value as unknown as unknown[]) (copy as unknown[]).push(plainCopy(item, copies));
  } else if (copy instanceof Set) {
    for (const item of value as unknown as Set<unknown>) copy.add(plainCopy(item, copies));
  } else if (copy instanceof Map) {
    for (const [key, item] of value as unknown as Map<unknown, unknown>) copy.set(plainCopy(key, copies), plainCopy(item, copies));
  } else {
    tracked?._track?.(KEYS);
    for (const key of [...Object.keys(target), ...accessorsOf(Object.getPrototypeOf(target))]) {
      const item = fieldIn(value, key, tracked);
      if (key != '__proto__' && typeof item != 'function') (copy as Bag)[key] = plainCopy(item, copies);
    }
  }
  return copy;
}
