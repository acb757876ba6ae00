// Named outlets, which may be inside the view of another route.
import { segmentsOf } from './address.js';
import { router } from './current.js';
import { installFindOuter } from './features.js';
import { match, type Match } from './match.js';
import { declared, findOutlet, views } from './outlets.js';
import { resolve, type Step, typeOf } from './resolve.js';
import type { Route } from './types.js';
import type { ViewElement } from './view.js';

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
 * The views around the outlet `name`, or a lazy route to load first. Nothing if no view has the outlet. `taken` names
 * it and the outlets inside it. `isChosen` says that `navigateRoute` was given it.
 */
function findOuter(name: string, found: Match, path: string, taken: string[], isChosen: boolean): Step[] | Route | undefined {
  const element = findOutlet(name);
  const around = viewsAround(element);
  if (element && !around.length) return around;

  const isFree = ([route]: Match): boolean => !!(route.component ?? route.load) && !taken.includes(route.outlet ?? '');
  const holds = (other: Match): boolean | undefined => typeOf(other)?.$outlets?.includes(name);
  const isLazy = (other: Match): boolean => !typeOf(other);
  const prefixes = prefixesOf(path).filter(isFree);
  const others = Object.values(router._routes!).map((route): Match => [route, found[1], '']).filter(isFree);
  // The view that has the outlet now stays, unless the path leads through a route other than the start.
  const stays = element && (isChosen || !prefixes.some(([, , pattern]) => segmentsOf(pattern).length));
  let holder = prefixes.find((prefix) => holds(prefix) || isLazy(prefix));
  // An outlet that no view declares is in a child component, or in a view that is not loaded yet.
  if (!stays) holder ??= others.find(holds) ?? (element || declared.includes(name) ? prefixes[0] : others.find(isLazy));
  return holder ? resolve(holder, path, undefined, taken) : element && around;
}

/** Called where a route, or a call of `navigateRoute`, may name an outlet. */
export function allowNamedOutlets(): void {
  installFindOuter(findOuter);
}
