import { addressOf } from './address.js';

/** What the router keeps in `history.state`. */
interface EntryState {
  /** Counts up along the history, so that a move can be undone. */
  position: number;
  /** The outlet that `navigateRoute` was given. */
  outlet?: string;
}

/** The history entry whose route is showing. */
let shown: [url: URL, state: EntryState] | undefined;

/** The state of the entry that the browser is at. One without any has just been made, by a change of the hash. */
export function entryState(): EntryState {
  const state = history.state as Partial<EntryState> | null;
  // Only the Navigation API can tell `location.replace` from an assignment.
  const index = (globalThis as { navigation?: { currentEntry?: { index: number } } }).navigation?.currentEntry?.index;
  return { ...state, position: index ?? state?.position ?? (shown ? shown[1].position + 1 : 0) };
}

/** Whether the browser is at the route that is showing, if perhaps at another place in its page. */
export function isAtShown(): boolean {
  return !!shown && addressOf(location).join('?') == addressOf(shown[0]).join('?') && entryState().outlet == shown[1].outlet;
}

/** Makes `url` the address. An entry whose route was never shown is replaced, so that a redirect does not trap Back. */
export function enter(url: URL, outlet?: string): void {
  const state = entryState();
  if (url.href != location.href && isAtShown()) history.pushState({ position: state.position + 1, outlet }, '', url);
  else history.replaceState({ ...state, outlet }, '', url);
  shown = [url, entryState()];
}

/** Takes the browser back to the entry whose route is showing. */
export function restoreEntry(): void {
  if (!shown || isAtShown()) return;
  const state = entryState();
  const distance = shown[1].position - state.position;
  // A new entry has to know its position, in case Forward leads to it again.
  if (distance) {
    history.replaceState(state, '');
    history.go(distance);
  } else {
    history.replaceState(shown[1], '', shown[0]);
  }
}

/** Makes the next navigation a first one, even to the address that is showing. */
export function forgetEntry(): void {
  shown = undefined;
}
