import { array, constant, type Value } from '../ir.js';

/** The keys of a path. One that is undefined is computed, and handed over at run time. */
export type Keys = (string | undefined)[];

/** `["address", "city"]`, or nothing where each render brings the keys. */
export function accessTo(keys: Keys): Value {
  return keys.includes(undefined) ? constant(undefined) : array(keys.map(constant));
}
