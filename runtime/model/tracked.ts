// From a proxy of a view model to what is behind it.
import type { Bag } from '../values.js';
import type { ModelClass } from './model-class.js';
import type { Tracked } from './reactive.js';

/** The key under which a proxy gives its `Tracked`. */
export const TRACKED = /*#__PURE__*/ Symbol();

/** Besides its keys, an object announces which keys it has, that it has got another object, and a change of a `#private` field. */
export const KEYS = 0;
export const SHAPE = 1;
export const PRIVATE = 2;

export function trackedOf(value: unknown): Tracked | undefined {
  return (value as Bag | undefined)?.[TRACKED] as Tracked | undefined;
}

/** Marks an object whose getters announce their changes themselves. It gets no proxy. */
export function asTracked<Value extends object>(object: Value): Value {
  return Object.defineProperty(object, TRACKED, { value: {}, configurable: true });
}

export function original(value: unknown): unknown {
  return trackedOf(value)?._target ?? value;
}

export function classOf(model: object): ModelClass | undefined {
  const tracked = trackedOf(model);
  return (tracked ? tracked._type : Object.getPrototypeOf(model)?.constructor) as ModelClass | undefined;
}
