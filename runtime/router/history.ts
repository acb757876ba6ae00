// Keeps the browser at the history entry whose route is showing.
import { type EntryKey, nativeKey, stamped, stampOf, traverseTo } from './entries.js';

interface Entry {
  _key: EntryKey;
  _href: string;
  _outlet?: string;
  _state: unknown;
  /** Whether the browser came to it by Back, Forward or loading the page. */
  _isRevisit: boolean;
}

export interface AppHistory {
  /** The entry whose route is showing. */
  _shown?: Entry;
  /** Notes that the browser has moved, and tells whether it is at the route that is showing. `isSame` says that of its address. */
  _arrive(isSame?: boolean): boolean;
  /** Makes `href` the address. An entry whose route was never shown is replaced, so that a redirect does not trap Back. */
  _enter(href: string, outlet?: string, replaces?: boolean): void;
  /** Takes the browser back to the entry whose route is showing. Where the way is unknown, that entry is added again. */
  _restore(): void;
}

export function openHistory(): AppHistory {
  /** Without the Navigation API: the position of the browser's entry, the highest one, and `history.length` as last seen. */
  let position = 0;
  let highest: number | undefined;
  let length: number | undefined;
  /** With it: the last change that led to another entry. */
  let lastChange: NavigationCurrentEntryChangeEvent | undefined;
  /** Whether the browser is at an entry that it has moved to by itself and whose route has not been shown, and whether that is a new one. */
  let isAway = false;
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

  const self: AppHistory = {
    _arrive(isSame) {
      const { _shown: shown } = self;
      if (nativeKey()) {
        isNew = lastChange?.navigationType == 'push';
        // Other code may have added entries since the route was shown.
        if (shown && lastChange && !isAway) shown._key = lastChange.from.key;
      } else {
        // A new entry changes the length, unless it takes the place of just one that lay ahead.
        isNew = history.state == null && !!length && (history.length != length || highest == position + 1);
        // An entry whose place is unknown starts a count of its own, too far from any other to be taken for its neighbour.
        position = isNew ? (highest = position + 1) : (stampOf().position ?? Date.now() * 100);
        replace(location.href, stampOf().outlet);
      }
      const isBack = isReturning && currentKey() == shown!._key;
      lastChange = undefined;
      isReturning = false;
      isAway = true;
      return isBack || (!!shown && !!isSame && (isNew || stampOf().outlet == shown._outlet));
    },

    _enter(href, outlet, replaces) {
      const isThere = href == location.href;
      (isThere || isAway || replaces ? replace : push)(href, outlet);
      self._shown = { _key: currentKey(), _href: href, _outlet: outlet, _state: history.state, _isRevisit: isThere && isAway && !isNew };
      isAway = isReturning = false;
    },

    _restore() {
      if (!self._shown || !isAway || isReturning) return;
      const { _key: key, _href: href, _outlet: outlet, _state: state } = self._shown;
      if (key == currentKey()) history.replaceState(state, '', href);
      else if (traverseTo(key, position)) isReturning = true;
      else push(href, outlet, state);
      if (!isReturning) self._enter(href, outlet);
    },
  };

  globalThis.navigation?.addEventListener('currententrychange', (event) => {
    if (event.navigationType == 'push' || event.navigationType == 'traverse') lastChange = event;
  });
  self._arrive();
  return self;
}
