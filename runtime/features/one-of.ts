// `@OneOf` in a view model. An object changes its class in place, so that its row keeps its key, its controls and the focus.
import type { FieldNode } from '../fields/field.js';
import { rules } from '../form/companion.js';
import { savedIn } from '../model/baseline.js';
import type { ModelClass } from '../model/model-class.js';
import type { Tracked } from '../model/tracked.js';
import { original } from '../signals/records.js';
import { observe, track, trigger } from '../signals/watcher.js';
import type { Bag } from '../values.js';
import { onAdopt } from './nested.js';
import { modelAround } from './places.js';
import { declaredTypesOf } from './reading/field-types.js';
import { classFor, type Member, type Union, type UnionClass } from './union.js';

/** An optional field may be known only by its declaration. */
function keysOf(type: ModelClass, instance = new type()): Set<string> {
  return new Set([...Object.keys(instance), ...Object.keys(declaredTypesOf(type)), ...(((type as UnionClass).$rules?.keys() ?? []) as string[])]);
}

/** The names of the getters and methods on a prototype and those behind it. */
function membersOf(prototype: object | null): string[] {
  return prototype ? [...Object.getOwnPropertyNames(prototype), ...membersOf(Object.getPrototypeOf(prototype))] : [];
}

/** Tells all that has read one of `keys`, or has depended on the class. */
function announce(record: Tracked, keys: string[]): void {
  const { _target: target } = record;
  for (const field of (record._fields?.values() ?? []) as FieldNode[]) {
    if (!(field._key in target)) field._addFlags({ _typed: undefined, _server: undefined });
    field._notify();
  }
  trigger(record);
  trigger(target);
  for (const key of new Set(keys)) trigger(target, key);
}

/** Makes the object of `record` an instance of the class that its key names, now and whenever that is written. */
function join(record: Tracked, union: Union): void {
  const { _target: target, set } = record;
  const { _key: tagKey, _none: none } = union;
  if ((record as Member)._tagKey || Symbol.iterator in target) return;
  /** The class whose fields it has. A key that names no class leaves those as they are. */
  let shape = classFor(union, target[tagKey]);
  /** The values of the fields that have left. A reset, or another record, forgets them. */
  const aside = new Map<string, unknown>();
  let epoch: number | undefined;

  const become = (type: ModelClass): void => {
    record._type = type;
    if (type != none) Reflect.setPrototypeOf(target, type.prototype);
  };
  const exchangeFields = (next: ModelClass): void => {
    const defaults = new next() as Bag;
    const wanted = keysOf(next, defaults);
    for (const key of keysOf(shape)) {
      if (wanted.has(key) || key == tagKey || !Object.hasOwn(target, key)) continue;
      aside.set(key, target[key]);
      delete target[key];
    }
    for (const key of wanted) {
      if (!Object.hasOwn(target, key) && (aside.has(key) || Object.hasOwn(defaults, key))) target[key] = aside.has(key) ? aside.get(key) : defaults[key];
      aside.delete(key);
    }
    shape = next;
  };
  const write = (key: string, value: unknown): boolean => {
    const own = modelAround(record)?._own;
    if (epoch != own?._epoch) aside.clear();
    epoch = own?._epoch;
    // A control may hand over its text as it leaves the page. Only a reset brings such a key back, where the record came with it.
    const isSaved = (): unknown => own && savedIn(own._baseline, target, tagKey) === target[tagKey] && savedIn(own._baseline, target, key) !== undefined;
    if (aside.has(key) && !isSaved()) return !!aside.set(key, original(value));
    const next = key == tagKey && value !== target[key] && classFor(union, value);
    if (!next || next == record._type) return set.call(record, target, key, value);
    const before = [...Object.keys(target), ...membersOf(Object.getPrototypeOf(target))];
    if (next != none) exchangeFields(next);
    become(next);
    target[key] = value;
    announce(record, [...before, ...Object.keys(target), ...membersOf(next.prototype)]);
    return true;
  };

  (record as Member)._tagKey = tagKey;
  // An instance may be of a subclass.
  if (!(target instanceof shape)) become(shape);
  // The record is the handler of the object's proxy.
  Object.assign<Tracked, ProxyHandler<Bag>>(record, {
    set: (_, key, value) => observe(undefined, () => write(key as string, value)),
    getPrototypeOf() {
      track(record);
      return Object.getPrototypeOf(target);
    },
  });
}

function adopt({ _type: owner }: Tracked, key: PropertyKey, child: Tracked): void {
  const union = (owner as UnionClass).$unions!.get(key);
  if (!union) return;
  if (Symbol.iterator in child._target) child._type = { ...child._type, $adopt: (_list, _index, row) => join(row, union) } as ModelClass;
  else join(child, union);
}

/** `@OneOf(key, classes)` on `field`. */
export function oneOf(type: UnionClass, field: string, key: string, classes: Union['_classes']): void {
  const none = class {};
  rules(none, { [key]: [{ name: 'choice', message: 'Choose one of the options.', test: () => false }] });
  if (!type.$unions) onAdopt(type, adopt);
  type.$unions = new Map(type.$unions).set(field, { _key: key, _classes: classes, _none: none });
  // It is a class with rules from now on, even where it has no others.
  rules(type, {});
}
