// Named outlets, which may be inside the view of another route.
import type { ComponentClass } from '../component/statics.js';
import { segmentsOf } from './address.js';
import { router, type RouterPart } from './current.js';
import { entries } from './entries.js';
import { extendHandle } from './handle.js';
import { loaded } from './lazy.js';
import { match, type Match } from './match.js';
import type { Navigation, Step, Work } from './navigation.js';
import { findOutlet } from './outlets.js';
import { stepsOf } from './plan.js';

function typeOf([route]: Match): ComponentClass | undefined {
  return route.component ?? loaded.get(route);
}

/** The views around `node`, across shadow roots, the outermost first. */
function viewsAround(node?: Node): Step[] {
  if (!node) return [];
  return [...viewsAround(node.parentNode ?? (node as ShadowRoot).host), ...[...router._views.values()].filter((view) => view._element == node)];
}

/** The routes that `path` leads through, the longest first. */
function prefixesOf(path: string): Match[] {
  return segmentsOf(path)
    .map((_, length, segments) => match(segments.slice(0, length).join('/')))
    .filter((prefix): prefix is Match => !!prefix && !prefix[2].includes('**'))
    .reverse();
}

function* findOuter(navigation: Navigation, found: Match, name: string, taken: string[]): Work<Step[] | undefined> {
  const element = findOutlet(name);
  const around = viewsAround(element);
  if (element && !around.length) return around;

  const isFree = ([route]: Match): boolean => !!(route.component ?? route.load) && !taken.includes(route.outlet ?? '');
  const holds = (other: Match): boolean | undefined => typeOf(other)?.$outlets?.includes(name);
  const holdsNow = (other: Match): boolean => typeOf(other) == around.at(-1)?._type;
  const isBeside = ([{ outlet }]: Match): boolean => router._declared.some((names) => names.includes(name) && names.includes(outlet!));
  const isLazy = (other: Match): boolean => !typeOf(other);
  const prefixes = prefixesOf(navigation._path).filter(isFree);
  const others = Object.values(router._routes!).map((route): Match => [route, found[1], '']).filter(isFree);
  const isChosen = found == navigation._found && !!navigation._outlet;
  // The view that has the outlet now stays, unless the path leads through a route other than the start.
  const stays = element && (isChosen || !prefixes.some(([, , pattern]) => segmentsOf(pattern).length));
  let holder = prefixes.find((prefix) => holds(prefix) || isLazy(prefix));
  if (!stays) {
    // An outlet that no view declares is in a child component, or in a view that is not loaded yet.
    const candidates = prefixes.filter((prefix) => !isBeside(prefix));
    const rival = candidates.find(([route]) => (route.outlet ?? '') == around.at(-1)?._outlet);
    holder ??= others.find(holds) ?? (rival && holdsNow(rival) ? rival : element || router._declared.flat().includes(name) ? candidates[0] : others.find(isLazy));
  }
  if (!holder) return element && around;
  if (!isLazy(holder)) return yield* stepsOf(navigation, holder, taken);
  yield* router._load!(holder[0], navigation._path);
  return yield* findOuter(navigation, found, name, taken);
}

/** The address decides what is inside a view. Outlets side by side in the page's frame are independent. */
function stays(view: Step, steps: Step[]): boolean {
  if (steps.some((step) => step._outlet == view._outlet)) return steps.some((step) => step._element == view._element);
  if (!view._holder) return steps.length > 0;
  const holder = [...router._views.values()].find((other) => other._element == view._holder);
  return !!router._keepsOutlets && !!holder && stays(holder, steps);
}

export const namedOutlets: RouterPart = { _nesting: { _findOuter: findOuter, _stays: stays }, _entries: entries };

/** For a call of `navigateRoute` that may name an outlet. */
export const handleWithOutlets = /*#__PURE__*/ extendHandle({}, namedOutlets);
