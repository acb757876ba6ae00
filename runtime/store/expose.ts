import { track, trigger } from '../signals/watcher.js';
import type { Bag } from '../values.js';

type Written = (key: PropertyKey, old: unknown) => void;

/** A view of the state. `touch` runs before each access to a key, and `written` after each write. */
export function expose(values: Bag, touch: (key?: PropertyKey) => void, written?: Written): Bag {
  const write = (key: PropertyKey, change: () => unknown): boolean => {
    touch(key);
    const old = values[key];
    change();
    written?.(key, old);
    return true;
  };
  return new Proxy(values, {
    get: (_, key) => (touch(key), values[key]),
    has: (_, key) => (touch(key), key in values),
    ownKeys: () => (touch(), Reflect.ownKeys(values)),
    set: (_, key, value) => write(key, () => (values[key] = value)),
    deleteProperty: (_, key) => write(key, () => delete values[key]),
  });
}

/** `store.state`: the view that renders follow. */
export function liveState(values: Bag, written: Written): Bag {
  return expose(values, (key) => track(values, key), written);
}

/** Wakes the renders that have read `key`, or the list of keys. */
export function wakeReaders(values: Bag, key: PropertyKey): void {
  trigger(values, key);
  trigger(values);
}
