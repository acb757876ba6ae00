// Tells history entries apart: by the keys of the Navigation API, else by positions that are counted here.

/** What the router keeps in `history.state.enbind`, beside whatever the app keeps there. */
interface Stamp {
  /** Counts up along the history, so that a move can be undone. Only without the Navigation API. */
  position?: number;
  /** The outlet that `navigateRoute` was given. */
  outlet?: string;
}

export type EntryKey = string | number;

/** How the browser came to its entry. */
interface Move {
  /** Whether the entry has just been made, by a change of the hash. */
  _isNew: boolean;
  /** The entry that was left, where the browser tells. */
  _from?: EntryKey;
}

/** Without the Navigation API: the position of the browser's entry, the highest one, and `history.length` as last seen. */
let position = 0;
let highest: number | undefined;
let length: number | undefined;

/** With it: the last change that led to another entry. */
let lastChange: NavigationCurrentEntryChangeEvent | undefined;

/** The Navigation API is there but has no entries in a sandboxed frame. */
function currentKey(): string | undefined {
  return globalThis.navigation?.currentEntry?.key;
}

function stampOf(): Stamp | undefined {
  return (history.state as { enbind?: Stamp } | null)?.enbind;
}

/**
 * `state` itself where it needs no other stamp, as Safari allows only 100 writes in 10 seconds; also where it is no
 * plain object, and so has no room for one.
 */
function stamped(state: unknown, outlet?: string): unknown {
  const isPlain = state == null || {}.toString.call(state) == '[object Object]';
  const old = (state as { enbind?: Stamp } | null)?.enbind;
  const isNeeded = old?.outlet != outlet || (!currentKey() && old?.position != position);
  return isPlain && isNeeded ? { ...(state as object), enbind: { position, outlet } } : state;
}

export function watchEntries(): void {
  globalThis.navigation?.addEventListener('currententrychange', (event) => {
    if (event.navigationType == 'push' || event.navigationType == 'traverse') lastChange = event;
  });
}

export function entryKey(): EntryKey {
  return currentKey() ?? position;
}

export function entryOutlet(): string | undefined {
  return stampOf()?.outlet;
}

/** Finds out where the browser is, after it has moved by itself. */
export function readMove(): Move {
  const change = lastChange;
  lastChange = undefined;
  if (currentKey()) return { _isNew: change?.navigationType == 'push', _from: change?.from.key };
  // A new entry changes the length, unless it takes the place of just one that lay ahead.
  const isNew = history.state == null && !!length && (history.length != length || highest == position + 1);
  // An entry whose place is unknown starts a count of its own, too far from any other to be taken for its neighbour.
  position = isNew ? (highest = position + 1) : (stampOf()?.position ?? Date.now() * 100);
  replaceEntry(location.href, entryOutlet());
  return { _isNew: isNew };
}

/** Other code may have added entries, which no event tells of. */
function countForeignEntries(): void {
  if (length && history.length != length) position += Math.max(history.length - length, 1);
  length = history.length;
}

export function replaceEntry(href: string, outlet?: string): void {
  const state = stamped(history.state, outlet);
  if (href != location.href || state !== history.state) history.replaceState(state, '', href);
  length = history.length;
}

export function pushEntry(href: string, outlet?: string, state: unknown = null): void {
  countForeignEntries();
  // Other code may also have replaced the state of the entry that is left.
  replaceEntry(location.href, entryOutlet());
  highest = ++position;
  history.pushState(stamped(state, outlet), '', href);
  length = history.length;
  lastChange = undefined;
}

/** Starts a move to another entry, and tells whether the way there is known. */
export function traverseTo(key: EntryKey): boolean {
  if (typeof key == 'number') {
    const isNear = Math.abs(key - position) < history.length;
    if (isNear) history.go(key - position);
    return isNear;
  }
  const isThere = navigation.entries().some((entry) => entry.key == key);
  // It rejects when another navigation takes its place.
  if (isThere) navigation.traverseTo(key).committed?.catch(() => {});
  return isThere;
}
