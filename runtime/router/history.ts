// Keeps the browser at the history entry whose route is showing.
import { router } from './current.js';

/** Makes `href` the address. An entry whose route was never shown is replaced, so that a redirect does not trap Back. */
export function enter(href: string, outlet?: string, replaces?: boolean): void {
  const isReplacing = !!(replaces || router._isAway || href == location.href);
  if (router._entries) router._entries._write(href, isReplacing, outlet);
  else if (isReplacing) history.replaceState(history.state, '', href);
  else history.pushState(null, '', href);
  router._isAway = false;
}

/** After the browser has moved to an address that cannot be shown. */
export function restoreAddress(): void {
  if (router._shown && router._isAway && !router._entries?._undo()) enter(router._shown._href);
}
