// What a model held at one moment, and whether it differs from that.
import { type Derived, memo } from '../signals/derived.js';
import { isTracked, original } from '../signals/records.js';
import { type Entry, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { entry, isObject } from '../values.js';
import { blankLike, rebuild, valuesIn } from './copy.js';
import { reactive } from './tracked.js';

/** A field without a value is the same however its control says so, and dates are compared by their time. */
function comparable(value: unknown): unknown {
  return value instanceof Date ? +value : (original(value) ?? '');
}

/** The index of a list is text here, as in a path. */
function byKey(entries: Entry[] & { _byKey?: Map<unknown, unknown> } = []): Map<unknown, unknown> {
  return (entries._byKey ??= new Map(entries.map(([key, item]) => [isObject(key) ? original(key) : String(key), item])));
}

export interface Baseline {
  /** Whether `value` differs from what `base` was. `outer` has the objects around `base`, to which it may lead back. */
  (value: unknown, base: unknown, outer?: unknown[]): boolean;
  _snapshot: Snapshot;
}

export function baselineOf(scope: unknown, snapshot: Snapshot = takeSnapshot(original(scope), valuesIn)): Baseline {
  /** The comparison of each pair of objects is kept, so an edit compares only the object that it is in. */
  const comparisons = new Map<unknown, WeakMap<object, Derived>>();
  const differs: Baseline = (value, base, outer = []) => {
    const saved = snapshot.get(base);
    if (!saved || !isObject(value) || outer.includes(base)) return !Object.is(comparable(value), comparable(base));
    return memo(entry(comparisons, base, () => new WeakMap()), value, () => {
      const now = byKey(valuesIn(value));
      const before = byKey(saved);
      return (Symbol.iterator in value && now.size != before.size) || [...new Map([...now, ...before]).keys()].some((key) => differs(now.get(key), before.get(key), [...outer, base]));
    });
  };
  differs._snapshot = snapshot;
  return differs;
}

/** Puts the recorded contents back into the same objects, through their proxies. One that was frozen from the start has not changed. */
export function restoreModel(scope: unknown, { _snapshot: snapshot }: Baseline): void {
  rebuild(original(scope), (object) => isTracked(reactive(object)) && snapshot.get(object), (object) => reactive(Object.isFrozen(object) ? blankLike(object) : object));
}

/** What `key` of `object` held. */
export function savedIn({ _snapshot: snapshot }: Baseline, object: unknown, key: string): unknown {
  return byKey(snapshot.get(object)).get(key);
}
