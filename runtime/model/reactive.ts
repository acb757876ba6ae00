import { standIns } from '../reactivity/identity.js';
import { isCollection, isContainer } from '../reactivity/snapshot.js';
import { track, trigger } from '../reactivity/watcher.js';
import { type Bag, changed, entry, isObject } from '../values.js';
import { declaredTypes, type ModelClass } from './model-class.js';

type Method = (...args: unknown[]) => unknown;

/** From a proxy to its object. */
export const originals = /*#__PURE__*/ new WeakMap<object, Bag>();

/** Tells a proxy's child which class it was declared as; set where a model has nested ones. */
let onChild: ((parent: object, key: PropertyKey, child: object) => void) | undefined;

export function setOnChild(listener: typeof onChild): void {
  onChild = listener;
}

export function original(value: unknown): unknown {
  return originals.get(value as object) ?? value;
}

/**
 * An accessor that uses a `#private` field cannot run on the proxy, so it gets the object itself. Which of those
 * fields it uses is unknown, so `announce` is told of them as one key.
 */
function withReceiver<Result>(proxy: object, target: object, announce: typeof track, access: (receiver: object) => Result): Result {
  try {
    return access(proxy);
  } catch (error) {
    if (!(error instanceof TypeError && /private/i.test(error.message))) throw error;
    const result = access(target);
    announce(proxy, '#');
    return result;
  }
}

/** The proxy by itself, without a key, stands for which keys there are. */
class ObjectTraps implements ProxyHandler<Bag> {
  readonly _proxy: Bag;

  constructor(target: Bag) {
    originals.set((this._proxy = new Proxy(target, this)), target);
  }

  get(target: Bag, key: PropertyKey): unknown {
    const { _proxy: proxy } = this;
    track(proxy, key);
    // A plain object has the getters, methods and hints of the class that it was declared as.
    const holder = key in target ? target : ((declaredTypes.get(proxy) as ModelClass | undefined)?.prototype ?? target);
    const value = reactive(withReceiver(proxy, target, track, (receiver) => Reflect.get(holder, key, receiver) as unknown));
    if (onChild && originals.has(value as object)) onChild(proxy, key, value as object);
    return value;
  }

  set(target: Bag, key: PropertyKey, value: unknown): boolean {
    const { _proxy: proxy } = this;
    const isOwn = Object.hasOwn(target, key);
    const isChange = changed((value = original(value)), target[key]);
    const isDone = withReceiver(proxy, target, trigger, (receiver) => Reflect.set(target, key, value, receiver));
    if (isChange) trigger(proxy, key);
    if (isOwn ? isChange && key == 'length' : Object.hasOwn(target, key)) trigger(proxy);
    return isDone;
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    const isDone = delete target[key];
    trigger(this._proxy, key);
    trigger(this._proxy);
    return isDone;
  }

  has(target: Bag, key: PropertyKey): boolean {
    track(this._proxy);
    return key in target;
  }

  ownKeys(target: Bag): (string | symbol)[] {
    track(this._proxy);
    return Reflect.ownKeys(target);
  }
}

class ListTraps extends ObjectTraps {
  override get(list: Bag, key: PropertyKey): unknown {
    track(this._proxy);
    const value = super.get(list, key);
    if (typeof value != 'function' || !/^includes$|ndexOf$/.test(String(key))) return value;
    return (item: unknown, ...rest: unknown[]) => (value as Method).call(this._proxy, reactive(item), ...rest);
  }
}

/** For a Set or a Map. */
class CollectionTraps extends ObjectTraps {
  override get(collection: Bag, key: PropertyKey): unknown {
    const { _proxy: proxy } = this;
    track(proxy);
    const member = collection[key];
    if (typeof member != 'function' || key == 'constructor') return member;
    return (...args: unknown[]) => {
      if (key == 'forEach') return member.call(collection, (item: unknown, at: unknown) => (args[0] as Method).call(args[1], reactive(item), reactive(at), proxy));
      // A collection that was made from items of the model holds their proxies.
      const asHeld = (item: unknown, index: number): unknown => (index == 0 && (collection.has as Method)(reactive(item)) ? reactive(item) : original(item));
      const result = (member as Method).apply(collection, args.map(asHeld));
      if (/^(add|set|delete|clear)$/.test(String(key))) trigger(proxy);
      // What an iterator hands out is part of the model too.
      return /keys|values|entries|iterator/.test(String(key)) ? [...(result as unknown[])].map(reactive).values() : reactive(result);
    };
  }
}

function standInFor(target: Bag): Bag {
  if (originals.has(target) || !isContainer(target) || Object.isFrozen(target)) return target;
  return new (Array.isArray(target) ? ListTraps : isCollection(target) ? CollectionTraps : ObjectTraps)(target)._proxy;
}

/** `value`, with its reads tracked and its writes announced, at any depth. A Date, a File or a node stays as it is. */
export function reactive<Value>(value: Value): Value {
  return isObject(value) ? (entry(standIns, value, standInFor) as Value) : value;
}
