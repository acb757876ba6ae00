import { DEV } from '../env.js';
import { pageHref } from './address.js';
import { router } from './current.js';
import type { RouterMode } from './types.js';

/** What comes before every path in history mode, without a final slash. */
let base = '';

function readPath(href: string): string | undefined {
  const root = location.origin + base;
  const rest = href.slice(root.length);
  if (href.startsWith(root) && /^([/?#]|$)/.test(rest)) return rest;
}

export function setRouterMode(mode: RouterMode): void {
  if (DEV && mode != 'hash' && mode != 'history') throw Error(`enbind: routerMode is 'hash' or 'history', not '${mode}'.`);
  router._read = mode == 'history' ? readPath : undefined;
}

/** `routerBase` */
export function setRouterBase(prefix = ''): void {
  // The parser encodes it as the browser does an address. The host is never used.
  base = new URL(prefix, 'http://localhost').pathname.replace(/\/+$/, '');
}

/** The URL of an address. It is joined as text: as a relative URL, a path could name another host. */
export function hrefOf(address: string): string {
  return new URL((router._read ? location.origin + base : pageHref() + '#') + address.replace(/^#?[/\\]*/, '/')).href;
}
