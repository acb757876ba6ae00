import type { Site } from '../dom/site.js';
import { keptRows } from '../hooks.js';

export type RowCallback = (item: unknown, index: number) => unknown;

/** `list.map(callback)`. In an app with a view model, rows that nothing has changed are passed over; see `part` for `inputs`. */
export function rows(site: Site, inputs: unknown[], list: unknown[], callback: RowCallback): unknown[] {
  return keptRows ? keptRows(site, inputs, list, callback) : list.map(callback);
}
