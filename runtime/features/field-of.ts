// A field as a value, which a function component or another element can bind.
import { keyOf, type Link, ownerOf, valueOf } from '../binding/link.js';
import { type Host, hostOf, renderingHost, stir } from '../component/host.js';
import { uncompiled } from '../decorator.js';
import { DEV } from '../env.js';
import { fieldAt, type FieldNode, surroundingsOf } from '../fields/field.js';
import { companion } from '../form/companion.js';
import { isRequired, modelOf } from '../form/marks.js';
import { reactive } from '../model/tracked.js';
import { isTracked, records } from '../signals/records.js';
import { track, trigger } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';
import { displayOf } from './label.js';
import { standInFor, writeThroughGap } from './missing-step.js';
import { pathOfField } from './places.js';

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
  /** The text of its `@Display`, or else its key. */
  readonly label: string;
  /** Its path in the view model, with dots. */
  readonly name: string;
  /** Whether a `@Disabled` holds for it. */
  readonly disabled: boolean;
  /** Marks it as touched, so that its message shows. */
  touch(): void;
}

/** Makes a `Field` of an assignable expression, such as `fieldOf(line.price)`. */
export const fieldOf: <Value>(expression: Value) => Field<Value> = uncompiled;

interface Handle {
  _field: Field<unknown>;
  /** The component that has last asked for it. A model may outlive that. */
  _host?: WeakRef<Host>;
}

const handles = /*#__PURE__*/ new WeakMap<FieldNode, Handle>();

function createField(node: FieldNode, owner: Bag, maker: () => Host | undefined): Field<unknown> {
  const { _record: record, _key: key } = node;
  const isOwnerTracked = isTracked(owner);
  const judged = (): FieldNode => {
    // A plain object may have changed in silence.
    if (!isOwnerTracked) node._isCurrent = false;
    return node._judged();
  };
  const handle: Field<unknown> = {
    get value() {
      if (!isOwnerTracked) track(owner, key);
      return owner[key];
    },
    set value(value) {
      owner[key] = value;
      if (isOwnerTracked) return;
      trigger(owner, key);
      const host = maker();
      if (host) stir(host);
    },
    get errors() {
      return [...judged()._errors];
    },
    get touched() {
      return !!judged()._flags._touched;
    },
    get changed() {
      return isOwnerTracked && !!modelOf(node)?._isChanged(pathOfField(node));
    },
    get required() {
      return isRequired(judged());
    },
    get pending() {
      return judged()._isPending;
    },
    get label() {
      return displayOf(owner, key) ?? key;
    },
    get name() {
      return pathOfField(node);
    },
    get disabled() {
      return !!surroundingsOf(node)?._isDisabled(node);
    },
    touch: () => node._addFlags({ _touched: true }),
  };
  // To a binding it is an object of a model whose `value` has the state of the original field.
  const alias = { _proxy: isOwnerTracked ? handle : undefined, _target: handle, _fields: new Map([['value', node]]), _context: record._context ?? companion };
  records.set(handle, alias);
  return handle;
}

/** `fieldOf(owner.key)`. One field always gives the same object. */
export function fieldIn(component: unknown, owner: Bag, key: PropertyKey): Field<unknown> {
  if (DEV && Object(owner) !== owner) throw TypeError(`enbind: fieldOf cannot take ${String(key)} of ${String(owner)}.`);
  if (key == '__proto__') throw TypeError(DEV ? 'enbind: fieldOf cannot take __proto__, which leads to a prototype.' : 'Unsafe path');
  const node = fieldAt(owner, key);
  const made: Handle = entry(handles, node, () => ({ _field: createField(node, owner, () => made._host?.deref()) }));
  const host = hostOf(component) ?? renderingHost();
  if (host && host != made._host?.deref()) made._host = new WeakRef(host);
  return made._field;
}

/** `fieldOf(root.a?.b)`. While a step is missing, it stands for the field that a write would make. */
export function fieldBehind(component: unknown, root: Bag, keys: PropertyKey[]): Field<unknown> {
  if (keys.some((key) => /^(__proto__|prototype)$/.test(String(key)))) throw TypeError(DEV ? `enbind: fieldOf cannot take ${keys.join('.')}, which leads to a prototype.` : 'Unsafe path');
  const path = { _target: root, _keys: keys } as Link;
  const key = keyOf(path);
  const owner = ownerOf(path);
  if (owner) return fieldIn(component, owner, key);
  const standIn = standInFor(path) ?? entry(entry(blanks, root, () => new Map()), String(keys), () => reactive({}));
  const shown = fieldIn(component, standIn, key);
  const handle = Object.create(shown, {
    value: { get: () => valueOf(path), set: (value: unknown) => writeThroughGap(path, () => (ownerOf(path, true)![key] = value)) },
    name: { get: () => [pathOfField(fieldAt(root, keys[0])), ...keys.slice(1)].join('.') },
  });
  records.set(handle, { ...records.get(shown), _proxy: handle, _target: handle });
  return handle;
}

/** For each object and path: what holds the flags of a field whose own object is missing. */
const blanks = /*#__PURE__*/ new WeakMap<object, Map<string, Bag>>();

/** `fieldOf(variable)`, or of a private field */
export function variableField(component: unknown, get: () => unknown, set: (value: unknown) => void): Field<unknown> {
  return fieldIn(component, Object.defineProperty({}, 'value', { get, set }), 'value');
}
