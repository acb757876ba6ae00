import type { CurrentRoute, Routes } from './types.js';

/** What the router reads of a URL, an anchor or `location`. */
export type Url = Pick<URL, 'href' | 'pathname' | 'search'>;

interface RouterState {
  /** Undefined until the router is started. */
  _routes?: Routes;
  _route?: CurrentRoute;
  /** The query of `_route` as the address has it. */
  _query?: string;
  /** History mode's way to find the path and query in a URL. */
  _read?: (url: Url) => string | undefined;
  /** The full router's way to show the browser's address. */
  _follow?: () => void;
}

/** Shared by the basic router, the full one and links. Renders track the object as a whole. */
export const router: RouterState = {};
