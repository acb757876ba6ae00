// The values that a Standard Schema is given.
import { accessorsOf, plain, plainCopy, valuesIn } from '../model/copy.js';
import { original } from '../signals/records.js';
import { entriesOf, type Entry, fill, isCollection, isContainer, takeSnapshot } from '../signals/snapshot.js';
import { track } from '../signals/watcher.js';
import { type Bag, entry, isObject } from '../values.js';

const verdicts = /*#__PURE__*/ new WeakMap<object, [hasPrivate: boolean]>();

/** Whether a class of this prototype uses `#private` fields, or the helpers that they become below ES2022. */
function hasPrivate(prototype: object | null): boolean {
  return !!prototype && entry(verdicts, prototype, (): [boolean] => [/\.#\w|__(classP|p)rivate/.test(String(prototype.constructor)) || hasPrivate(Object.getPrototypeOf(prototype))])[0];
}

/**
 * A deep copy of `scope`, in which the objects inside keep their classes: a schema may ask for an instance, or call its methods.
 * One with `#private` fields cannot be copied, and is there itself. The active watcher follows all of it.
 * It is made for each edit, so it goes through a proxy only for the values.
 */
export function schemaInput(scope: Bag): unknown {
  const copies = new Map<unknown, Bag>();
  const copyOf = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const target = original(value);
    if (!isContainer(target)) return plainCopy(value);
    const prototype = Object.getPrototypeOf(target);
    if (value != scope && hasPrivate(prototype)) {
      takeSnapshot(value, valuesIn);
      return target;
    }
    const copy = plain(value) as Bag;
    copies.set(value, copy);
    if (Array.isArray(copy)) {
      for (const item of (value as unknown as unknown[]).map(copyOf)) copy.push(item);
    } else if (isCollection(copy)) {
      fill(copy, entriesOf(value).map((pair) => pair.map(copyOf) as Entry));
    } else {
      track(target);
      for (const key of Object.keys(target).concat(accessorsOf(prototype))) {
        const item = value[key];
        if (key != '__proto__' && typeof item != 'function') copy[key] = copyOf(item);
      }
    }
    return value == scope || prototype == Object.getPrototypeOf(copy) ? copy : Object.setPrototypeOf(copy, prototype);
  };
  return copyOf(scope);
}
