import { router } from './current.js';
import { routerAction } from './events.js';
import { allowRouteHooks } from './hooks.js';
import { allowNamedOutlets } from './nested.js';
import { connectedOutlets } from './outlets.js';
import { extendRouter, navigateRoute, startRouter } from './start.js';
import type { RouterAction, Routes } from './types.js';

let instance: Router | undefined;

/** nyaf's handle on the router. A page has one router, which `GlobalProvider` drives too. */
export class Router {
  /** Emits `navigate` and `navigated`. */
  get onRouterAction(): RouterAction {
    extendRouter();
    return routerAction;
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
    allowRouteHooks();
    startRouter(routes);
  }

  /** See `GlobalProvider.navigateRoute`. */
  navigateRoute(path: string, outlet?: string): Promise<boolean> {
    allowNamedOutlets();
    return navigateRoute(path, outlet);
  }
}
