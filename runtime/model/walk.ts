import { isTracked } from '../signals/records.js';
import { entriesOf } from '../signals/snapshot.js';
import { track } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { recordOf, type Tracked } from './tracked.js';

/** The keys from the scope to a field. Those of lists are numbers. */
export type Path = (string | number)[];

/** Visits each object of a model once, with its path. With `isEntered`, only those behind the fields that pass. A watcher follows only which objects there are. */
export function walk(root: unknown, visit: (record: Tracked, path: Path) => void, isEntered?: (record: Tracked, key: string) => boolean): void {
  const found = new Set<unknown>();
  const enter = (object: unknown, path: Path): void => {
    if (!isTracked(object) || found.has(object)) return;
    const record = recordOf(object as Bag);
    found.add(object);
    track(record._target);
    visit(record, path);
    entriesOf(record._target).forEach(([key, item], index) => {
      if (isObject(item) && isEntered?.(record, key as string) != false) enter(record._wrap(item, key), [...path, isObject(key) ? index : (key as string)]);
    });
  };
  enter(root, []);
}

/** The value at `keys`, or undefined where a step is missing. */
export function valueAt(root: unknown, keys: PropertyKey[]): unknown {
  return keys.reduce((owner, key) => (owner as Bag | undefined)?.[key], root);
}

/** The object that holds the field at `path`, and the field's key. */
export function locate(scope: unknown, path: string | Path): [owner: Bag | undefined, key: string] {
  const keys = typeof path == 'string' ? path.split('.') : path;
  return [valueAt(scope, keys.slice(0, -1)) as Bag | undefined, String(keys.at(-1))];
}
