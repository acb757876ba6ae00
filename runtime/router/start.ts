// Starts the router, and has it follow the browser's address and the user's clicks.
import { register, whenParsed } from '../component/register.js';
import { DEV } from '../env.js';
import { attempt, report } from '../errors.js';
import { addressOf, elementAt, pageHref, partsOf, targetOf } from './address.js';
import { router, type RouterPart } from './current.js';
import { enter } from './history.js';
import { match } from './match.js';
import { abandon, navigate } from './navigate.js';
import type { Routes } from './types.js';

/** Navigates for the user, so there is no caller to take an error. */
function follow(href: string, outlet?: string): void {
  attempt(() => Promise.resolve(navigate({ _href: href, _outlet: outlet })).catch(report));
}

/** In hash mode: the element that an address stands for, where no route but the fallback has it. */
function anchorAt(address?: string): HTMLElement | null | undefined {
  if (address && !router._root && /^\/?\*\*/.test(match(address)?.[2] ?? '**')) return elementAt(address);
}

/** The path and the query of a URL, as one text. */
function routeIn(href: string): string | undefined {
  const address = addressOf(href);
  if (address != null) return partsOf(address).join('?');
}

function followAddress(): void {
  const { _shown: shown, _entries: entries } = router;
  const anchor = anchorAt(addressOf(location.href));
  // The entry gets the address of the view that the anchor is in, so that Back and a reload find that view again.
  if (anchor) history.replaceState(history.state, '', shown?._href ?? pageHref());
  const isSame = !router._isDue && !!shown && routeIn(location.href) == routeIn(shown._href);
  const isShown = entries?._arrive(isSame) ?? isSame;
  const stay = (): void => enter(location.href, shown!._outlet);
  router._isDue = false;
  router._isAway = true;
  if (isShown) {
    abandon();
    if (router._scrolling) router._scrolling._within(stay);
    else stay();
  } else {
    follow(location.href, entries?._outlet());
  }
  anchor?.scrollIntoView?.();
}

/** Shows the page's address, unless a call of `navigateRoute` has taken the place of that. */
export function begin(): void {
  // Listeners that are added straight after `bootstrap` still hear of the first navigation.
  whenParsed(() => queueMicrotask(() => router._isDue && !router._pending && followAddress()));
}

function linkOf(event: Event): HTMLAnchorElement | HTMLAreaElement | undefined {
  return event.composedPath().find((node) => node instanceof HTMLAnchorElement || node instanceof HTMLAreaElement);
}

/** Whether the browser would show the link's page in this window. */
function opensHere(link: HTMLAnchorElement | HTMLAreaElement): boolean {
  const target = link.target || document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return (!target || target.toLowerCase() == '_self') && !link.isContentEditable && !link.matches('[download],[rel~=external]');
}

/** `<a href="#">` is often a button. If its handler navigates, the link must not. */
function noteClick(event: Event): void {
  router._idleClick = linkOf(event)?.matches('[href="#"],[href=""]') ? event : undefined;
}

/** Takes a click before the browser does, so that a refused navigation leaves no history entry. */
function followClick(event: MouseEvent): void {
  const link = linkOf(event);
  const isPlain = !(event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (!router._routes || !isPlain || !link || !opensHere(link)) return;
  const href = targetOf(link);
  const address = addressOf(href);
  const isInPage = href.startsWith(pageHref() + '#');
  // The server's own pages, and in history mode the places in this one, are the browser's.
  if (router._root ? isInPage || address == null || !match(partsOf(address)[0]) : !isInPage) return;
  event.preventDefault();
  if (anchorAt(address)) location.href = href;
  else follow(href);
}

/** What `GlobalProvider.bootstrap({ routes })` compiles to. A second call replaces the routes, and adds to the parts. */
export function startRoutes(routes: Routes = {}, ...parts: RouterPart[]): void {
  if (DEV) {
    for (const [path, route] of Object.entries(routes)) {
      if (!(route?.component ?? route?.load ?? route?.redirect ?? route?.guard ?? route?.resolve)) throw Error(`enbind: the route ${path} needs a component or a load function, or a redirect.`);
    }
  }
  Object.assign(router, ...parts)._routes = routes;
  whenParsed(() => {
    for (const { component } of Object.values(routes)) if (component) register(component);
  });
  // On a server, each request brings its address.
  if (!globalThis.window) return;
  abandon();
  router._isDue = true;
  window.addEventListener('popstate', followAddress);
  window.addEventListener('click', noteClick, true);
  window.addEventListener('click', followClick);
  begin();
}
