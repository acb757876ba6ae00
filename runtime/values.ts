/** An object whose keys are only known at run time. */
export type Bag = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Bag {
  return typeof value == 'object' && !!value;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Bag | undefined)?.then == 'function';
}

/** An object may have changed inside, so it counts as changed even when it is the same object. */
export function changed(one: unknown, other: unknown): boolean {
  return !Object.is(one, other) || isObject(one);
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** A Map or a WeakMap. */
export interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The entry of `key`, made on first use. */
export function entry<Key, Value>(map: Table<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  let value = map.get(key);
  if (!value) map.set(key, (value = make(key)));
  return value;
}
