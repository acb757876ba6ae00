import type { Destination } from './match.js';
import type { Routes } from './types.js';

interface RouterState {
  /** Undefined until the router is started. */
  _routes?: Routes;
  /** Where the app is. */
  _shown?: Destination;
  /** The hash that the page had when that was shown. */
  _hash?: string;
  /** History mode's way to find the app's address in a URL. */
  _read?: (href: string) => string | undefined;
  /** The full router's way to show the browser's address. */
  _follow?: () => void;
}

/** Shared by the basic router, the full one and links. Renders track the object as a whole. */
export const router: RouterState = {};
