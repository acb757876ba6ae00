// Paths with keys that come from data.
import { DEV } from '../env.js';
import { report } from '../errors.js';
import type { Bag } from '../values.js';
import { connect, connectTo } from './bind.js';
import type { Access, Link } from './link.js';

/** For a path of which not even the number of steps is known at build time. */
export const anyPath: Access = {
  read: (owner, key) => owner?.[key],
  write: (owner, value, key) => (owner[key] = value),
  find: (root, keys) => keys.slice(0, -1).reduce<Bag | undefined>((step, key) => step?.[key] as Bag | undefined, root),
  make: (root, keys) => keys.slice(0, -1).reduce((step, key) => (step[key] ??= {}) as Bag, root),
};

interface ComputedLink extends Link {
  /** Set while the path is refused: the link's own access, and what holds the user's text meanwhile. */
  _refused?: [access: Access, standIn: Bag];
}

/** Loosely, as a key from data may be a list that turns into one of these. */
function leadsToPrototype(key: PropertyKey, index: number, keys: PropertyKey[]): boolean {
  return typeof key != 'number' && (key == '__proto__' || (key == 'prototype' && keys[index - 1] == 'constructor'));
}

/** `connect` or `connectTo` with keys that must not lead to a prototype. */
export function connectComputed(link: ComputedLink, component: unknown, keys: PropertyKey[], ...target: [Bag] | []): void {
  const isPrototype = target[0] && typeof Object.getOwnPropertyDescriptor(target[0], 'constructor')?.value == 'function';
  if (isPrototype || keys.some(leadsToPrototype)) {
    const path = keys.map(String).join('.');
    if (!link._refused) report(Error(DEV ? `enbind: unsafe path "${path}" on <${link.el.localName}>. It leads to a prototype, so it is not bound.` : 'Unsafe path: ' + path));
    link._refused ??= [link._access, {}];
    link._access = anyPath;
    return connect(link, component, link._refused[1], ['value']);
  }
  if (link._refused) [link._access, link._refused] = [link._refused[0], undefined];
  if (target.length) connectTo(link, component, target[0], keys);
  else connect(link, component, undefined, keys);
}
