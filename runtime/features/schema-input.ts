// The values that a Standard Schema is given.
import { plainCopy } from '../model/copy.js';
import { original } from '../signals/records.js';
import { entriesOf, type Entry, fill } from '../signals/snapshot.js';
import { type Bag, entry } from '../values.js';

const verdicts = /*#__PURE__*/ new WeakMap<object, [hasPrivate: boolean]>();

/** Whether a class of this prototype uses `#private` fields, or the helpers that they become below ES2022. */
function hasPrivate(prototype: object | null): boolean {
  return !!prototype && entry(verdicts, prototype, (): [boolean] => [/\.#\w|__(classP|p)rivate/.test(String(prototype.constructor)) || hasPrivate(Object.getPrototypeOf(prototype))])[0];
}

/**
 * A deep copy of `scope`, in which the objects inside keep their classes: a schema may ask for an instance, or call its methods.
 * One with `#private` fields cannot be copied, and is there itself. The active watcher follows all of it.
 */
export function schemaInput(scope: Bag): unknown {
  const copies = new Map<Bag, Bag>();
  const values = plainCopy(scope, copies);
  const prototypes = [...copies].filter(([object]) => object != scope).map(([object, copy]) => [object, copy, Object.getPrototypeOf(object)]);
  const uncopied = new Map<unknown, unknown>(prototypes.filter(([, , prototype]) => hasPrivate(prototype)).map(([object, copy]) => [copy, original(object)]));
  if (uncopied.size) for (const copy of copies.values()) fill(copy, entriesOf(copy).map((pair) => pair.map((half) => uncopied.get(half) ?? half) as Entry));
  for (const [, copy, prototype] of prototypes) Object.setPrototypeOf(copy, prototype);
  return values;
}
