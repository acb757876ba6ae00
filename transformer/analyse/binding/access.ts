// The code through which a binding reads and writes its field.
import { array, binary, constant, type Entry, hoisted, lambda, name, object, type Value } from '../ir.js';

/** The keys of a path. One that is undefined is computed, and handed over at run time. */
export type Keys = (string | undefined)[];

function step(from: Value, key: string | undefined, computed: Value, optional = false): Value {
  if (key !== undefined && !/^(0|[1-9]\d{0,8})$/.test(key)) return { kind: 'member', object: from, name: key, optional };
  return { kind: 'element', object: from, key: key === undefined ? computed : constant(Number(key)), optional };
}

/** Whether the field at `keys` may be an item of a list. */
export function mayBeItem(keys: Keys): boolean {
  return /^\d*$/.test(keys.at(-1) ?? '');
}

/**
 * ```js
 * const addressCityField = {
 *   keys: ["address", "city"],
 *   read: (owner) => owner?.city,
 *   write: (owner, value) => owner.city = value,
 *   find: (root) => root.address,
 *   make: (root) => root.address ??= {},
 * };
 * ```
 */
export function accessTo(keys: Keys): Value {
  const last = keys.at(-1);
  const outer = keys.slice(0, -1);
  const keyParameter = last === undefined ? ['key'] : [];
  const entries: Entry[] = [
    ...(keys.includes(undefined) ? [] : [{ key: 'keys', value: array(keys.map(constant)) }]),
    { key: 'read', value: lambda(['owner', ...keyParameter], step(name('owner'), last, name('key'), outer.length > 0)) },
    { key: 'write', value: lambda(['owner', 'value', ...keyParameter], binary(step(name('owner'), last, name('key')), '=', name('value'))) },
  ];
  if (outer.length > 0) {
    const parameters = outer.includes(undefined) ? ['root', 'keys'] : ['root'];
    const keyAt = (index: number): Value => ({ kind: 'element', object: name('keys'), key: constant(index) });
    const found = outer.reduce((from, key, index) => step(from, key, keyAt(index), index > 0), name('root'));
    const made = outer.reduce((from, key, index) => binary(step(from, key, keyAt(index)), '??=', object([])), name('root'));
    entries.push({ key: 'find', value: lambda(parameters, found) }, { key: 'make', value: lambda(parameters, made) });
  }
  return hoisted([...keys.filter((key) => key !== undefined), 'field'], object(entries), JSON.stringify(keys));
}
