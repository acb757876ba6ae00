// The proxies that make a view model announce its changes.
import { declareChild, moveItems, quiet } from '../hooks.js';
import { standIns } from '../signals/identity.js';
import { isCollection, isContainer } from '../signals/snapshot.js';
import { active, join, notify, type Readers } from '../signals/watcher.js';
import { type Bag, changed, entry, isObject } from '../values.js';
import type { Field } from './field.js';
import { thaw } from './frozen.js';
import type { Declared, ModelClass } from './model-class.js';
import { callable, type Method } from './private-methods.js';
import { handlers, ITEMS, KEYS, original, PRIVATE, SHAPE, trackedOf } from './tracked.js';

/** An accessor that uses a `#private` field cannot run on the proxy. */
function rethrowUnlessPrivate(error: unknown): void {
  if (!(error instanceof TypeError && /private/i.test(error.message))) throw error;
}

/** One object of a view model: the handler of its proxy, with its readers and the state of its fields. */
export class Tracked implements ProxyHandler<Bag> {
  readonly _proxy: Bag;
  /** Its class; for a plain object or a list, the one that it was declared as. */
  _type: Declared | undefined;
  _fields: Map<PropertyKey, Field> | undefined;
  /** Where it was last read from. */
  _parent: Tracked | undefined;
  _key: PropertyKey | undefined;
  readonly _readers = new Map<unknown, Readers>();

  constructor(readonly _target: Bag) {
    handlers.set((this._proxy = new Proxy(_target, this)), this);
    this._type = Object.getPrototypeOf(_target)?.constructor;
  }

  _track(key: unknown): void {
    if (!active) return;
    let readers = this._readers.get(key);
    if (!readers) this._readers.set(key, (readers = new Set()));
    join(readers);
  }

  _trigger(key: unknown): void {
    const readers = this._readers.get(key);
    if (readers?.size) notify(readers);
  }

  _triggerAll(): void {
    for (const key of [...this._readers.keys()]) this._trigger(key);
  }

  /** Whether a write to `key` only stores the value, and so changes nothing that is not tracked. */
  _stores(key: PropertyKey): boolean {
    return !!Object.getOwnPropertyDescriptor(this._target, key)?.writable;
  }

  get(target: Bag, key: PropertyKey): unknown {
    this._track(key);
    // A plain object has the getters, methods and hints of the class that it was declared as.
    const holder = key in target ? target : ((this._type as ModelClass | undefined)?.prototype ?? target);
    let value: unknown;
    try {
      value = Reflect.get(holder, key, this._proxy);
    } catch (error) {
      rethrowUnlessPrivate(error);
      value = Reflect.get(holder, key, target);
      this._track(PRIVATE);
    }
    if (!isObject(value)) return typeof value == 'function' && !Object.hasOwn(target, key) ? callable(value as Method, reactive) : value;
    // A proxy has to give the very value of a frozen property.
    return Object.isExtensible(target) || this._stores(key) ? this._wrap(value, key) : value;
  }

  _wrap(value: unknown, key: PropertyKey): unknown {
    const child = isObject(value) && trackedFor(value);
    if (!child) return value;
    if (child._parent != this || child._key !== key) declareChild?.(this, key, child);
    child._parent = this;
    child._key = key;
    return child._proxy ?? value;
  }

  /** Other code is freezing it, as a store does with what it is given. The model goes on with a copy. */
  preventExtensions(target: Bag): boolean {
    const { _parent: parent, _key: key } = this;
    if (parent && original(parent._target[key!]) == target && Object.isExtensible(parent._target)) parent._proxy[key!] = thaw(target);
    return Reflect.preventExtensions(target);
  }

  set(target: Bag, key: PropertyKey, value: unknown): boolean {
    const isOwn = Object.hasOwn(target, key);
    const last = target[key];
    value = original(value);
    let isDone: boolean;
    try {
      isDone = Reflect.set(target, key, value, this._stores(key) ? target : this._proxy);
    } catch (error) {
      rethrowUnlessPrivate(error);
      isDone = Reflect.set(target, key, value);
      this._trigger(PRIVATE);
    }
    if (isObject(value) && isContainer(value)) {
      if (value == last) quiet?._reassigned();
      this._trigger(SHAPE);
    }
    if (changed(value, last)) this._trigger(key);
    if (isOwn ? value !== last && key == 'length' : Object.hasOwn(target, key)) this._trigger(KEYS);
    return isDone;
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    const isDone = delete target[key];
    this._trigger(key);
    this._trigger(KEYS);
    return isDone;
  }

  has(target: Bag, key: PropertyKey): boolean {
    this._track(KEYS);
    return key in target;
  }

  ownKeys(target: Bag): (string | symbol)[] {
    this._track(KEYS);
    return Reflect.ownKeys(target);
  }
}

/** The methods that go over a list without changing it. */
const SURVEYS = /^(map|flatMap|filter|reduce|some|every|find|findIndex|join|includes|indexOf|lastIndexOf)$/;

class TrackedList extends Tracked {
  override _trigger(key: unknown): void {
    super._trigger(key);
    super._trigger(ITEMS);
  }

  override get(list: Bag, key: PropertyKey): unknown {
    const value = super.get(list, key);
    this._track(KEYS);
    if (typeof value != 'function') return value;
    if (!SURVEYS.test(String(key))) return moveItems?.(this, String(key)) ?? value;
    // On a plain list of the items it runs several times as fast as through the proxy, and is one read instead of many.
    return (first: unknown, ...rest: unknown[]) => {
      this._track(ITEMS);
      const items = (list as unknown as unknown[]).map((item, index) => this._wrap(item, index));
      const isGivenList = typeof first == 'function' && first.length > (key == 'reduce' ? 3 : 2);
      return (value as Method).call(isGivenList ? this._proxy : items, reactive(first), ...rest);
    };
  }
}

/** For a Set or a Map. */
class TrackedCollection extends Tracked {
  override get(collection: Bag, key: PropertyKey): unknown {
    this._track(KEYS);
    const member = collection[key];
    if (typeof member != 'function' || key == 'constructor') return member;
    return (...args: unknown[]) => {
      if (key == 'forEach') return member.call(collection, (item: unknown, at: unknown) => (args[0] as Method).call(args[1], reactive(item), reactive(at), this._proxy));
      // A collection that was made from items of the model holds their proxies.
      const asHeld = (item: unknown, index: number): unknown => (index == 0 && (collection.has as Method)(reactive(item)) ? reactive(item) : original(item));
      const result = (member as Method).apply(collection, args.map(asHeld));
      if (/^(add|set|delete|clear)$/.test(String(key))) this._trigger(KEYS);
      // What an iterator hands out is part of the model too.
      return /keys|values|entries|iterator/.test(String(key)) ? [...(result as unknown[])].map(reactive).values() : reactive(result);
    };
  }
}

function standInFor(target: Bag): object {
  return new (Array.isArray(target) ? TrackedList : isCollection(target) ? TrackedCollection : Tracked)(target);
}

/** Undefined for an object that stays as it is. */
function trackedFor(value: Bag): Tracked | undefined {
  const standIn = standIns.get(value) ?? trackedOf(value) ?? (isContainer(value) && !Object.isFrozen(value) ? entry(standIns, value, standInFor) : value);
  return standIn == value ? undefined : (standIn as Tracked);
}

/** `value`, with its reads tracked and its writes announced, at any depth. A Date, a File or a node stays as it is. */
export function reactive<Value>(value: Value): Value {
  return ((isObject(value) && trackedFor(value)?._proxy) || value) as Value;
}
