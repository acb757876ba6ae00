// Paths with keys that come from data.
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { original } from '../signals/records.js';
import { type Bag, entry } from '../values.js';
import { connect, connectTo } from './bind.js';
import type { Link } from './link.js';

/** For each link whose path is refused: what holds the user's text meanwhile. */
const standIns = /*#__PURE__*/ new WeakMap<Link, Bag>();

/** Loosely, as a key from data may be a list that turns into one of these. */
function leadsToPrototype(key: PropertyKey, index: number, keys: PropertyKey[]): boolean {
  return typeof key != 'number' && (key == '__proto__' || (key == 'prototype' && keys[index - 1] == 'constructor'));
}

/** `connect` or `connectTo` with keys that must not lead to a prototype. */
export function connectComputed(link: Link, component: unknown, keys: PropertyKey[], ...target: [Bag] | []): void {
  const isPrototype = target[0] && typeof Object.getOwnPropertyDescriptor(original(target[0]), 'constructor')?.value == 'function';
  if (isPrototype || keys.some(leadsToPrototype)) {
    const path = keys.map(String).join('.');
    if (!standIns.has(link)) report(Error(DEV ? `enbind: unsafe path "${path}" on <${link.el.localName}>. It leads to a prototype, so it is not bound.` : 'Unsafe path: ' + path));
    return connect(link, component, entry(standIns, link, () => ({})), ['value']);
  }
  if (link._order) standIns.delete(link);
  if (target.length) connectTo(link, component, target[0], keys);
  else connect(link, component, undefined, keys);
}
