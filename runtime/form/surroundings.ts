// What a field has to know of the model around it. One walk over each scope notes it, and runs again when its objects change.
import { installSurroundings } from '../hooks.js';
import { holds } from '../model/condition.js';
import { type Field, flagsOf } from '../model/field.js';
import type { IViewDecoratorOptions } from '../model/model-binder.js';
import type { ModelClass } from '../model/model-class.js';
import { classOf } from '../model/tracked.js';
import { useValidation } from '../model/validation.js';
import { walk } from '../model/walk.js';
import { type Derived, derive, read, settle } from '../signals/derived.js';
import { lead } from '../signals/lead.js';
import { track, trigger } from '../signals/watcher.js';
import { type Bag, entry } from '../values.js';

/** Where an object stands. Each member is followed by itself. */
interface Place {
  _root?: Bag;
  _path?: string;
  /** Whether it is inside a field whose `@When` does not hold. */
  _isOff?: boolean;
}

const places = /*#__PURE__*/ new WeakMap<object, Place>();
const surveys = /*#__PURE__*/ new WeakMap<object, Derived>();
const settings = /*#__PURE__*/ new WeakMap<object, IViewDecoratorOptions>();
const gates = /*#__PURE__*/ new WeakMap<object, Map<string, Derived<boolean>>>();

function placeOf(owner: object): Place {
  return entry(places, owner, () => ({}));
}

/** The scope that `owner` is a part of. Outside any view model, an object is its own root. */
export function rootAround(owner: Bag): Bag {
  settle();
  track(owner, rootAround);
  return placeOf(owner)._root ?? owner;
}

export function pathAround({ _owner: owner, _key: key }: Field): string {
  settle();
  track(owner, pathAround);
  return (placeOf(owner)._path ?? '') + key;
}

/** Whether the field's own `@When` holds. */
function isOpen(owner: Bag, key: string): boolean {
  const condition = classOf(owner)?.$conditions?.get(key);
  if (!condition) return true;
  const ask = (): boolean => holds(condition, owner, rootAround(owner));
  // Outside a view model nothing tells when to ask again.
  return placeOf(owner)._root ? read(entry(entry(gates, owner, () => new Map()), key, () => derive(ask))) : ask();
}

function counts({ _owner: owner, _key: key }: Field): boolean {
  track(owner, counts);
  return !placeOf(owner)._isOff && isOpen(owner, key);
}

function survey(scope: Bag): void {
  const open = new Set<object>();
  walk(scope, (owner, _, path) => {
    const place = placeOf(owner);
    const prefix = path.length ? path.join('.') + '.' : '';
    if (place._root != (place._root = scope)) trigger(owner, rootAround);
    if (place._path != (place._path = prefix)) trigger(owner, pathAround);
  });
  // An object that two fields hold counts if either does.
  walk(scope, (owner, key) => open.add(owner) && isOpen(owner, key));
  walk(scope, (owner) => {
    const place = placeOf(owner);
    if (!!place._isOff != (place._isOff = !open.has(owner))) trigger(owner, counts);
  });
}

function showsErrors(field: Field): unknown {
  const { _touched: touched, _dirty: dirty, _submitted: submitted } = flagsOf(field);
  const moment = settings.get(rootAround(field._owner))?.showErrors;
  return moment == 'submit' ? submitted : touched || (moment == 'input' && (dirty || field._issues?._format?.length));
}

/** Called by a module that has `@When`, `@Validate`, `fieldOf` or `showErrors`. */
export function useSurroundings(): void {
  installSurroundings({
    _survey(scope, options) {
      settings.set(scope, options);
      return lead(entry(surveys, scope, () => derive(() => survey(scope as Bag))));
    },
    _counts: counts,
    _showsErrors: showsErrors,
  });
}

/** The `@When` of a class's fields. They replace those of its parent. */
export function conditions(type: ModelClass, byField: Record<string, (owner: never, root: never) => unknown>): void {
  type.$conditions = new Map([...(type.$conditions ?? []), ...Object.entries(byField)]);
  useSurroundings();
  useValidation();
}
