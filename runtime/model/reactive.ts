import { standIns } from '../reactivity/identity.js';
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

/** An accessor that uses a `#private` field cannot run on the proxy, so it gets the object itself. */
function withReceiver<Result>(proxy: object, target: object, access: (receiver: object) => Result): Result {
  try {
    return access(proxy);
  } catch (error) {
    if (error instanceof TypeError && /private/i.test(error.message)) return access(target);
    throw error;
  }
}

function createProxy(target: Bag): Bag {
  const isCollection = target instanceof Set || target instanceof Map;
  const isList = Array.isArray(target);
  // The proxy by itself, without a key, stands for which keys there are.
  const proxy: Bag = new Proxy(target, {
    get(_, key) {
      if (isCollection || isList) track(proxy);
      if (isCollection) {
        const member = (target as Bag)[key];
        if (typeof member != 'function' || key == 'constructor') return member;
        return (...args: unknown[]) => {
          if (key == 'forEach') return (target as Set<unknown>).forEach((item, at) => (args[0] as Method).call(args[1], reactive(item), reactive(at), proxy));
          const result = (member as Method).apply(target, args.map(original));
          if (/^(add|set|delete|clear)$/.test(String(key))) trigger(proxy);
          // What an iterator hands out is part of the model too.
          return /keys|values|entries|iterator/.test(String(key)) ? [...(result as unknown[])].map(reactive).values() : reactive(result);
        };
      }
      track(proxy, key);
      // A plain object has the getters, methods and hints of the class that it was declared as.
      const holder = key in target ? target : ((declaredTypes.get(proxy) as ModelClass | undefined)?.prototype ?? target);
      const value = reactive(withReceiver(proxy, target, (receiver) => Reflect.get(holder, key, receiver) as unknown));
      if (isList && typeof value == 'function' && /^includes$|ndexOf$/.test(String(key))) {
        return (item: unknown, ...rest: unknown[]) => (value as Method).call(proxy, reactive(item), ...rest);
      }
      if (originals.has(value as object)) onChild?.(proxy, key, value as object);
      return value;
    },
    set(_, key, value) {
      const isOwn = Object.hasOwn(target, key);
      const isChange = changed((value = original(value)), target[key]);
      const isDone = withReceiver(proxy, target, (receiver) => Reflect.set(target, key, value, receiver));
      if (isChange) trigger(proxy, key);
      if (isOwn ? isChange && key == 'length' : Object.hasOwn(target, key)) trigger(proxy);
      return isDone;
    },
    deleteProperty(_, key) {
      const isDone = delete target[key];
      trigger(proxy, key);
      trigger(proxy);
      return isDone;
    },
    has(_, key) {
      track(proxy);
      return key in target;
    },
    ownKeys() {
      track(proxy);
      return Reflect.ownKeys(target);
    },
  });
  standIns.set(proxy, proxy);
  originals.set(proxy, target);
  return proxy;
}

/** `value`, with its reads tracked and its writes announced, at any depth. A Date, a File or a node stays as it is. */
export function reactive<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  const canWrap = (): boolean => / (Object|Array|Set|Map)]/.test({}.toString.call(value)) && !Object.isFrozen(value);
  return entry(standIns, value, () => (canWrap() ? createProxy(value) : value)) as Value;
}
