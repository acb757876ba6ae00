import { isObject } from '../values.js';

/** From an object to what a view model makes of it: the handler of its proxy, or the object itself. */
export const standIns = /*#__PURE__*/ new WeakMap<object, object>();

/** An object that is the value of an option is compared by identity, so a view model must not wrap it. */
export function keepAsValue(value: unknown): void {
  if (isObject(value)) standIns.set(value, value);
}
