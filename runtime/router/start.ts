import { DEV } from '../env.js';
import { attempt, report } from '../errors.js';
import { addressOf } from './address.js';
import { startBasicRouter } from './basic.js';
import { router, type Url } from './current.js';
import { enter, entryState, forgetEntry, isAtShown } from './history.js';
import { abandon, isLoading, navigate } from './navigate.js';
import type { RouterMode, Routes } from './types.js';

/** Whether the browser's address has not been followed since the start. */
let isStarting = false;

function readPath(url: Url): string | undefined {
  if (url.href.startsWith(location.origin + '/')) return url.pathname + url.search;
}

/** Navigates for the user, so there is no caller to take an error. */
function follow(href: string, outlet?: string): void {
  attempt(() => Promise.resolve(navigate(new URL(href), outlet)).catch(report));
}

function followAddress(): void {
  const { outlet } = entryState();
  // A call of `navigateRoute` straight after `bootstrap` takes the place of the first navigation.
  const isReplaced = isStarting && isLoading();
  isStarting = false;
  if (isReplaced) return;
  if (isAtShown()) {
    abandon();
    enter(new URL(location.href), outlet);
  } else {
    follow(location.href, outlet);
  }
}

/** Whether `anchor` leads to one of the app's addresses, and not to another page or a place in this one. */
function isRouted(anchor: HTMLAnchorElement): boolean {
  const isInPage = anchor.href.startsWith(location.href.split('#')[0] + '#');
  const optsOut = anchor.matches('[target]:not([target=_self]),[download],[rel~=external]');
  return !optsOut && (router._read ? !isInPage && !!addressOf(anchor)[0] : isInPage);
}

/** Takes a click before the browser does, so that a cancelled navigation leaves no history entry. */
function followClick(event: MouseEvent): void {
  const anchor = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const isPlain = !(event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (router._routes && isPlain && anchor && isRouted(anchor)) {
    event.preventDefault();
    follow(anchor.href);
  }
}

/** Takes over from the basic router, before or after its start. */
export function extendRouter(): void {
  if (router._follow || !globalThis.window) return;
  router._follow = followAddress;
  window.addEventListener('click', followClick);
  if (router._route) enter(new URL(location.href));
}

/** What `GlobalProvider.bootstrap({ routes, routerMode })` compiles to. A second call replaces the routes. */
export function startRouter(routes: Routes = {}, mode?: RouterMode): void {
  if (DEV && mode && mode != 'hash' && mode != 'history') throw Error(`enbind: routerMode is 'hash' or 'history', not '${mode}'.`);
  if (mode) router._read = mode == 'history' ? readPath : undefined;
  extendRouter();
  forgetEntry();
  abandon();
  isStarting = true;
  startBasicRouter(routes);
}

/** Goes to `path`, which may have a query. What is wrong at once throws; a failed load rejects. */
export function navigateRoute(path: string, outlet?: string): Promise<boolean> {
  extendRouter();
  const address = path.replace(/^#?[/\\]*/, router._read ? '/' : '#/');
  // Joined as text: as a relative URL, a path could name another host.
  return Promise.resolve(navigate(new URL((router._read ? location.origin : location.href.split('#')[0]) + address), outlet));
}
