// Bindings to something other than a field that the source names.
import { DEV } from '../env.js';
import { report } from '../errors.js';
import type { Bag } from '../values.js';
import { setPath, setTarget } from './bind.js';
import { isNew, type Link, shownBy } from './binding.js';

interface Box {
  value: unknown;
  /** How `value` is read and written; the box stays while each render brings new functions. */
  _get(): unknown;
  _set?(value: unknown): void;
}

function setBox(link: Link, component: unknown, get: Box['_get'], set?: Box['_set']): void {
  const box = (link._target as Box | undefined) ?? {
    _get: get,
    get value() {
      return this._get();
    },
    set value(value) {
      (this as Box)._set?.(value);
    },
  };
  setPath(link, component, ['value'], Object.assign(box, { _get: get, _set: set }));
}

/** `n-bind={variable}`, or a private field */
export function setVariable(link: Link, component: unknown, get: () => unknown, set: (value: unknown) => void): void {
  setBox(link, component, get, set);
}

/** `n-bound`: writes are dropped, so the control goes back unless the next render brings another value. */
export function setControlled(link: Link, component: unknown, value: unknown): void {
  setBox(link, component, () => value);
}

/** `n-change` by itself: the element is read and never written. */
export function setUncontrolled(link: Link): void {
  const { _control: control, el } = link;
  if (!link._target) link._control = { ...control, _name: undefined, _write: () => isNew(link, shownBy(link)) };
  // There is no model, so what stands in for it is never what the element means, and each edit is reported.
  setBox(link, undefined, () => (el.type == 'checkbox' ? !el.checked : [link]));
}

interface ComputedLink extends Link {
  /** Holds what the user types while the path is refused. */
  _standIn?: Bag;
}

/** A path or a target with keys that come from data, which must not lead to a prototype. */
export function setComputed(link: ComputedLink, component: unknown, keys: PropertyKey[], ...target: [object] | []): void {
  const isPrototype = target[0] && typeof Object.getOwnPropertyDescriptor(target[0], 'constructor')?.value == 'function';
  // Loosely, as a key from data may be a list that turns into one of these.
  if (isPrototype || keys.some((key, index) => key == '__proto__' || (key == 'prototype' && keys[index - 1] == 'constructor'))) {
    const path = keys.map(String).join('.');
    if (!link._standIn) report(Error(DEV ? `enbind: unsafe path "${path}" on <${link.el.localName}>. It leads to a prototype, so it is not bound.` : 'Unsafe path: ' + path));
    return setTarget(link, component, (link._standIn ??= {}), 'value');
  }
  link._standIn = undefined;
  if (target.length) setTarget(link, component, target[0], keys[0]);
  else setPath(link, component, keys);
}
