import type { Handler } from '../dom/events.js';
import { DEV } from '../env.js';
import type { Bag } from '../values.js';
import { hostOf, renderingHost } from './host.js';

/** The component of JSX that is not written in one: `self` if that turns out to be one, else the one that is rendering. */
export function owner(self?: unknown): unknown {
  return hostOf(self) ? self : (renderingHost()?._element ?? self);
}

/** A function or the name of a method, as a function whose `this` is `component`. */
export function handler(value: unknown, component: unknown): Handler | undefined {
  const method = typeof value == 'string' ? (component as Bag | undefined)?.[value] : value;
  if (DEV && value && typeof method != 'function') {
    throw TypeError(`enbind: a handler is a function or the name of a method of the component, and ${String(value)} is neither.`);
  }
  return method ? (method as Handler).bind(component) : undefined;
}
