// Props and models as JSON, in the form that `MAKERS` reads.
import { original } from '../signals/records.js';
import { isContainer, type Snapshot } from '../signals/snapshot.js';
import { type Bag, isObject } from '../values.js';
import { type IsLocal, localText } from './wall-clock.js';

/** Tells whether the value at a path has to stay on the server. */
export type IsSecret = (value: unknown, path: string) => boolean;

function isPlain(value: unknown): boolean {
  return typeof value == 'string' || typeof value == 'boolean' || Number.isFinite(value);
}

/** About the first `length` characters of an encoded value, in a time that does not grow with it. */
export function startOf(value: unknown, length: number): string {
  if (!isObject(value)) return String(value).slice(0, length);
  let text = '';
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (text.length >= length) break;
    text += `${key}:${startOf(value[key], length - text.length)},`;
  }
  return text;
}

/** What cannot be sent is left out of an object, and is undefined in a list. With `snapshot`, objects have the contents that they had then. */
export function encodeValue(root: unknown, isSecret?: IsSecret, isLocal?: IsLocal, snapshot?: Snapshot): Bag {
  const outer: unknown[] = [];

  function encodeContents(value: Bag, path: string): unknown {
    const inner = (item: unknown, key: unknown): unknown => (isPlain(item) && !isSecret ? item : encode(item, `${path}${path && '.'}${String(key)}`));
    const saved = snapshot?.get(value);
    if (Symbol.iterator in value) {
      const items = saved?.map((pair) => (value instanceof Map ? pair : pair[1])) ?? [...(value as unknown as unknown[])];
      return [value instanceof Set ? 2 : value instanceof Map ? 3 : 0, ...items.map((item, index) => (item === null ? item : (inner(item, index) ?? [6])))];
    }
    const fields: Bag = {};
    if (saved) for (const [key, item] of saved) if (key != '__proto__') fields[key as string] = inner(item, key);
    if (!saved) for (const key of Object.keys(value)) if (key != '__proto__') fields[key] = inner(value[key], key);
    return fields;
  }

  function encode(given: unknown, path: string): unknown {
    const value = original(given);
    if (value === undefined) return [6];
    if (!isObject(value) && isSecret?.(value, path)) return undefined;
    if (typeof value == 'bigint') return [5, String(value)];
    if (typeof value == 'number') return Number.isFinite(value) ? value : [4, String(value)];
    if (!isObject(value)) return typeof value == 'function' || typeof value == 'symbol' ? undefined : value;
    if (value instanceof Date) return [1, !isNaN(+value) && isLocal?.(path) ? localText(value) : encode(+value, path)];
    // A file, a node or a promise cannot be written down.
    if (Object.getPrototypeOf(value) != Object.prototype && !isContainer(value)) return undefined;
    if (outer.includes(value)) throw TypeError(`${path} leads back to an object around it, so it cannot be sent with the HTML.`);
    outer.push(value);
    const encoded = encodeContents(value, path);
    outer.pop();
    return encoded;
  }

  return encode(root, '') as Bag;
}
