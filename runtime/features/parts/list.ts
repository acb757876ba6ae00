// What compiled code calls for a list whose rows may be those of a view model.
import type { Host } from '../../component/host.js';
import { type Edge, setChild } from '../../dom/children.js';
import type { Site } from '../../dom/site.js';
import { active } from '../../signals/watcher.js';

export type RowCallback = (item: unknown, index: number) => unknown;

/** With `isShown`, the result goes straight to `setRows`, and is the same list again while that has nothing to do. */
export type Rows = (site: Site, inputs: unknown[], list: unknown[], callback: RowCallback, isShown?: boolean) => unknown[];

/** `list.map(callback)`, in a component that may have been given a list of a view model, and with it the code that passes over rows. */
export const rows: Rows = (site, inputs, list, callback) => ((active as Host | undefined)?._rows as Rows | undefined)?.(site, inputs, list, callback) ?? list.map(callback);

/** `setChild` for the result of `rows`. */
export function setRows(parent: Node, value: unknown, last?: unknown, start?: Edge, end?: Edge): unknown {
  return value === last ? last : setChild(parent, value, last, start, end);
}
