import { isContainer } from '../signals/snapshot.js';
import { type Bag, isObject } from '../values.js';
import type { ModelClass } from './model-class.js';
import { SHAPE, trackedOf } from './tracked.js';

/** The keys from the scope to a field. Those of lists are numbers. */
export type Path = (string | number)[];

/** Gets a field, and the path of the object that holds it. With `false`, the walk leaves out all inside the field. */
export type Visit = (owner: Bag, key: string, path: Path) => unknown;

export function pathTo(owner: Bag, key: string, path: Path): Path {
  return [...path, Array.isArray(owner) ? +key : key];
}

/** Visits every field of a model, and of the objects and lists in it. A watcher follows only which objects there are. */
export function walk(owner: Bag, visit: Visit, path: Path = [], seen = new Set<unknown>()): void {
  const tracked = trackedOf(owner);
  if (!tracked || seen.has(owner)) return;
  seen.add(owner);
  tracked._track(SHAPE);
  const { _target: target } = tracked;
  const keys = Object.keys(target);
  const addMissing = (_: unknown, key: PropertyKey): unknown => Object.hasOwn(target, key) || keys.includes(key as string) || keys.push(key as string);
  (tracked._type as ModelClass | undefined)?.$rules?.forEach(addMissing);
  if (!Array.isArray(target)) tracked._fields?.forEach(addMissing);
  for (const key of keys) {
    const value = target[key];
    if (visit(owner, key, path) !== false && isObject(value) && isContainer(value)) walk(owner[key] as Bag, visit, pathTo(owner, key, path), seen);
  }
}

/** The object that holds the field at `path`, and the field's key. */
export function locate(scope: Bag, path: string | Path): [owner: Bag | undefined, key: string] {
  const keys = typeof path == 'string' ? path.split('.') : [...path];
  const key = String(keys.pop());
  return [keys.reduce<Bag | undefined>((owner, step) => owner?.[step] as Bag | undefined, scope), key];
}
