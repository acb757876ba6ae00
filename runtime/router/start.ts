import { attempt, report } from '../errors.js';
import { addressOf, pageHref, partsOf } from './address.js';
import { anchorOf, startBasicRouter } from './basic.js';
import { router } from './current.js';
import { entryOutlet, watchEntries } from './entries.js';
import { scrolling } from './features.js';
import { arrive, enter, forgetEntry, shownEntry } from './history.js';
import { match } from './match.js';
import { hrefOf, setRouterMode } from './mode.js';
import { navigate } from './navigate.js';
import { allowNamedOutlets } from './nested.js';
import type { RouterMode, Routes } from './types.js';
import { abandon, newest, stopWaiting } from './work.js';

/** Whether the browser's address has not been followed since the start. */
let isStarting = false;

/** Navigates for the user, so there is no caller to take an error. */
function follow(href: string, outlet?: string): void {
  attempt(() => Promise.resolve(navigate(href, outlet)).catch(report));
}

function followAddress(): void {
  // A call of `navigateRoute` straight after `bootstrap` takes the place of the first navigation.
  const isReplaced = isStarting && stopWaiting;
  isStarting = false;
  if (isReplaced) return;
  if (!arrive()) return follow(location.href, entryOutlet());
  abandon();
  const stay = (): void => enter(location.href, shownEntry!._outlet);
  if (scrolling) scrolling._within(stay);
  else stay();
}

/** Whether the browser would show the link's page in this window. */
function opensHere(link: HTMLAnchorElement | HTMLAreaElement): boolean {
  const target = link.target || document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (!target || target.toLowerCase() == '_self') && !link.isContentEditable && !link.matches('[download],[rel~=external]');
}

/** Whether a link leads to one of the app's routes, and not to a page of the server's or a place in this one. */
function isRouted({ href, hash }: HTMLAnchorElement | HTMLAreaElement): boolean {
  const isInPage = href.startsWith(pageHref() + '#');
  if (!router._read) return isInPage && !anchorOf(hash);
  const address = addressOf(href);
  return !isInPage && address != null && !!match(partsOf(address)[0]);
}

/** Takes a click before the browser does, so that a cancelled navigation leaves no history entry. */
function followClick(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement || node instanceof HTMLAreaElement);
  const isPlain = !(event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (router._routes && isPlain && link && opensHere(link) && isRouted(link)) {
    event.preventDefault();
    follow(link.href);
  }
}

/** Takes over from the basic router, before or after its start. */
export function extendRouter(): void {
  if (router._follow || !globalThis.window) return;
  router._follow = followAddress;
  window.addEventListener('click', followClick);
  watchEntries();
  arrive();
  if (router._shown) enter(location.href);
}

/** `startRouter` where no route names an outlet. */
export function startFlatRouter(routes: Routes = {}, mode?: RouterMode): void {
  if (mode) setRouterMode(mode);
  extendRouter();
  forgetEntry();
  abandon();
  isStarting = true;
  startBasicRouter(routes);
}

/** What `GlobalProvider.bootstrap({ routes, routerMode })` compiles to. A second call replaces the routes. */
export function startRouter(routes?: Routes, mode?: RouterMode): void {
  allowNamedOutlets();
  startFlatRouter(routes, mode);
}

/** Goes to `path`, which may have a query. What is wrong at once throws; what goes wrong after a wait rejects. */
export function navigateRoute(path: string, outlet?: string): Promise<boolean> {
  extendRouter();
  const outcome = Promise.resolve(navigate(hrefOf(path), outlet));
  const turn = newest;
  // Where it has taken the place of the first navigation and fails, that one is due after all.
  return isStarting && stopWaiting ? outcome.finally(() => turn == newest && !shownEntry && !isStarting && followAddress()) : outcome;
}
