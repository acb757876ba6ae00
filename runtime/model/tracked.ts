// The proxies that make a view model announce its changes. Besides each key, an object announces its shape: which keys it has, and which objects it holds.
import { isTracked, type ObjectRecord, original, records } from '../signals/records.js';
import { isCollection, isContainer, takeSnapshot } from '../signals/snapshot.js';
import { join, notify, observe, type Readers, readersIn, readersOf, track, trigger } from '../signals/watcher.js';
import { type Bag, changed, isObject } from '../values.js';
import { thaw } from './copy.js';
import { ITEMS, methodOf, onTarget } from './hidden-state.js';
import { classOf, type ModelClass } from './model-class.js';

export type Method = (...args: unknown[]) => unknown;

/** The readers of one key, with the value that they were last told of. */
interface Slot extends Readers {
  /** Whether the object stores the value, and may store another. */
  _isStored?: boolean;
}

/** One object of a view model: its record, and the handler of its proxy. */
export class Tracked implements ObjectRecord, ProxyHandler<Bag> {
  declare readonly _target: Bag;
  declare readonly _proxy: Bag;
  /** Its class; for a plain object or a list, the one that it was declared as. */
  declare _type: ModelClass | undefined;
  declare _context: unknown;
  /** What a class around it has to say of all that is inside, which it hands on. */
  declare _surroundings: { _adopt(child: Tracked): void } | undefined;
  /** The state of its fields, which the next layer keeps. */
  declare _fields: Map<string, unknown> | undefined;
  /** Gives what stands in for one of a list's methods. */
  declare _intercept?: (key: PropertyKey) => Method | undefined;

  declare private readonly _slots: Map<unknown, Slot>;

  constructor(target: Bag) {
    this._slots = readersIn(target);
    this._target = target;
    this._type = classOf(target);
    records.set(target, this).set((this._proxy = new Proxy(target, this)), this);
  }

  /** `value`, which was found under `key`, as a part of this model. */
  _wrap(value: unknown, key?: unknown): unknown {
    const child = recordFor(value) as Tracked | undefined;
    if (!child?._target) return value;
    child._context = this._context ?? child._context;
    this._surroundings?._adopt(child);
    this._type?.$adopt?.(this, key as string, child);
    return child._proxy;
  }

  get(target: Bag, key: PropertyKey): unknown {
    const slot = this._slots.get(key) ?? (readersOf(target, key) as Slot);
    let value = slot._isStored ? target[key] : this._lookUp(key);
    if (!slot._isStored || value !== slot._value || (isObject(value) && !Object.isExtensible(target))) {
      const own = Object.getOwnPropertyDescriptor(target, key);
      slot._isStored = own?.writable;
      // Whoever reads a write that went behind the proxy tells the others.
      if (own?.writable && !Object.is(slot._value, (slot._value = value)) && slot.size) notify(slot);
      // A proxy has to give the very value of a property that cannot change.
      if (own?.writable === false && !own.configurable) return value;
      if (!own && typeof value == 'function') return this._intercept?.(key) ?? methodOf(this, value as Method, key);
    }
    join(slot);
    if (!isObject(value)) return value;
    // Other code has frozen it, as a store does with what it is given. The model goes on with a copy.
    if (Object.isFrozen(value) && slot._isStored && isTracked(reactive(value))) this.set(target, key, (value = thaw(value)));
    return this._wrap(value, key);
  }

  private _lookUp(key: PropertyKey): unknown {
    const { _target: target } = this;
    // A plain object has the getters, methods and hints of the class that it was declared as.
    const holder = key in target ? target : (this._type?.prototype ?? target);
    try {
      return Reflect.get(holder, key, this._proxy);
    } catch {
      return onTarget(this, () => Reflect.get(holder, key, target), false, key == 'size' && isCollection(target));
    }
  }

  set(target: Bag, key: PropertyKey, given: unknown): boolean {
    const slot: Slot = readersOf(target, key);
    const isNew = !(key in target);
    const last = target[key];
    const value = (slot._value = original(given));
    let isDone: unknown;
    try {
      isDone = Reflect.set(target, key, value, slot._isStored ? target : this._proxy);
    } catch {
      isDone = onTarget(this, () => Reflect.set(target, key, value), true);
    }
    if (changed(value, last) || key == 'length') notify(slot);
    if (isNew || isObject(value) || isObject(last) || key == 'length') trigger(target);
    if (Array.isArray(target)) {
      trigger(target, ITEMS);
      if (isNew) trigger(target, 'length');
      if (key == 'length') for (let index = value as number; index < (last as number); index++) this._drop(String(index));
    }
    // Reading shows what has changed behind the proxy of an object that is assigned again.
    if (value === last && isObject(value)) observe(undefined, () => takeSnapshot(reactive(value)));
    return isDone as boolean;
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    const isDone = delete target[key];
    this._drop(key);
    trigger(target);
    return isDone;
  }

  /** For a key that has gone. */
  private _drop(key: PropertyKey): void {
    notify(Object.assign(readersOf(this._target, key), { _isStored: false, _value: undefined }));
  }

  has(target: Bag, key: PropertyKey): boolean {
    track(target);
    return key in target;
  }

  ownKeys(target: Bag): (string | symbol)[] {
    track(target);
    return Reflect.ownKeys(target);
  }

  getOwnPropertyDescriptor(target: Bag, key: PropertyKey): PropertyDescriptor | undefined {
    track(target);
    return Object.getOwnPropertyDescriptor(target, key);
  }
}

function recordFor(value: unknown): ObjectRecord | undefined {
  return records.get(value as object) ?? (isContainer(value) && !Object.isFrozen(value) ? new Tracked(value) : undefined);
}

/** The record of `object`, also where it is no part of a view model. */
export function recordOf(object: object): Tracked {
  const record = records.get(object) as Tracked | undefined;
  return record?._target ? record : new Tracked(object as Bag);
}

/** `value`, with its reads tracked and its writes announced, at any depth. A Date, a File, a node or a frozen object stays as it is. */
export function reactive<Value>(value: Value): Value {
  return (recordFor(value)?._proxy ?? value) as Value;
}
