// The model's values as plain data, and its baseline.
import type { ModelBinder } from '../form/model-binder.js';
import { baselineOf } from '../model/baseline.js';
import { plainCopy, sources, valuesIn } from '../model/copy.js';
import { reactive, recordOf } from '../model/tracked.js';
import type { Values } from '../model/values.js';
import { isTracked, original } from '../signals/records.js';
import { flushing } from '../signals/scheduler.js';
import { isContainer, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { observe } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { inputs } from './model-schema.js';
import { modelAround } from './places.js';
import type { Member } from './union.js';

/** A deep copy of the scope, as plain data. */
export function valuesOf<Model extends object>(model: ModelBinder<Model, unknown>): Values<Model> {
  return plainCopy(model.scope) as Values<Model>;
}

/** Some fields of `Model`, at any depth. A list is there whole or not at all. */
export type Changes<Model> = Model extends Date | Blob | Iterable<unknown> ? Model : Model extends object ? { [Key in keyof Model]?: Changes<Model[Key]> } : Model;

/** Like `valuesOf`, with only the fields that differ from the baseline. A list that does is there whole. */
export function changesOf<Model extends object>(model: ModelBinder<Model, unknown>): Changes<Values<Model>> {
  const { _baseline: differs } = model._own;
  const changesIn = (object: Bag, base: unknown, outer: unknown[]): Bag => {
    const saved = new Map(differs._snapshot.get(base));
    const keys = [...new Set([...Object.keys(object), ...(saved.keys() as Iterable<string>)])].filter((key) => typeof object[key] != 'function' && differs(object[key], saved.get(key), outer));
    const describe = (key: string): unknown => {
      const [value, before] = [object[key], saved.get(key)];
      const isRecord = isContainer(value) && !(Symbol.iterator in value) && differs._snapshot.has(before) && !outer.includes(before);
      return isRecord ? changesIn(value, before, [...outer, before]) : plainCopy(value);
    };
    return Object.fromEntries(keys.map((key) => [key, describe(key)]));
  };
  const root = original(model.scope);
  return changesIn(model.scope as Bag, root, [root]) as Changes<Values<Model>>;
}

/** Records `value` in `snapshot` as the contents of the model's own objects, so that a reset keeps their classes and their rows. */
function overlay(snapshot: Snapshot, value: unknown, present: unknown, done: Map<unknown, object>, taken: Set<object>): unknown {
  if (!isObject(value) || !isContainer(original(value) as object)) return value;
  if (done.has(value)) return done.get(value);
  const isList = Array.isArray(value);
  const source = original(sources.get(value) ?? (isTracked(value) ? value : present));
  const fits = isContainer(source) && Array.isArray(source) == isList && isTracked(reactive(source)) && !taken.has(source);
  if (value instanceof Set || value instanceof Map || !fits) {
    const copy = plainCopy(value);
    for (const [object, entries] of takeSnapshot(copy)) snapshot.set(object, entries);
    return copy;
  }
  done.set(value, source);
  taken.add(source);
  const given = isList ? [...value.entries()] : Object.entries(value).filter(([key]) => key != '__proto__');
  const { _tagKey: tagKey } = recordOf(source) as Member;
  // A field that `value` lacks keeps what it has now, unless that is of another class of a `@OneOf`.
  const entries = new Map<unknown, unknown>(isList || (tagKey && tagKey in value && value[tagKey] !== source[tagKey]) ? [] : valuesIn(source));
  for (const [key, item] of given) entries.set(key, overlay(snapshot, item, source[key], done, taken));
  snapshot.set(source, [...entries]);
  return source;
}

/** Whether a call of `markSaved` is the answer to a send of a record that has gone since. */
function isForGoneRecord(model: ModelBinder, values: object | undefined): boolean {
  const source = values && sources.get(values);
  const isJustLoaded = flushing && flushing == model._loading;
  // Without a send, code that has just loaded a draft makes the record before it the baseline.
  if (source && isTracked(source) && modelAround(recordOf(source)) == model) return source != model.scope && !(isJustLoaded && !model._submits.size);
  // Other values do not tell which record they are of. Code that has just loaded one means that.
  return !isJustLoaded && [...model._submits].some((submit) => submit._sent?._snapshot.has(original(model.scope)) === false);
}

/**
 * Makes `values`, else the present ones, the baseline. The scope stays as it is, so what was typed since counts as changed.
 * A schema's output stands for the values that it was made of. For a record that another has replaced, it does nothing.
 */
export function markSaved<Model extends object, Output = Model>(model: ModelBinder<Model, Output>, values?: Changes<Values<Model>> | NoInfer<Values<Output>>): void {
  observe(undefined, () => {
    if (values != null && (!isObject(values) || Array.isArray(values))) throw TypeError(`enbind: markSaved takes the saved values as an object, not ${JSON.stringify(values)}.`);
    const saved = (values && inputs.get(values)) ?? values ?? undefined;
    if (isForGoneRecord(model as ModelBinder, saved)) return;
    const scope = original(model.scope) as Bag;
    const snapshot = takeSnapshot(scope, valuesIn);
    if (saved) overlay(snapshot, { ...saved }, scope, new Map(), new Set());
    model._own._baseline = baselineOf(scope, snapshot);
  });
}
