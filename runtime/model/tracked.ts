// The proxies that make a view model announce its changes. Besides each key, an object announces its shape: which keys it has, and which objects it holds.
import { isTracked, type ObjectRecord, original, records } from '../signals/records.js';
import { isCollection, isContainer, takeSnapshot } from '../signals/snapshot.js';
import { active, join, notify, observe, readersOf, track, trigger } from '../signals/watcher.js';
import { type Bag, changed, isObject } from '../values.js';
import { thaw } from './copy.js';
import { methodOf, onTarget } from './hidden-state.js';
import { classOf, type ModelClass } from './model-class.js';

export type Method = (...args: unknown[]) => unknown;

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

  constructor(target: Bag) {
    this._target = target;
    this._type = classOf(target);
    records.set(target, this).set((this._proxy = new Proxy(target, this)), this);
  }

  /** `value`, which was found under `key`, as a part of this model. */
  _wrap(value: unknown, key?: unknown): unknown {
    const child = records.get(reactive(value) as object) as Tracked | undefined;
    if (!child?._target) return value;
    child._context = this._context ?? child._context;
    this._surroundings?._adopt(child);
    this._type?.$adopt?.(this, key as string, child);
    return child._proxy;
  }

  get(target: Bag, key: PropertyKey): unknown {
    const readers = readersOf(target, key);
    // A plain object has the getters, methods and hints of the class that it was declared as.
    const holder = key in target ? target : (this._type?.prototype ?? target);
    let value: unknown;
    try {
      value = Reflect.get(holder, key, this._proxy);
    } catch {
      value = onTarget(this, () => Reflect.get(holder, key, target), false, key == 'size' && isCollection(target));
    }
    const stored = (isObject(value) || !Object.is(value, readers._value)) && Object.getOwnPropertyDescriptor(target, key);
    // Whoever reads a write that went behind the proxy tells the others.
    if (stored && 'value' in stored && !Object.is(readers._value, (readers._value = value))) notify(readers);
    join(readers);
    if (active && Array.isArray(target) && key != 'length') this.get(target, 'length');
    if (typeof value == 'function' && !Object.hasOwn(target, key)) return this._intercept?.(key) ?? methodOf(this, value as Method, key);
    // A proxy has to give the very value of a property that cannot change.
    if (!isObject(value) || (stored && stored.writable === false && !stored.configurable)) return value;
    // Other code has frozen it, as a store does with what it is given. The model goes on with a copy.
    if (stored && Object.isFrozen(value) && isTracked(reactive(value))) this.set(target, key, (value = thaw(value)));
    return this._wrap(value, key);
  }

  set(target: Bag, key: PropertyKey, given: unknown): boolean {
    const isNew = !(key in target);
    const last = target[key];
    const value = original(given);
    let isDone: unknown;
    try {
      isDone = Reflect.set(target, key, value, this._proxy);
    } catch {
      isDone = onTarget(this, () => Reflect.set(target, key, value), true);
    }
    readersOf(target, key)._value = value;
    if (changed(value, last)) trigger(target, key);
    if (isNew || isObject(value) || isObject(last) || key == 'length') trigger(target);
    // Reading shows a list's new length, and what has changed behind the proxy of an object that is assigned again.
    observe(undefined, () => (value === last ? takeSnapshot(reactive(value)) : this._proxy.length));
    return isDone as boolean;
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    const isDone = delete target[key];
    trigger(target, key);
    trigger(target);
    return isDone;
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

/** The record of `object`, also where it is no part of a view model. */
export function recordOf(object: object): Tracked {
  const record = records.get(object) as Tracked | undefined;
  return record?._target ? record : new Tracked(object as Bag);
}

/** `value`, with its reads tracked and its writes announced, at any depth. A Date, a File, a node or a frozen object stays as it is. */
export function reactive<Value>(value: Value): Value {
  const record = records.get(value as object) ?? (isContainer(value) && !Object.isFrozen(value) ? new Tracked(value) : undefined);
  return (record?._proxy ?? value) as Value;
}
