import { register, whenParsed } from '../component/register.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { trigger } from '../reactivity/watcher.js';
import { router } from './current.js';
import { markPageLinks } from './link.js';
import { locate } from './match.js';
import { expectOutlet, fillOutlets, views } from './outlets.js';
import type { Routes } from './types.js';
import { setParams, type ViewElement } from './view.js';

let shownHref: string | undefined;

/** Tells the page that the route has changed. */
export function announceRoute(): void {
  trigger(router);
  fillOutlets();
  markPageLinks();
}

/** Nothing can cancel a navigation or make it wait, so the browser moves first and the view follows. */
function showAddress(): void {
  const last = router._route;
  try {
    const [route, found, query] = locate(location);
    const type = found[0].component!;
    const old = views.get('');
    expectOutlet('', type);
    // A view's constructor may read the route, and may redirect.
    router._route = route;
    const view = old?.constructor == type ? old : (new type() as ViewElement);
    if (router._route != route) return;
    setParams(view, found);
    views.set('', view);
    router._query = query;
    shownHref = location.href;
    announceRoute();
  } catch (error) {
    router._route = last;
    history.replaceState(null, '', shownHref);
    report(error);
  }
}

function follow(): void {
  (router._follow ?? showAddress)();
}

/**
 * What `GlobalProvider.bootstrap({ routes })` compiles to where each route has only a `component`: hash addresses and
 * the default outlet. The rest of the router joins in if other code asks for it.
 */
export function startBasicRouter(routes: Routes): void {
  if (DEV) {
    for (const path in routes) {
      if (!routes[path]?.component && !routes[path]?.load) throw Error(`enbind: the route ${path} needs a component or a load function.`);
    }
  }
  router._routes = routes;
  whenParsed(() => {
    for (const { component } of Object.values(routes)) if (component) register(component);
    window.addEventListener('popstate', follow);
    // Listeners that are added straight after `bootstrap` still hear of the first navigation.
    queueMicrotask(follow);
  });
}
