import { register, whenParsed } from '../component/register.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { taking } from '../platform.js';
import { endWaiting } from '../hydrate/views.js';
import { trigger } from '../signals/watcher.js';
import { addressOf, decode, pageHref } from './address.js';
import { router } from './current.js';
import { noteRoutes } from './features.js';
import { markPageLinks } from './link.js';
import { locate, match } from './match.js';
import { expectOutlet, fillOutlets, vacate, views } from './outlets.js';
import type { Routes } from './types.js';
import { createView, setParams } from './view.js';

/** Tells the page that the route has changed. */
export function announceRoute(): void {
  router._hash = location.hash;
  trigger(router);
  if (taking) endWaiting(vacate);
  fillOutlets();
  markPageLinks();
}

/** The element that a hash stands for, where no route but the fallback has it. */
export function anchorOf(hash: string): HTMLElement | null | undefined {
  const id = hash.slice(1);
  if (!router._read && /^\/?\*\*/.test(match(id)?.[2] ?? '**')) return document.getElementById(decode(id));
}

function restoreHash(): void {
  history.replaceState(history.state, '', pageHref() + (router._hash ?? ''));
}

/** Nothing can cancel a navigation or make it wait, so the browser moves first and the view follows. */
function showAddress(): void {
  const last = router._shown;
  try {
    // A view's constructor may read the route, and may redirect.
    const destination = (router._shown = locate(addressOf(location.href)!));
    const type = destination._found[0].component;
    const old = views.get('');
    if (type) {
      expectOutlet('', type);
      const view = old?.constructor == type ? old : createView(type);
      if (router._shown != destination) return;
      setParams(view, destination._found);
      views.set('', view);
    } else {
      views.delete('');
      vacate(old);
    }
    announceRoute();
  } catch (error) {
    router._shown = last;
    if (last) restoreHash();
    report(error);
    if (taking) endWaiting(vacate);
  }
}

function follow(): void {
  const anchor = anchorOf(location.hash);
  // The entry gets the address of the view that the anchor is in, so that Back and a reload find that view again.
  if (anchor) restoreHash();
  (router._follow ?? showAddress)();
  anchor?.scrollIntoView?.();
}

/**
 * What `GlobalProvider.bootstrap({ routes })` compiles to where each route has only a `component`: hash addresses and
 * the default outlet. The rest of the router joins in if other code asks for it.
 */
export function startBasicRouter(routes: Routes): void {
  if (DEV) {
    for (const [path, route] of Object.entries(routes)) {
      if (!(route?.component ?? route?.load ?? route?.redirect ?? route?.guard)) throw Error(`enbind: the route ${path} needs a component or a load function, or a redirect.`);
    }
  }
  router._routes = routes;
  noteRoutes();
  whenParsed(() => {
    for (const { component } of Object.values(routes)) if (component) register(component);
    // On a server, each call has a route of its own.
    if (!globalThis.window) return;
    window.addEventListener('popstate', follow);
    // Listeners that are added straight after `bootstrap` still hear of the first navigation.
    queueMicrotask(follow);
  });
}
