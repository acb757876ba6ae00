import { allowAsyncRenders } from './component/async-render.js';
import { type DirectiveClass, registerDirectives } from './component/directives.js';
import { register, registerAll, registered } from './component/register.js';
import type { ComponentClass } from './component/statics.js';
import { track } from './reactivity/watcher.js';
import { router } from './router/current.js';
import { routerAction } from './router/events.js';
import { extendRouter, navigateRoute, startRouter } from './router/start.js';
import type { CurrentRoute, RouterAction, RouterMode, Routes } from './router/types.js';

type ExpanderClass = (new () => object) & { $expander?: string };

/** What an app is made of. */
export interface BootstrapOptions {
  components?: readonly ComponentClass[];
  routes?: Routes;
  /** `'hash'` unless given. */
  routerMode?: RouterMode;
  directives?: readonly DirectiveClass[];
  /** Only recorded: expanders are inlined at build time. */
  expanders?: readonly ExpanderClass[];
}

/** Starts an app, and is its handle on the router. */
export const GlobalProvider = {
  /** The expanders that `bootstrap` was given, by name. */
  TagExpander: /*#__PURE__*/ new Map<string, object>(),

  /** Once the document is parsed, defines the components and shows the route of the address. */
  bootstrap({ components = [], routes, routerMode, directives, expanders = [] }: BootstrapOptions = {}): void {
    for (const type of expanders) GlobalProvider.TagExpander.set(type.$expander!, new type());
    allowAsyncRenders();
    registerDirectives(directives);
    registerAll([...components]);
    if (routes) startRouter(routes, routerMode);
  },

  /** Defines one component, at once. */
  register,

  /**
   * Goes to `path`, which may have a query, and shows it in `outlet` or in its route's own. Resolves to false if the
   * navigation was cancelled or overtaken. What is wrong at once throws; what goes wrong after a load rejects.
   */
  navigateRoute,

  /** Where the app is. A render that reads it follows it. Until the first route shows, the path is empty. */
  get route(): CurrentRoute {
    track(router);
    return router._route ?? { path: '', params: {}, query: new URLSearchParams(), data: {} };
  },

  /** Emits `navigate`, which can be cancelled, and `navigated`. */
  get routerAction(): RouterAction {
    extendRouter();
    return routerAction;
  },

  /** The routes that the router was started with. */
  get routerConfig(): Routes {
    return router._routes ?? {};
  },

  /** The tags of the registered components, in upper case. */
  get registeredElements(): string[] {
    return registered.map((type) => type.$tag!.toUpperCase());
  },
};
