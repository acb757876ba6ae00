import { router } from './current.js';
import { handleWithEvents } from './events.js';
import { routeHeads } from './head.js';
import { routeHooks } from './hooks.js';
import { lazyViews } from './lazy.js';
import { handleWithOutlets, namedOutlets } from './nested.js';
import { connectedOutlets } from './outlets.js';
import { startRoutes } from './start.js';
import type { NavigateOptions, RouterAction, Routes } from './types.js';

let instance: Router | undefined;

/** nyaf's handle on the router. A page has one router, which `GlobalProvider` drives too. */
export class Router {
  /** Emits `navigate` and `navigated`. */
  get onRouterAction(): RouterAction {
    return handleWithEvents.routerAction;
  }

  /** The shared instance. `reset` makes a new one and forgets the routes. */
  static getInstance(reset = false): Router {
    if (reset) router._routes = undefined;
    return (instance = (!reset && instance) || new Router());
  }

  /** The outlets that are in the document. */
  get outlets(): Element[] {
    return [...new Set(connectedOutlets())];
  }

  /** Starts routing with `routes`, in place of any earlier ones. */
  registerRouter(routes: Routes): void {
    startRoutes(routes, lazyViews, routeHooks, routeHeads, namedOutlets);
  }

  /** See `GlobalProvider.navigateRoute`. */
  navigateRoute(path: string, options?: string | NavigateOptions): Promise<boolean> {
    return handleWithOutlets.navigateRoute(path, options);
  }
}
