// Tells history entries apart: by the keys of the Navigation API, else by positions that are counted here.
// It comes with all that can refuse a move of the browser, or keeps something for an entry.
import { router } from './current.js';

/** What the router keeps in `history.state.enbind`, beside whatever the app keeps there. */
interface Stamp {
  /** Counts up along the history, so that a move can be undone. Only without the Navigation API. */
  position?: number;
  /** The outlet that `navigateRoute` was given. */
  outlet?: string;
}

type EntryKey = string | number;

/** The Navigation API is there but has no entries in a sandboxed frame. */
function nativeKey(): string | undefined {
  return globalThis.navigation?.currentEntry?.key;
}

function stampOf(state: unknown = history.state): Stamp {
  return (state as { enbind?: Stamp } | null)?.enbind ?? {};
}

/**
 * `state` itself where it needs no other stamp, as Safari allows only 100 writes in 10 seconds; also where it is no
 * plain object, and so has no room for one.
 */
function stamped(state: unknown, position: number, outlet?: string): unknown {
  const isPlain = state == null || {}.toString.call(state) == '[object Object]';
  const old = stampOf(state);
  const isNeeded = old.outlet != outlet || (!nativeKey() && old.position != position);
  return isPlain && isNeeded ? { ...(state as object), enbind: { position, outlet } } : state;
}

/** Starts a move from the entry at `position` to another, and tells whether the way there is known. */
function traverseTo(key: EntryKey, position: number): boolean {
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

interface Entry {
  _key: EntryKey;
  _href: string;
  _outlet?: string;
  _state: unknown;
  /** Whether the browser came to it by Back, Forward or loading the page. */
  _isRevisit: boolean;
}

export interface Entries {
  /** The entry whose route is showing. */
  _shown?: Entry;
  /** Notes that the browser has moved, and tells whether it is at the route that is showing. `isSame` says that of its address. */
  _arrive(isSame: boolean): boolean;
  /** The outlet that was chosen for the browser's entry. */
  _outlet(): string | undefined;
  _write(href: string, isReplacing: boolean, outlet?: string): void;
  /** Takes the browser back to the entry whose route is showing. Where the way is unknown, that entry is added again. */
  _undo(): boolean;
}

function trackEntries(): Entries {
  /** Without the Navigation API: the position of the browser's entry, the highest one, and `history.length` as last seen. */
  let position = 0;
  let highest: number | undefined;
  let length: number | undefined;
  /** With it: the last change that led to another entry. */
  let lastChange: NavigationCurrentEntryChangeEvent | undefined;
  /** Whether the entry that the browser has moved to has just been made, by a change of the hash. */
  let isNew = false;
  /** Whether the browser has been asked to go back to the entry that is showing. */
  let isReturning = false;

  const currentKey = (): EntryKey => nativeKey() ?? position;

  function replace(href: string, outlet?: string): void {
    const state = stamped(history.state, position, outlet);
    if (href != location.href || state !== history.state) history.replaceState(state, '', href);
    length = history.length;
  }

  function push(href: string, outlet?: string, state: unknown = null): void {
    // Other code may have added entries, which no event tells of, or replaced the state of the one that is left.
    if (history.length != length) position += Math.max(history.length - length!, 1);
    replace(location.href, stampOf().outlet);
    highest = ++position;
    history.pushState(stamped(state, position, outlet), '', href);
    length = history.length;
    lastChange = undefined;
  }

  function findPosition(): void {
    // A new entry changes the length, unless it takes the place of just one that lay ahead.
    isNew = history.state == null && !!length && (history.length != length || highest == position + 1);
    // An entry whose place is unknown starts a count of its own, too far from any other to be taken for its neighbour.
    position = isNew ? (highest = position + 1) : (stampOf().position ?? Date.now() * 100);
    replace(location.href, stampOf().outlet);
  }

  const self: Entries = {
    _outlet: () => stampOf().outlet,

    _arrive(isSame) {
      const { _shown: shown } = self;
      if (nativeKey()) {
        isNew = lastChange?.navigationType == 'push';
        // Other code may have added entries since the route was shown.
        if (shown && lastChange && !router._isAway) shown._key = lastChange.from.key;
      } else {
        findPosition();
      }
      const isBack = isReturning && currentKey() == shown!._key;
      lastChange = undefined;
      isReturning = false;
      return isBack || (isSame && (isNew || stampOf().outlet == shown?._outlet));
    },

    _write(href, isReplacing, outlet) {
      const isRevisit = href == location.href && !!router._isAway && !isNew;
      if (!length && !nativeKey()) findPosition();
      (isReplacing ? replace : push)(href, outlet);
      self._shown = { _key: currentKey(), _href: href, _outlet: outlet, _state: history.state, _isRevisit: isRevisit };
      isReturning = false;
    },

    _undo() {
      if (!self._shown || isReturning) return isReturning;
      const { _key: key, _href: href, _outlet: outlet, _state: state } = self._shown;
      if (key == currentKey()) history.replaceState(state, '', href);
      else if (traverseTo(key, position)) return (isReturning = true);
      else push(href, outlet, state);
      router._isAway = false;
      self._write(href, true, outlet);
      return true;
    },
  };

  globalThis.navigation?.addEventListener('currententrychange', (event) => {
    if (event.navigationType == 'push' || event.navigationType == 'traverse') lastChange = event;
  });
  // In a lazy chunk, it comes when a route is showing already.
  if (router._shown) self._write(location.href, true);
  return self;
}

export const entries = /*#__PURE__*/ trackEntries();
