import type { HostedElement } from '../component/host.js';
import type { ComponentClass } from '../component/statics.js';
import type { SentRoute } from '../hydrate/protocol.js';
import type { Bag } from '../values.js';
import type { Match } from './match.js';
import type { HttpError } from './outcomes.js';
import type { CurrentRoute, Route } from './types.js';

/** Whether a navigation has shown its route. */
export type Outcome = boolean | Promise<boolean>;

/** Like an async function with `yield` for `await`, but it waits only for a promise, and ends where it is overtaken. */
export type Work<Result> = Generator<unknown, Result, unknown>;

/** One part of the plan for a navigation. False refuses the navigation. */
export type Stage = (navigation: Navigation) => Work<boolean | void>;

/** What a navigation is asked to do. */
export interface Intent {
  _href: string;
  /** The outlet that `navigateRoute` was given. */
  _outlet?: string;
  _replaces?: boolean;
  _isReload?: boolean;
}

/** One way to an address. `plan` fills it in. */
export interface Navigation extends Intent {
  _address: string;
  _path: string;
  /** The query as the address has it. */
  _query?: string;
  _found: Match;
  /** Whether no route has the address. */
  _isLost: boolean;
  _route: CurrentRoute;
  /** Its views, the outermost first. */
  _steps?: Step[];
  /** A title that is not that of the route's `data`. */
  _title?: string;
  _meta?: Record<string, string>;

  /** The paths that it has been at, for telling a loop of redirects. */
  _trail?: string[];
  /** Whether all guards have let it pass. */
  _isAdmitted?: boolean;
  /** The step whose guard or `resolve` has failed, and what the error view says. */
  _failed?: Step;
  _failure?: HttpError;
  /** What the server has found out for this address. */
  _sent?: SentRoute;
  /** These end its wait, and the calls of `resolve` that it waits for. */
  _stop?(): void;
  _controller?: AbortController;
}

/** What a route's `resolve` has given, and what that depends on. */
export interface Resolved {
  _props?: Bag;
  _source: Route;
  _key: string;
  /** The query, if `resolve` has read it. */
  _query?: string;
  /** What it has assigned to `document.title`. */
  _title?: string;
}

/** One view of a navigation. */
export interface Step {
  _outlet: string;
  _type: ComponentClass;
  _found: Match;
  _resolved?: Resolved;
  /** Until the commit, only a view that is kept has these: its element, that of the view around it, and the props that it was given. */
  _element?: ViewElement;
  _holder?: ViewElement;
  _props?: Bag;
}

export type ViewElement = HostedElement;
