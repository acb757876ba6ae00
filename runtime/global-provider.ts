import { type DirectiveClass, registerDirectives } from './component/directives.js';
import { register, registerAll, registered } from './component/register.js';
import type { ComponentClass } from './component/statics.js';
import { hydrate } from './hydrate/hydrate.js';
import { allowAsyncRenders } from './released/switches.js';
import { router } from './router/current.js';
import { setRouterKeepOutlets } from './router/features.js';
import { routing } from './router/handle.js';
import { allowRouteHooks } from './router/hooks.js';
import { setRouterBase } from './router/mode.js';
import { allowNamedOutlets } from './router/nested.js';
import { setRouterScroll } from './router/scroll.js';
import { startRouter } from './router/start.js';
import { setRouterTransitions } from './router/transitions.js';
import type { RouterMode, Routes } from './router/types.js';

type ExpanderClass = (new () => object) & { $expander?: string };

/** What an app is made of. */
export interface BootstrapOptions {
  components?: readonly ComponentClass[];
  /** Components take over the HTML of `renderToString`, and keep its nodes. */
  hydrate?: boolean;
  routes?: Routes;
  /** `'hash'` unless given. */
  routerMode?: RouterMode;
  /** In history mode, what comes before every path, such as `/shop`. */
  routerBase?: string;
  /** A new view starts at the top or at its anchor and takes the focus, and Back restores the position. */
  routerScroll?: boolean;
  /** Shows each new view in a view transition. */
  routerTransitions?: boolean;
  /** A named outlet inside a view keeps its own view until a route aims at it, as in nyaf. */
  routerKeepOutlets?: boolean;
  directives?: readonly DirectiveClass[];
  /** Only recorded: expanders are inlined at build time. */
  expanders?: readonly ExpanderClass[];
}

const members = {
  /** The expanders that `bootstrap` was given, by name. */
  TagExpander: /*#__PURE__*/ new Map<string, object>(),

  /** Once the document is parsed, defines the components and shows the route of the address. */
  bootstrap(options: BootstrapOptions = {}): void {
    const { components = [], routes, directives, expanders = [] } = options;
    for (const type of expanders) members.TagExpander.set(type.$expander!, new type());
    hydrate(options.hydrate);
    allowAsyncRenders();
    registerDirectives(directives);
    registerAll([...components]);
    if (!routes) return;
    if ('routerBase' in options) setRouterBase(options.routerBase);
    if ('routerScroll' in options) setRouterScroll(options.routerScroll);
    if ('routerTransitions' in options) setRouterTransitions(options.routerTransitions);
    if ('routerKeepOutlets' in options) setRouterKeepOutlets(options.routerKeepOutlets);
    startRouter(routes, options.routerMode);
  },

  /** Defines one component, at once. */
  register,

  /** The routes that the router was started with. */
  get routerConfig(): Routes {
    return router._routes ?? {};
  },

  /** The tags of the registered components, in upper case. */
  get registeredElements(): string[] {
    return registered.map((type) => type.$tag!.toUpperCase());
  },
};

/** An app that holds the whole object can do anything with it, so every kind of route has to work. */
function complete(): typeof routing & typeof members {
  allowNamedOutlets();
  allowRouteHooks();
  return Object.defineProperties(routing, Object.getOwnPropertyDescriptors(members)) as typeof routing & typeof members;
}

/** Starts an app, and is its handle on the router. */
export const GlobalProvider = /*#__PURE__*/ complete();
