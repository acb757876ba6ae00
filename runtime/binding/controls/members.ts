// Whether a list holds a choice. Thousands of boxes may ask one list, so it is gone through once for all of them.
import type { Host } from '../../component/host.js';
import { isTracked } from '../../signals/records.js';
import { observe, release, track, trigger, type Watcher } from '../../signals/watcher.js';
import type { Link } from '../link.js';
import { isSame } from './choice.js';

export type Collection = unknown[] | Set<unknown>;

export function isList(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set;
}

/** Tells whether `choice` is among `items`, as `isSame` would. */
export function finderIn(link: Link, items: Iterable<unknown>): (choice: unknown) => boolean {
  const all = [...items];
  const known = new Set(all.map((item) => item ?? ''));
  return (choice) => known.has(choice ?? '') || (!!link.compare && all.some((item) => isSame(link, choice, item)));
}

interface Index extends Watcher {
  _items: Set<unknown>;
  /** For a plain list, which may change in silence: the render that it is good for. */
  _render: unknown;
}

const indexes = /*#__PURE__*/ new WeakMap<object, Index>();

/** Tells the boxes of `list` that it has changed. */
export function outdateMembers(list: Collection): void {
  const index = indexes.get(list);
  if (index) release(index);
  indexes.delete(list);
  trigger(list, indexes);
}

export function holdsChoice(link: Link, list: Collection, choice: unknown): boolean {
  const render = isTracked(list) || ((link._keeper as Host | undefined)?._pass ?? {});
  let index = indexes.get(list);
  track(list, indexes);
  if (index?._render !== render) {
    const made: Index = { _sources: [], _notify: () => outdateMembers(list), _render: render, _items: new Set() };
    observe(made, () => list.forEach((item) => made._items.add(item ?? '')));
    indexes.set(list, (index = made));
  }
  if (index._items.has(choice ?? '')) return true;
  if (link.compare) for (const item of index._items) if (item !== '' && isSame(link, choice, item)) return true;
  return false;
}
