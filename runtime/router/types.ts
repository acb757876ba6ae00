/* eslint-disable @typescript-eslint/no-explicit-any */
import type { HttpError, Redirect } from './outcomes.js';

/** A `@CustomElement` class. */
export type ViewClass = new (...args: any[]) => HTMLElement;

/** Hash addresses (`#/about`) or plain ones (`/about`). */
export type RouterMode = 'hash' | 'history';

/** What a path shows. It needs `component` or `load`, unless it always leads elsewhere. */
export interface Route {
  component?: ViewClass;
  /** Gives the component as a module's default export, on first use. */
  load?: () => Promise<{ default: ViewClass }>;
  /** The outlet's name; without one, the default outlet. */
  outlet?: string;
  /** Becomes `GlobalProvider.route.data`. Its `title` is the page's title. */
  data?: Record<string, any>;
  /** From a parameter's name to the prop that gets it. */
  map?: Record<string, string>;
  /** Makes a new element even if the component is showing already. */
  forced?: boolean;
  /** The path or the URL to go to instead. A `:name` in it stands for that parameter. */
  redirect?: string;
  /** Decides whether the route may show: `true`, `false`, or the path or URL to go to instead. */
  guard?: (route: CurrentRoute) => GuardAnswer | PromiseLike<GuardAnswer>;
  /** Gives props for the view, which waits for them. `signal` aborts when they are no longer needed. */
  resolve?: (route: CurrentRoute, signal: AbortSignal) => ViewProps | void | PromiseLike<ViewProps | void>;
  /** Gives the page's title and meta tags while the route shows. `props` are those of the view. */
  head?: (props: any, route: CurrentRoute) => Head | undefined;
}

/** What a route puts into the page's head. */
export interface Head {
  title?: string | null | undefined;
  /** From a name, or an `og:` property, to its content. */
  meta?: Record<string, string | null | undefined> | undefined;
}

/** The options of `navigateRoute`. */
export interface NavigateOptions {
  /** Makes no history entry. */
  replace?: boolean | undefined;
  /** The outlet to show the view in, in place of its route's own. */
  outlet?: string | undefined;
}

/** The props of the `errorView`. */
export interface ErrorProps {
  status: number;
  message: string;
}

/** nyaf's other name for `Route`. */
export type RouteDefinition = Route;

/** From a path pattern to its route. */
export type Routes = Record<string, Route>;

/** One parameter, as a view finds it in `data.routeParams`. */
export interface IRouterParams {
  parameter: string;
  optional: boolean;
  /** The position of its segment in the pattern, from 0. */
  start: number;
  value: string;
}

/** A view's `data.routeParams`. */
export type RouteParams = IRouterParams[];

/** Where the app is. */
export interface CurrentRoute {
  /** The path, still encoded, without the query. Letters and digits are never escaped in it. */
  path: string;
  /** The decoded parameters. An optional one that is absent has no key. */
  params: Record<string, string>;
  query: URLSearchParams;
  data: Record<string, any>;
  /** What `bootstrap` was given as `context`; on a server, the context of the request. */
  context: any;
}

/** `navigate` and `navigated`. The `detail` is the path. */
export interface RouterEvent extends CustomEvent<string> {
  /** Where the navigation leads. */
  route: CurrentRoute;
  /** On `navigate`, true does what `preventDefault()` does. */
  cancel?: boolean;
}

type RouterEventName = 'navigate' | 'navigated';

/** The target of the router's events. */
export type RouterAction = {
  addEventListener(type: RouterEventName, listener: (event: RouterEvent) => unknown, options?: boolean | AddEventListenerOptions): void;
  removeEventListener(type: RouterEventName, listener: (event: RouterEvent) => unknown, options?: boolean | EventListenerOptions): void;
} & EventTarget;

/** Any object but a promise, whose result has to be checked too. */
type ViewProps = object & { then?: never };

type GuardAnswer = boolean | string | Redirect | HttpError;
