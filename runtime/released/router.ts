// What releases fbac04b and 955bcb9 compile `bootstrap({ routes })` and the members of `GlobalProvider` to.
import { router } from '../router/current.js';
import { routeHeads } from '../router/head.js';
import { routeHooks } from '../router/hooks.js';
import { lazyViews } from '../router/lazy.js';
import { namedOutlets } from '../router/nested.js';
import { routerBase, routerKeepOutlets, routerMode, routerTransitions } from '../router/options.js';
import { routerScroll } from '../router/scroll.js';
import { startRoutes } from '../router/start.js';
import { routeTitles } from '../router/title.js';
import type { RouterMode, Routes } from '../router/types.js';

export { handleWithEvents as routing } from '../router/events.js';

export function startBasicRouter(routes: Routes): void {
  startRoutes(routes);
}

export function startFlatRouter(routes?: Routes, mode?: RouterMode): void {
  startRoutes(routes, routerMode(mode), lazyViews, routeTitles);
}

export function startRouter(routes?: Routes, mode?: RouterMode): void {
  allowNamedOutlets();
  startFlatRouter(routes, mode);
}

export function allowNamedOutlets(): void {
  Object.assign(router, namedOutlets);
}

/** It was called for routes that the compiler could not see, which may come from newer code. */
export function allowRouteHooks(): void {
  Object.assign(router, routeHooks, routeHeads);
}

export function setRouterBase(prefix?: string): void {
  Object.assign(router, routerBase(prefix));
}

export function setRouterScroll(isOn?: boolean): void {
  Object.assign(router, routerScroll(isOn));
}

export function setRouterTransitions(isOn?: boolean): void {
  Object.assign(router, routerTransitions(isOn));
}

export function setRouterKeepOutlets(isOn?: boolean): void {
  Object.assign(router, routerKeepOutlets(isOn));
}
