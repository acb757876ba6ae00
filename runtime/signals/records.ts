// One record for each object that enbind knows something of. A view model's is a `Tracked`.
import { isObject } from '../values.js';

export interface ObjectRecord {
  /** What announces the object's changes. Without it, the object stays as it is. */
  _proxy?: object;
  /** The object behind the proxy. */
  _target?: object;
  /** What a higher layer adds to the bindings of its fields. The objects inside it inherit this. */
  _context?: unknown;
}

/** By the object, and by its proxy. */
export const records = /*#__PURE__*/ new WeakMap<object, ObjectRecord>();

/** Whether `value` announces its own changes. */
export function isTracked(value: unknown): boolean {
  return !!value && records.get(value)?._proxy == value;
}

/** Marks an object whose getters announce their changes themselves. */
export function asTracked<Value extends object>(object: Value): Value {
  records.set(object, { _proxy: object });
  return object;
}

/** An object that is the value of an option is compared by identity, so a view model must not wrap it. */
export function keepAsValue(value: unknown): void {
  if (isObject(value) && !isTracked(value)) records.set(value, {});
}

export function original(value: unknown): unknown {
  return records.get(value as object)?._target ?? value;
}
