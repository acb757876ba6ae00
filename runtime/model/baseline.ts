// What a reset restores, and whether the model differs from it.
import { type Derived, derive, read } from '../signals/derived.js';
import { type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { type Bag, entry, isObject } from '../values.js';
import { original } from './tracked.js';

/** A field without a value is the same however its control says so, and dates are compared by their time. */
function comparable(value: unknown): unknown {
  return value instanceof Date ? +value : (original(value) ?? '');
}

export class Baseline {
  /** The comparison of each pair of objects is kept, so an edit compares only the object that it is in. */
  private readonly _comparisons = new Map<unknown, WeakMap<object, Derived<boolean>>>();
  private readonly _paths = new Map<string, Derived<boolean>>();

  constructor(
    readonly _scope: Bag,
    readonly _snapshot: Snapshot = takeSnapshot(original(_scope)),
  ) {}

  /** `outer` has the objects around `base`, to which it may lead back. */
  _differs(value: unknown, base: unknown, outer: unknown[]): boolean {
    const saved = this._snapshot.get(base as object);
    if (!saved || !isObject(value) || outer.includes(base)) return !Object.is(comparable(value), comparable(base));
    const compare = (): boolean => {
      const before = new Map(saved.map(([key, item]) => [original(key), item]));
      const entries: [unknown, unknown][] = Symbol.iterator in value ? [...(value as unknown as unknown[]).entries()] : Object.entries(value);
      const now = new Map(entries.map(([key, item]) => [original(key), item]));
      const isResized = Symbol.iterator in value && now.size != before.size;
      const inside = [...outer, base];
      return isResized || [...new Set([...now.keys(), ...before.keys()])].some((key) => this._differs(now.get(key), before.get(key), inside));
    };
    return read(entry(entry(this._comparisons, base, () => new WeakMap()), value, () => derive(compare)));
  }

  /** Whether the field at `path` differs; without one, the whole scope. */
  _isChanged(path = ''): boolean {
    const compare = (): boolean => {
      let value: unknown = this._scope;
      let base = original(value);
      for (const key of path ? path.split('.') : []) {
        value = (value as Bag | undefined)?.[key];
        base = this._snapshot.get(base as object)?.find(([saved]) => saved == key)?.[1];
      }
      return this._differs(value, base, []);
    };
    return read(entry(this._paths, path, () => derive(compare)));
  }
}
