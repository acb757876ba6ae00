// Keeps the browser at the history entry whose route is showing.
import { addressOf, partsOf } from './address.js';
import { router } from './current.js';
import { type EntryKey, entryKey, entryOutlet, pushEntry, readMove, replaceEntry, traverseTo } from './entries.js';

interface Entry {
  _key: EntryKey;
  _href: string;
  _outlet?: string;
  _state: unknown;
  /** Whether the browser came to it by Back, Forward or loading the page. */
  _isRevisit: boolean;
}

/** The entry whose route is showing. */
export let shownEntry: Entry | undefined;

/** Set while the browser is at an entry that it has moved to by itself, and whose route has not been shown. */
let away: { _isNew: boolean } | undefined;

/** Whether the browser has been asked to go back to `shownEntry`. */
let isReturning = false;

function isShownAddress(): boolean {
  const address = addressOf(location.href);
  return address != null && partsOf(address).join('?') == partsOf(router._shown!._address).join('?');
}

/** Notes that the browser has moved, and tells whether it is at the route that is showing, if perhaps at another anchor. */
export function arrive(): boolean {
  const move = readMove();
  // Other code may have added entries since the route was shown.
  if (shownEntry && !away) shownEntry._key = move._from ?? shownEntry._key;
  const isBack = isReturning && entryKey() == shownEntry?._key;
  isReturning = false;
  away = move;
  return isBack || (!!shownEntry && isShownAddress() && (move._isNew || entryOutlet() == shownEntry._outlet));
}

/** Makes `href` the address. An entry whose route was never shown is replaced, so that a redirect does not trap Back. */
export function enter(href: string, outlet?: string): void {
  const isThere = href == location.href;
  if (isThere || away || !shownEntry) replaceEntry(href, outlet);
  else pushEntry(href, outlet);
  shownEntry = { _key: entryKey(), _href: href, _outlet: outlet, _state: history.state, _isRevisit: isThere && !!away && !away._isNew };
  away = undefined;
  isReturning = false;
}

/** Takes the browser back to the entry whose route is showing. Where the way is unknown, that entry is added again. */
export function restoreEntry(): void {
  if (!shownEntry || !away || isReturning) return;
  const { _key: key, _href: href, _outlet: outlet, _state: state } = shownEntry;
  if (key == entryKey()) history.replaceState(state, '', href);
  else if (traverseTo(key)) isReturning = true;
  else pushEntry(href, outlet, state);
  if (!isReturning) enter(href, outlet);
}

/** Makes the next navigation a first one, even to the address that is showing. */
export function forgetEntry(): void {
  shownEntry = undefined;
}
