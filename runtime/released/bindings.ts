// Bindings as earlier releases compiled them.
import { binding, connect, connectTo } from '../binding/bind.js';
import { connectComputed } from '../binding/computed.js';
import { textControl } from '../binding/controls/text.js';
import type { BoundElement, Control, Link } from '../binding/link.js';
import type { Handler } from '../dom/events.js';
import { summary } from '../features/error-summary.js';
import { type Field, fieldIn } from '../features/field-of.js';
import { namedBinding, type Reading } from '../features/handlers/registry.js';
import { onSubmit } from '../form/on-submit.js';
import type { Bag } from '../values.js';

/** The way to a field, of which only the path is still needed. */
interface Access {
  keys?: PropertyKey[];
}

export const anyPath: Access = {};

export function bind(element: BoundElement, control: Control | undefined, access?: Access, isServed?: boolean): Link {
  return binding(element, control ?? (() => ({ _write() {} })), access?.keys, isServed);
}

export function bindByName(element: BoundElement, readings: [name: string, access: Access, builtIn?: Control][], fallback?: Control, property?: string): Link {
  return namedBinding(element, readings.map(([name, access, builtIn]) => [name, access.keys, builtIn]), fallback, property);
}

export const dateTextControl: Control = textControl;

export function field(component: unknown, owner: Bag, access: Access, key = access.keys![0]): Field<unknown> {
  return fieldIn(component, owner, key);
}

export function errorSummary(element: BoundElement, component: unknown, link?: Link): Link {
  return summary(element, component, undefined, link);
}

export function setPath(link: Link, component: unknown, keys: PropertyKey[], target?: Bag): void {
  connect(link, component, target, keys);
}

export function setTarget(link: Link, component: unknown, target: Bag, key: PropertyKey): void {
  connectTo(link, component, target, [key]);
}

export function setComputed(link: Link, component: unknown, keys: PropertyKey[], ...target: [Bag] | []): void {
  connectComputed(link, component, keys, ...target);
}

export function bindNamed(element: BoundElement, readings: Reading[], fallback?: Control, property?: string): Link {
  return namedBinding(element, readings, fallback, property);
}

export function setNamedPath(link: Link, component: unknown): void {
  connect(link, component);
}

export function submitHandler(handler?: unknown, ignoresNative?: boolean): Handler {
  return onSubmit(handler, undefined, ignoresNative);
}
