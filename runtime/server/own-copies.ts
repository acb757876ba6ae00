// Any object of a model may be one that other requests see too: a module's constant, or a record from a cache.
// So a post, and the state of its fields, go only into objects that were made for this request.
import type { ModelBinder } from '../form/model-binder.js';
import { blankLike } from '../model/copy.js';
import { recordOf } from '../model/tracked.js';
import { original } from '../signals/records.js';
import { entriesOf, fill, isContainer } from '../signals/snapshot.js';
import type { Bag } from '../values.js';

/** A shallow copy. Only a constructor can give it private fields, and only their accessors can fill them. */
function copyOf(object: Bag): Bag {
  let copy = blankLike(object) as Bag;
  const accessors: string[] = [];
  try {
    const type = Object.getPrototypeOf(object)?.constructor;
    if (type && !(Symbol.iterator in object)) copy = new type();
  } catch {
    // Its constructor needs arguments.
  }
  for (let type = Object.getPrototypeOf(object); type && type != Object.prototype; type = Object.getPrototypeOf(type)) {
    for (const [key, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(type))) if (get && set) accessors.push(key);
  }
  // Each may stand for a public field, which then has the last word.
  for (const key of accessors) Reflect.set(copy, key, object[key]);
  fill(copy, entriesOf(object));
  return copy;
}

export class OwnCopies {
  private readonly owned = new WeakSet<object>();

  constructor(private readonly model: ModelBinder) {
    if (model._made) this.add(model._made);
  }

  private add(object: object): void {
    this.owned.add(object);
  }

  has(object: unknown): boolean {
    return this.owned.has(original(object) as object);
  }

  /** The object at `keys`, after it and those around it have been replaced by copies where need be. Undefined where there is none. */
  at(keys: readonly PropertyKey[]): Bag | undefined {
    let owner = this.scope();
    for (const key of keys) {
      const inner = original(owner[key]);
      if (!isContainer(inner)) return;
      if (!this.has(inner)) {
        const copy = copyOf(inner);
        this.add(copy);
        if (!Reflect.set(owner, key, copy) || !this.has(owner[key])) return;
      }
      owner = owner[key] as Bag;
    }
    return owner;
  }

  /** A copy of the scope is the same record, with the same baseline. */
  private scope(): Bag {
    const { _own: own } = this.model;
    const scope = original(own._scope) as Bag;
    if (!this.has(scope)) {
      const copy = copyOf(scope);
      const { _snapshot: saved } = own._baseline;
      this.add(copy);
      saved.set(copy, saved.get(scope)!);
      recordOf(copy)._type = recordOf(scope)._type;
      own._scope = copy;
    }
    return own._scope;
  }
}
