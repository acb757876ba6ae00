import { register } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import { segmentsOf } from './address.js';
import { router } from './current.js';
import type { Resolved } from './hooks.js';
import { type Destination, match, type Match } from './match.js';
import { declared, expectOutlet, findOutlet, views } from './outlets.js';
import type { Route } from './types.js';
import type { ViewElement } from './view.js';
import type { Work } from './work.js';

/** One view of a navigation. Without a match, it is one that is showing and stays as it is. */
export type Step = [outlet: string, type: ComponentClass, found?: Match, resolved?: Resolved];

/** The components of lazy routes. */
const loaded = /*#__PURE__*/ new WeakMap<Route, ComponentClass>();

function typeOf([route]: Match): ComponentClass | undefined {
  return route.component ?? loaded.get(route);
}

/** The views around `node`, across shadow roots, the outermost first. */
function viewsAround(node?: Node): Step[] {
  if (!node) return [];
  const own = [...views].filter(([, view]) => view == node).map(([name]): Step => [name, (node as ViewElement).constructor]);
  return [...viewsAround(node.parentNode ?? (node as ShadowRoot).host), ...own];
}

/** The routes that `path` leads through, the longest first. */
function prefixesOf(path: string): Match[] {
  return segmentsOf(path)
    .map((_, length, segments) => match(segments.slice(0, length).join('/')))
    .filter((prefix): prefix is Match => !!prefix && !prefix[2].includes('**'))
    .reverse();
}

/**
 * The views that show a match, the outermost first; or a lazy route, which has to be loaded before they can be known.
 * It changes nothing, so a failure leaves the page whole. `inner` names the outlets of the views inside this one.
 */
function resolve(found: Match, path: string, chosen?: string, inner: string[] = []): Step[] | Route {
  const name = chosen ?? found[0].outlet ?? '';
  const type = typeOf(found);
  if (!type) return found[0].load ? found[0] : [];

  const taken = [...inner, name];
  const element = findOutlet(name);
  // The default outlet is never inside a view.
  const around = name ? viewsAround(element) : [];
  let holder: Match | undefined;

  if (name && (around.length || !element)) {
    const isFree = ([route]: Match): boolean => !!(route.component ?? route.load) && !taken.includes(route.outlet ?? '');
    const holds = (other: Match): boolean | undefined => typeOf(other)?.$outlets?.includes(name);
    const isLazy = (other: Match): boolean => !typeOf(other);
    const prefixes = prefixesOf(path).filter(isFree);
    const others = Object.values(router._routes!).map((route): Match => [route, found[1], '']).filter(isFree);
    // The view that has the outlet now stays, unless the path leads through a route other than the start.
    const stays = element && (chosen || !prefixes.some(([, , pattern]) => segmentsOf(pattern).length));
    holder = prefixes.find((prefix) => holds(prefix) || isLazy(prefix));
    // An outlet that no view declares is in a child component, or in a view that is not loaded yet.
    if (!stays) holder ??= others.find(holds) ?? (element || declared.includes(name) ? prefixes[0] : others.find(isLazy));
  }

  if (!holder) expectOutlet(name, type);
  const outer = holder ? resolve(holder, path, undefined, taken) : around;
  return Array.isArray(outer) ? [...outer, [name, type, found]] : outer;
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
