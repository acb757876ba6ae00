// The hooks of the router, which work as those of the core in ../hooks.ts do.
import type { Destination, Match } from './match.js';
import type { Step } from './resolve.js';
import type { Route } from './types.js';
import type { ViewElement } from './view.js';
import type { Outcome, Work } from './work.js';

/** The route keys `redirect`, `guard` and `resolve`. */
interface RouteHooks {
  /** The address that the route leads on to, if any. `trail` collects the paths of one navigation. */
  _redirect(destination: Destination, trail: string[]): string | undefined;
  /** The views with their props, or what a guard has said against them. */
  _prepare(destination: Destination, outlet?: string): Work<Step[] | string | false>;
  _abort(): void;
}

/** `guardLeaving` */
interface Leaving {
  /** Whether everything that showing `steps` would remove may go. */
  _allows(steps: Step[]): boolean;
  _onStart(): void;
}

/** `routerScroll` */
interface Scrolling {
  /** Called before the entry and the views change. The result is called afterwards, with the innermost view. */
  _leave(destination: Destination): (view?: ViewElement) => void;
  /** Runs `enter`, which moves to another history entry of the view that is showing. */
  _within(enter: () => void): void;
}

type FindOuter = (name: string, found: Match, path: string, taken: string[], isChosen: boolean) => Step[] | Route | undefined;

type Animate = (commit: () => Outcome) => Outcome;

export let findOuter: FindOuter | undefined;
export const installFindOuter = (hook: typeof findOuter): unknown => (findOuter = hook);

export let routeHooks: RouteHooks | undefined;
export const installRouteHooks = (hook: typeof routeHooks): unknown => (routeHooks = hook);

export let leaving: Leaving | undefined;
export const installLeaving = (hook: typeof leaving): unknown => (leaving = hook);

export let scrolling: Scrolling | undefined;
export const installScrolling = (hook: typeof scrolling): unknown => (scrolling = hook);

export let animate: Animate | undefined;
export const installAnimate = (hook: typeof animate): unknown => (animate = hook);

export let keepsOutlets: boolean | undefined;
export let hasRoutes: boolean | undefined;

/** `routerKeepOutlets` */
export function setRouterKeepOutlets(isOn?: boolean): void {
  keepsOutlets = isOn;
}

export function noteRoutes(): void {
  hasRoutes = true;
  leaving?._onStart();
}
