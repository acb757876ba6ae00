// Bindings to something other than a field of an object.
import type { Bag } from '../values.js';
import { connect } from './bind.js';
import { isNew, type Link, peek } from './link.js';

/** Stands in for the object. It stays, while each render brings new functions. */
class Box {
  declare _get: () => unknown;
  declare _set?: (value: unknown) => void;

  get value(): unknown {
    return this._get();
  }

  set value(value: unknown) {
    this._set?.(value);
  }
}

/** `n-bind={variable}`, or a private field */
export function setVariable(link: Link, component: unknown, get: Box['_get'], set?: Box['_set']): void {
  connect(link, component, Object.assign(link._target ?? new Box(), { _get: get, _set: set }) as Bag, ['value']);
}

/** `n-bound`: writes are dropped, so the control goes back unless the next render brings another value. */
export function setControlled(link: Link, component: unknown, value: unknown): void {
  setVariable(link, component, () => value);
}

/** `n-change` by itself: the element is read and never written. */
export function setUncontrolled(link: Link): void {
  const { _control: control, el } = link;
  if (!link._target) link._control = { ...control, _isFixed: true, _write: () => isNew(link, peek(link)) };
  // There is no model, so what stands in for it is never what the element means, and each edit is reported.
  setVariable(link, undefined, () => (el.type == 'checkbox' ? !el.checked : [link]));
}
