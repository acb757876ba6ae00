// The router is this one object. What not every app needs is a part, which `startRoutes` is given.
import type { ComponentClass } from '../component/statics.js';
import { server } from '../platform.js';
import { track } from '../signals/watcher.js';
import type { Entries } from './entries.js';
import type { Match } from './match.js';
import type { Navigation, Outcome, Stage, Step, Work } from './navigation.js';
import type { Outlet } from './outlets.js';
import type { CurrentRoute, Route, Routes } from './types.js';

/** Some members of the router, which come with one option or one kind of route. */
export interface RouterPart {
  /** History mode's way from a URL to the app's address, and back. */
  _readAddress?(href: string): string | undefined;
  _root?(): string;
  /** What comes before every path in history mode, without a final slash. */
  _base?: string;

  /** The stages of `plan`, in their order. */
  _redirect?: Stage;
  _announce?: Stage;
  _guard?: Stage;
  _resolve?: Stage;
  _head?: Stage;
  /** Goes on with a navigation whose stage has thrown, or throws again. */
  _recover?(navigation: Navigation, error: unknown): Work<boolean>;
  _load?(route: Route, path: string): Work<ComponentClass | undefined>;
  _waiting?: {
    /** Goes on with `work` when `value` is there. Nothing if it is no promise. */
    _wait(navigation: Navigation, work: Work<Outcome>, value: unknown): Outcome | undefined;
    _abandon(navigation?: Navigation): void;
    /** `endWaiting`, after a navigation that has not shown its route. One that has failed has no outcome. */
    _endHydrating(vacate: (view: Element) => void, outcome?: Outcome): void;
  };

  _nesting?: {
    /** The views around the outlet `name`. Nothing if no view has it. `taken` names it and the outlets inside it. */
    _findOuter(navigation: Navigation, found: Match, name: string, taken: string[]): Work<Step[] | undefined>;
    /** Whether a view that is none of `steps` stays beside them. */
    _stays(view: Step, steps: Step[]): boolean;
  };
  _keepsOutlets?: boolean;

  _errors?: {
    _view: ComponentClass;
    _plan(navigation: Navigation, error: unknown): Work<boolean>;
    _createViews(navigation: Navigation): void;
  };

  _entries?: Entries;
  /** Whether all that the navigation would take off the page may go. */
  _mayLeave?(navigation: Navigation): boolean;
  _showTitle?(navigation: Navigation): void;
  _showMeta?(navigation: Navigation): void;
  _onShown?(navigation: Navigation): void;
  _animate?(commit: () => Outcome): Outcome;
  _scrolling?: {
    /** Called before the entry and the views change. The result is called afterwards. */
    _leave(navigation: Navigation): () => void;
    /** Runs `enter`, which moves to another history entry of the view that is showing. */
    _within(enter: () => void): void;
  };
}

export interface Router extends RouterPart {
  /** Undefined until the router is started. */
  _routes?: Routes;
  _context?: unknown;
  /** Whether the page's address has yet to be shown. */
  _isDue?: boolean;
  /** The only navigation that may still finish. */
  _newest?: Navigation;
  _pending?: CurrentRoute;
  /** Where the app is. */
  _shown?: Navigation;
  /** Whether the browser is at an entry that it has moved to by itself, and whose route has not been shown. */
  _isAway?: boolean;
  /** The page's own title, while a route's stands in for it. */
  _pageTitle?: string;
  /** The last click on a link that leads nowhere. */
  _idleClick?: Event;
  /** What each outlet shows, or will show once it is in the document. A view comes after the one around it. */
  _views: Map<string, Step>;
  /** The outlets that JSX has made. */
  _outlets: Set<Pick<WeakRef<Outlet>, 'deref'>>;
  /** The names of the outlets in all the JSX that has been loaded, rendered or not. Those of one class are one list. */
  _declared: string[][];
}

/** The page's router. Renders track it as a whole. */
export const router: Router = { _views: /*#__PURE__*/ new Map(), _outlets: /*#__PURE__*/ new Set(), _declared: [] };

/** On a server, each request has a router of its own, with the routes and parts of the app's. */
export function currentRouter(): Router {
  return server?._router() ?? router;
}

/** Where the app is. A render that asks follows it. */
export function shownNavigation(): Navigation | undefined {
  track(router);
  return currentRouter()._shown;
}
