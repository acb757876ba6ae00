import { register } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import { findOuter } from './features.js';
import type { Resolved } from './hooks.js';
import type { Destination, Match } from './match.js';
import { expectOutlet } from './outlets.js';
import type { Route } from './types.js';
import type { Work } from './work.js';

/** One view of a navigation. Without a match, it is one that is showing and stays as it is. */
export type Step = [outlet: string, type: ComponentClass, found?: Match, resolved?: Resolved];

/** The components of lazy routes. */
const loaded = /*#__PURE__*/ new WeakMap<Route, ComponentClass>();

export function typeOf([route]: Match): ComponentClass | undefined {
  return route.component ?? loaded.get(route);
}

/**
 * The views that show a match, the outermost first; or a lazy route, which has to be loaded before they can be known.
 * It changes nothing, so a failure leaves the page whole. `inner` names the outlets of the views inside this one.
 */
export function resolve(found: Match, path: string, chosen?: string, inner: string[] = []): Step[] | Route {
  const name = chosen ?? found[0].outlet ?? '';
  const type = typeOf(found);
  if (!type) return found[0].load ? found[0] : [];

  // The default outlet is never inside a view.
  const outer = name ? findOuter?.(name, found, path, [...inner, name], !!chosen) : undefined;
  if (!outer) expectOutlet(name, type);
  return !outer || Array.isArray(outer) ? [...(outer ?? []), [name, type, found]] : outer;
}

/** The views that show `destination`, the outermost first, with the lazy ones loaded. */
export function* loadSteps({ _found: found, _path: path }: Destination, outlet?: string): Work<Step[]> {
  let next;
  while (!Array.isArray((next = resolve(found, path, outlet)))) yield load(next, path);
  return next;
}

async function load(route: Route, path: string): Promise<void> {
  try {
    const type = (await route.load!()).default;
    if (DEV && !type) throw Error('its module has no default export');
    register(type);
    loaded.set(route, type);
  } catch (cause) {
    throw Error(DEV ? `enbind: the view for ${path} failed to load: ${cause}` : `Cannot load ${path}: ${cause}`, { cause });
  }
}
