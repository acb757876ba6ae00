// A frozen object cannot be edited, so the model goes on with a copy of it.
import { standIns } from '../signals/identity.js';
import { isContainer } from '../signals/snapshot.js';
import { type Bag, isObject } from '../values.js';
import { original } from './tracked.js';

/** From an object that was frozen to the copy that has last taken its place. */
const successors = /*#__PURE__*/ new WeakMap<object, object>();

/** A deep copy of the same classes. The value of an option keeps its identity. */
export function thaw(wrapped: unknown, copies = new Map<unknown, object>()): unknown {
  const value = original(wrapped);
  if (!isObject(value) || !isContainer(value) || standIns.get(value) == value) return value;
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : Symbol.iterator in value ? new (value.constructor as SetConstructor)(value as never) : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  successors.set(value, copy);
  for (const [key, item] of Object.entries(value)) Object.defineProperty(copy, key, { value: thaw(item, copies), writable: true, enumerable: true, configurable: true });
  return copy;
}

/** What has become of an object of the model that other code has frozen since. */
export function successorOf<Value>(value: Value): Value {
  const next = successors.get(original(value) as Bag);
  return next && standIns.has(original(value) as Bag) ? successorOf(next as Value) : value;
}
