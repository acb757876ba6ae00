// Props and models as JSON, in the form that `MAKERS` reads.
import { original } from '../model/tracked.js';
import { isContainer } from '../reactivity/snapshot.js';
import { type Bag, isObject } from '../values.js';

/** Tells whether the value at a path has to stay on the server. */
export type IsSecret = (value: unknown, path: string) => boolean;

function encode(given: unknown, path: string, outer: unknown[], isSecret?: IsSecret): unknown {
  const value = original(given);
  if (!isObject(value) && isSecret?.(value, path)) return undefined;
  if (typeof value == 'bigint') return [5, String(value)];
  if (typeof value == 'number') return Number.isFinite(value) ? value : [4, String(value)];
  if (!isObject(value)) return typeof value == 'function' || typeof value == 'symbol' ? undefined : value;
  if (value instanceof Date) return [1, encode(+value, path, outer)];
  // A file, a node or a promise cannot be written down.
  if (!isContainer(value)) return undefined;
  if (outer.includes(value)) throw TypeError(`${path} leads back to an object around it, so it cannot be sent with the HTML.`);
  outer.push(value);
  const inner = (item: unknown, key: unknown): unknown => encode(item, isObject(item) || isSecret ? `${path}${path && '.'}${String(key)}` : '', outer, isSecret);
  let encoded: unknown;
  if (Symbol.iterator in value) {
    encoded = [value instanceof Set ? 2 : value instanceof Map ? 3 : 0, ...[...(value as unknown as unknown[])].map(inner)];
  } else {
    const fields: Bag = (encoded = {});
    for (const key of Object.keys(value)) if (key != '__proto__') fields[key] = inner(value[key], key);
  }
  outer.pop();
  return encoded;
}

export function encodeValue(value: unknown, isSecret?: IsSecret): Bag {
  return encode(value, '', [], isSecret) as Bag;
}
