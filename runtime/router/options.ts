// The options that are no more than a value for the router.
import { DEV } from '../env.js';
import { transition } from '../transition.js';
import { router, type RouterPart } from './current.js';
import type { RouterMode } from './types.js';

function root(): string {
  return location.origin + (router._base ?? '');
}

function readPath(href: string): string | undefined {
  const rest = href.slice(root().length);
  if (href.startsWith(root()) && /^([/?#]|$)/.test(rest)) return rest;
}

/** Without a mode, that of an earlier `bootstrap` stays. */
export function routerMode(mode?: RouterMode): RouterPart {
  if (DEV && mode && mode != 'hash' && mode != 'history') throw Error(`enbind: routerMode is 'hash' or 'history', not '${mode}'.`);
  if (mode == 'history') return { _readAddress: readPath, _root: root };
  return mode ? { _readAddress: undefined, _root: undefined } : {};
}

export function routerBase(prefix = ''): RouterPart {
  // The parser encodes it as the browser does an address. The host is never used.
  return { _base: new URL(prefix, 'http://localhost').pathname.replace(/\/+$/, '') };
}

/** It comes before the components are defined, as their first render may read it. */
export function setContext(context: unknown): void {
  router._context = context;
}

export function routerKeepOutlets(isOn?: boolean): RouterPart {
  return { _keepsOutlets: isOn };
}

export function routerTransitions(isOn?: boolean): RouterPart {
  return { _animate: isOn ? transition : undefined };
}
