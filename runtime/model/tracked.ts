// From a proxy of a view model to what is behind it.
import type { ModelClass } from './model-class.js';
import type { Tracked } from './reactive.js';

/** From each proxy to its handler. Other objects whose getters announce their changes themselves have an empty one. */
export const handlers = /*#__PURE__*/ new WeakMap<object, Partial<Tracked>>();

/** Besides its keys, an object announces which keys it has, that it has got another object, a change of a `#private` field, and any change of a list's items. */
export const KEYS = 0;
export const SHAPE = 1;
export const PRIVATE = 2;
export const ITEMS = 3;

export function trackedOf(value: unknown): Tracked | undefined {
  return handlers.get(value as object) as Tracked | undefined;
}

/** Marks an object whose getters announce their changes themselves. It gets no proxy. */
export function asTracked<Value extends object>(object: Value): Value {
  handlers.set(object, {});
  return object;
}

export function original(value: unknown): unknown {
  return trackedOf(value)?._target ?? value;
}

export function classOf(model: object): ModelClass | undefined {
  const tracked = trackedOf(model);
  return (tracked ? tracked._type : Object.getPrototypeOf(model)?.constructor) as ModelClass | undefined;
}
