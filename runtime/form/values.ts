// The model's values as plain data, and its baseline.
import { Baseline } from '../model/baseline.js';
import type { ModelBinder } from '../model/model-binder.js';
import { reactive } from '../model/reactive.js';
import { original, trackedOf } from '../model/tracked.js';
import { isContainer, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { observe } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { inputs } from './outputs.js';
import { plainCopy, sources } from './plain-copy.js';

/** `Model` as plain data: without its methods. */
export type Values<Model> = Model extends Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Model
  : Model extends readonly unknown[]
    ? { -readonly [Index in keyof Model]: Values<Model[Index]> }
    : Model extends object
      ? { -readonly [Key in keyof Model as 0 extends 1 & Model[Key] ? Key : Model[Key] extends (...args: never[]) => unknown ? never : Key]: Values<Model[Key]> }
      : Model;

/** A deep copy of the scope, as plain data. */
export function valuesOf<Model extends object>(model: ModelBinder<Model, unknown>): Values<Model> {
  return plainCopy(model.scope) as Values<Model>;
}

/** Some fields of `Model`, at any depth. A list is there whole or not at all. */
export type Changes<Model> = Model extends Date | Blob | Iterable<unknown> ? Model : Model extends object ? { [Key in keyof Model]?: Changes<Model[Key]> } : Model;

/** Like `valuesOf`, with only the fields that differ from the baseline. A list that does is there whole. */
export function changesOf<Model extends object>(model: ModelBinder<Model, unknown>): Changes<Values<Model>> {
  const { _baseline: baseline } = model;
  const changesIn = (object: Bag, base: unknown, outer: unknown[]): Bag => {
    const saved = new Map(baseline._snapshot.get(base as object));
    const keys = [...new Set([...Object.keys(object), ...(saved.keys() as Iterable<string>)])].filter((key) => typeof object[key] != 'function' && baseline._differs(object[key], saved.get(key), outer));
    const describe = (key: string): unknown => {
      const [value, before] = [object[key], saved.get(key)];
      const isRecord = isObject(value) && isContainer(value) && !(Symbol.iterator in value) && baseline._snapshot.has(before as object) && !outer.includes(before);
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
  const source = original(sources.get(value) ?? (trackedOf(value) ? value : present));
  const fits = isObject(source) && isContainer(source) && Array.isArray(source) == isList && !!trackedOf(reactive(source)) && !taken.has(source);
  if (value instanceof Set || value instanceof Map || !fits) {
    const copy = plainCopy(value);
    for (const [object, entries] of takeSnapshot(copy)) snapshot.set(object, entries);
    return copy;
  }
  done.set(value, source);
  taken.add(source);
  const given = isList ? [...value.entries()] : Object.entries(value).filter(([key]) => key != '__proto__');
  // A field that `value` lacks keeps what it has now.
  const entries = new Map<unknown, unknown>(isList ? [] : Object.entries(source));
  for (const [key, item] of given) entries.set(key, overlay(snapshot, item, source[key], done, taken));
  snapshot.set(source, [...entries]);
  return source;
}

/**
 * Makes `values`, else the present ones, the baseline. The scope stays as it is, so what was typed since counts as changed.
 * A schema's output stands for the values that it was made of.
 */
export function markSaved<Model extends object, Output = Model>(model: ModelBinder<Model, Output>, values?: Changes<Values<Model>> | NoInfer<Values<Output>>): void {
  observe(undefined, () => {
    const scope = original(model.scope) as Bag;
    const snapshot = takeSnapshot(scope);
    if (values != null) {
      if (!isObject(values) || Array.isArray(values)) throw TypeError(`enbind: markSaved takes the saved values as an object, not ${JSON.stringify(values)}.`);
      overlay(snapshot, { ...(inputs.get(values) ?? values) }, scope, new Map(), new Set());
    }
    model._baseline = new Baseline(model.scope as Bag, snapshot);
  });
}
