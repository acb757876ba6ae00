import { track } from '../signals/watcher.js';
import { router } from './current.js';
import { routerAction } from './events.js';
import { routeOf } from './match.js';
import { extendRouter, navigateRoute } from './start.js';
import type { CurrentRoute, RouterAction } from './types.js';

/**
 * `GlobalProvider` before `bootstrap` and its other members are added: the same object. Compiled code reads these
 * members from here, so that an app does not carry every option that `bootstrap` could be given.
 */
export const routing = {
  /**
   * Goes to `path`, which may have a query, and shows it in `outlet` or in its route's own. Resolves to false if the
   * navigation was cancelled or overtaken. What is wrong at once throws; what goes wrong after a wait rejects.
   */
  navigateRoute,

  /** Where the app is. A render that reads it follows it. Until the first route shows, the path is empty. */
  get route(): CurrentRoute {
    track(router);
    return router._shown ? routeOf(router._shown) : { path: '', params: {}, query: new URLSearchParams(), data: {} };
  },

  /** Emits `navigate`, which can be cancelled, and `navigated`. */
  get routerAction(): RouterAction {
    extendRouter();
    return routerAction;
  },
};
