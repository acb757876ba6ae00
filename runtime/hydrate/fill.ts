import { type Bag, isObject } from '../values.js';

/** Gives a model the values that the server had. Its instances keep their classes, and what is equal keeps its identity. */
export function fill(target: Bag, values: Bag): Bag {
  for (const key in values) {
    const [old, value] = [target[key], values[key]];
    const isList = Array.isArray(value) && Array.isArray(old);
    const isRecord = isObject(old) && value?.constructor == Object;
    if (isList) old.length = value.length;
    // A plain object may be a constant, such as the value of an option, so it is replaced and never changed.
    if (isList || (isRecord && old.constructor != Object)) fill(old as Bag, value as Bag);
    else if (isRecord ? JSON.stringify(old) != JSON.stringify(value) : old !== value) target[key] = value;
  }
  return target;
}
