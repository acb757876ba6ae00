// Bindings to something other than a field of an object.
import { setPath } from './bind.js';
import type { Link } from './binding.js';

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

/** `n-change` by itself: the element is read and never written, and the value is what was last reported. */
export function setUncontrolled(link: Link): void {
  if (link._target) return setPath(link, undefined, link._keys, link._target);
  const { _control: control, el } = link;
  link._control = { ...control, _name: undefined, _write() {} };
  // A radio gets no event when it is unchecked, so it has no last value to compare with.
  const box = {
    get value() {
      return el.type == 'radio' ? link : last;
    },
    set value(value) {
      last = value;
    },
  };
  let last: unknown = link;
  setPath(link, undefined, ['value'], box);
}
