// `keepEdits`: a newer version of the record goes into the objects that the page shows, around what the user has changed.
import { isEqual } from '../fields/checks.js';
import type { FieldNode } from '../fields/field.js';
import type { ModelBinder } from '../form/model-binder.js';
import { baselineOf } from '../model/baseline.js';
import { valuesIn } from '../model/copy.js';
import { classOf } from '../model/model-class.js';
import { reactive, recordOf } from '../model/tracked.js';
import { isTracked, original } from '../signals/records.js';
import { type Entry, fill, isCollection, isContainer, takeSnapshot } from '../signals/snapshot.js';
import { type Bag, isObject } from '../values.js';

/** For each fresh row, the index of the present row that it is a version of. That goes by `id`, and else by the place. */
function pairRows(rows: Bag[], fresh: Bag[]): (number | undefined)[] {
  const byId = new Map(rows.map((row, index) => [row?.id, index]));
  const hasIds = byId.size == rows.length && [...rows, ...fresh].every((row) => row?.id != null);
  return fresh.map((row, index) => {
    const found = hasIds ? byId.get(row.id) : rows.length == fresh.length ? index : undefined;
    byId.delete(row?.id);
    return found;
  });
}

/** Makes `record` the baseline, and gives its values to the fields that the user has not changed. */
export function refresh(model: ModelBinder, record: Bag): void {
  model._recheck();
  const { _baseline: differs, _scope: scope } = model._own;
  const snapshot = takeSnapshot(record, valuesIn);
  /** The objects that stay, with their new contents. No write comes before the last comparison, which it would outdate. */
  const writes = new Map<Bag, Entry[]>();

  /** What a field is to hold, and what its baseline is. `base` is the old baseline's value. */
  const merge = (value: unknown, base: unknown, fresh: unknown, holdsText?: unknown): [value: unknown, saved: unknown] => {
    const isAlike = isTracked(value) && isContainer(fresh) && !isCollection(fresh) && differs._snapshot.has(base) && Array.isArray(value) == Array.isArray(fresh);
    if (isAlike && (writes.has(value as Bag) || (Array.isArray(value) ? mergeRows(value, base, fresh as never) : isOfClass(value as Bag, fresh) && mergeFields(value as Bag, base, fresh)))) return [value, original(value)];
    return [holdsText || typeof value == 'function' || differs(value, base) || isEqual(value, fresh) ? value : reactive(fresh), typeof value == 'function' ? value : fresh];
  };
  const isOfClass = (object: Bag, fresh: Bag): boolean => [classOf(object), Object].includes(classOf(fresh));

  const mergeFields = (object: Bag, base: unknown, fresh: Bag): true => {
    const [now, before, next] = [valuesIn(object), differs._snapshot.get(base), valuesIn(fresh)].map((entries) => new Map(entries));
    const [contents, saved]: Entry[][] = [[], []];
    writes.set(object, contents);
    for (const key of new Set([...now.keys(), ...next.keys()])) {
      const field = recordOf(object)._fields?.get(key as string) as FieldNode | undefined;
      const [value, baseline] = merge(now.get(key), before.get(key), next.get(key), field?._flags._typed?.(field));
      if (value !== undefined || next.has(key)) contents.push([key, value]);
      if (next.has(key)) saved.push([key, baseline]);
    }
    return !!snapshot.set(original(object), saved);
  };

  /** A list counts as one value where the user has added, removed or moved items, or where an edited row has no new version. */
  const mergeRows = (rows: Bag[], base: unknown, fresh: Bag[]): boolean => {
    const before = differs._snapshot.get(base)!.map(([, row]) => row);
    const pairs = pairRows(rows, fresh);
    const paired = new Set(pairs);
    const isIntact = (row: unknown, index: number): boolean => (isObject(row) && paired.has(index) ? original(row) == original(before[index]) : !differs(row, before[index]));
    if (rows.length != before.length || !rows.every(isIntact)) return false;
    writes.set(rows as never, []);
    const merged = fresh.map((row, index) => (pairs[index] == null ? [reactive(row), row] : merge(rows[pairs[index]], before[pairs[index]], row)));
    writes.set(rows as never, merged.map(([value], index) => [index, value]));
    return !!snapshot.set(original(rows), merged.map(([, saved], index) => [index, saved]));
  };

  mergeFields(scope, original(scope), record);
  model._own._baseline = baselineOf(scope, snapshot);
  for (const [object, contents] of writes) fill(object, contents);
}
