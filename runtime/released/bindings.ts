// Bindings as release 0.1 compiled them: each render hands over a list of keys.
import { connect, connectTo } from '../binder/bind.js';
import { anyPath, connectComputed } from '../binder/computed.js';
import type { BoundElement, Control, Link } from '../binder/link.js';
import { bindByName } from '../binder/registry.js';
import { onSubmit } from '../binder/submit.js';
import type { Handler } from '../dom/events.js';
import type { Bag } from '../values.js';

function walking(link: Link): Link {
  link._access ??= anyPath;
  return link;
}

export function setPath(link: Link, component: unknown, keys: PropertyKey[], target?: Bag): void {
  connect(walking(link), component, target, keys);
}

export function setTarget(link: Link, component: unknown, target: Bag, key: PropertyKey): void {
  connectTo(walking(link), component, target, [key]);
}

export function setComputed(link: Link, component: unknown, keys: PropertyKey[], ...target: [Bag] | []): void {
  connectComputed(walking(link), component, keys, ...target);
}

export function bindNamed(element: BoundElement, readings: [name: string, keys: string[], builtIn?: Control][], fallback?: Control, property?: string): Link {
  return bindByName(element, readings.map(([name, keys, builtIn]) => [name, { ...anyPath, keys }, builtIn]), fallback, property);
}

export function setNamedPath(link: Link, component: unknown): void {
  connect(link, component);
}

export function submitHandler(handler?: unknown, ignoresNative?: boolean): Handler {
  return onSubmit(handler, undefined, ignoresNative);
}
