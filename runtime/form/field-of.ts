// A field as a value, which a function component or another element can bind.
import { anyPath } from '../binder/computed.js';
import { type Access, trackPlain } from '../binder/link.js';
import { type Host, hostOf, renderingHost } from '../component/host.js';
import { uncompiled } from '../decorator.js';
import { DEV } from '../env.js';
import { errorsOf, type Field as State, fieldAt, flagsOf, judged } from '../model/field.js';
import { handlers, trackedOf } from '../model/tracked.js';
import { isRequired, useValidation } from '../model/validation.js';
import { schedule } from '../signals/scheduler.js';
import { trigger } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';
import { pathAround } from './surroundings.js';

/** One field of a model. `n-bind` and `n-error` on its `value` act on the original field. */
export interface Field<in out Value> {
  value: Value;
  /** The messages of the rules that fail. */
  readonly errors: string[];
  readonly touched: boolean;
  /** Whether the value differs from the baseline. */
  readonly changed: boolean;
  /** Whether `@Required` counts for it. */
  readonly required: boolean;
  /** Whether an async check is under way. */
  readonly pending: boolean;
}

/** Makes a `Field` of an assignable expression, such as `fieldOf(line.price)`. */
export const fieldOf: <Value>(expression: Value) => Field<Value> = uncompiled;

interface Handle {
  _field: Field<unknown>;
  /** The component that has last asked for it. A model may outlive that. */
  _host?: WeakRef<Host>;
}

const handles = /*#__PURE__*/ new WeakMap<State, Handle>();

function createField(state: State, access: Access, maker: () => Host | undefined): Field<unknown> {
  const { _owner: owner, _key: key } = state;
  const tracked = trackedOf(owner);
  const handle: Field<unknown> = {
    get value() {
      trackPlain(owner, key);
      return access.read(owner, key);
    },
    set value(value) {
      access.write(owner, value, key);
      if (tracked) return;
      trigger(owner, key);
      const host = maker();
      if (host) schedule(host);
    },
    get errors() {
      return errorsOf(state);
    },
    get touched() {
      return !!flagsOf(state)._touched;
    },
    get changed() {
      let host = maker();
      while (host && !host._model) host = host._giver;
      return !!tracked && !!host?._model!._baseline._isChanged(pathAround(state));
    },
    get required() {
      return isRequired(judged(state));
    },
    get pending() {
      return judged(state)._isPending;
    },
  };
  // To a binding it is an object of a model whose `value` has the state of the original field.
  handlers.set(handle, { _target: handle as unknown as Bag, _fields: new Map([['value', state]]), _stores: () => !!tracked?._stores(key), _track() {} });
  return handle;
}

/** `fieldOf(owner.key)`. One field always gives the same object. */
export function field(component: unknown, owner: Bag, access: Access, key = access.keys![0]): Field<unknown> {
  if (DEV && Object(owner) !== owner) throw TypeError(`enbind: fieldOf cannot take ${String(key)} of ${String(owner)}.`);
  if (key == '__proto__') throw TypeError(DEV ? 'enbind: fieldOf cannot take __proto__, which leads to a prototype.' : 'Unsafe path');
  useValidation();
  const state = fieldAt(owner, key);
  const made: Handle = entry(handles, state, () => ({ _field: createField(state, access, () => made._host?.deref()) }));
  const host = hostOf(component) ?? renderingHost();
  if (host && host != made._host?.deref()) made._host = new WeakRef(host);
  return made._field;
}

/** `fieldOf(variable)`, or of a private field */
export function variableField(component: unknown, get: () => unknown, set: (value: unknown) => void): Field<unknown> {
  return field(component, Object.defineProperty({}, 'value', { get, set }), anyPath, 'value');
}
