import { type DirectiveClass, registerDirectives } from './component/directives.js';
import { register, registerAll, registered } from './component/register.js';
import type { ComponentClass } from './component/statics.js';
import { hydrate } from './hydrate/hydrate.js';
import { router } from './router/current.js';
import { errorView } from './router/error-view.js';
import { eventMembers, routeEvents } from './router/events.js';
import { extendHandle, type routerHandle } from './router/handle.js';
import { routeHeads } from './router/head.js';
import { routeHooks } from './router/hooks.js';
import { lazyViews } from './router/lazy.js';
import { namedOutlets } from './router/nested.js';
import { routerBase, routerKeepOutlets, routerMode, routerTransitions, setContext } from './router/options.js';
import { routerScroll } from './router/scroll.js';
import { startRoutes } from './router/start.js';
import { loadingMembers } from './router/waiting.js';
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
  /** Becomes `route.context` in the browser. A server never uses it. */
  context?: unknown;
  /** Shows in the outlet when a route fails, with the props `status` and `message`. */
  errorView?: ComponentClass;
  directives?: readonly DirectiveClass[];
  /** Only recorded: expanders are inlined at build time. */
  expanders?: readonly ExpanderClass[];
}

const ROUTER_OPTIONS = { routerMode, routerBase, routerScroll, routerTransitions, routerKeepOutlets, errorView };

/** A later `bootstrap` does not end the hydration that an earlier one has asked for. */
const asked: { _hydrates?: boolean } = {};

const members = {
  /** The expanders that `bootstrap` was given, by name. */
  TagExpander: /*#__PURE__*/ new Map<string, object>(),

  /** Once the document is parsed, defines the components and shows the route of the address. */
  bootstrap(options: BootstrapOptions = {}): void {
    const { components = [], routes, directives, expanders = [] } = options;
    for (const type of expanders) members.TagExpander.set(type.$expander!, new type());
    hydrate((asked._hydrates ||= options.hydrate));
    if ('context' in options) setContext(options.context);
    registerDirectives(directives);
    registerAll([...components]);
    if (!routes) return;
    const parts = Object.entries(ROUTER_OPTIONS).filter(([name]) => name in options);
    startRoutes(routes, ...parts.map(([name, partOf]) => partOf(options[name as keyof BootstrapOptions] as never)));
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
function complete(): typeof routerHandle & typeof eventMembers & typeof loadingMembers & typeof members {
  extendHandle(eventMembers, routeEvents);
  extendHandle(loadingMembers);
  return extendHandle(members, lazyViews, routeHooks, routeHeads, namedOutlets) as ReturnType<typeof complete>;
}

/** Starts an app, and is its handle on the router. */
export const GlobalProvider = /*#__PURE__*/ complete();
