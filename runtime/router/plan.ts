// Works out what an address shows, in a browser and on a server alike. It changes nothing on the page.
import { DEV } from '../env.js';
import { server } from '../platform.js';
import { addressOf, partsOf } from './address.js';
import { currentRouter, router } from './current.js';
import { describe, match, type Match } from './match.js';
import type { Navigation, Step, Work } from './navigation.js';
import { expectOutlet } from './outlets.js';

/** Fills in where the navigation leads. The start needs no route: without one, it shows no view. */
export function locate(navigation: Navigation): void {
  const address = addressOf(navigation._href);
  const [path, query] = partsOf((navigation._address = address ?? ''));
  const found = address == null ? undefined : match(path);
  navigation._path = path;
  navigation._query = query;
  navigation._route = describe((navigation._found = found ?? [{}, [], '']), path, query);
  navigation._isLost = !found && (address == null || path != '/');
}

function noRoute({ _href: href, _path: path }: Navigation): Error {
  if ((DEV || server) && addressOf(href) == null) return Error(`enbind: ${href} is outside the app's routerBase.`);
  return Error(DEV ? `enbind: no route matches ${path}. Add one, or the fallback '**'.` : 'No route ' + path);
}

/** A step inside `holder`. It keeps the element that is showing, if that is of its class and all around it are kept. */
export function stepOf(outlet: string, type: Step['_type'], found: Match, holder?: Step, isForced?: boolean): Step {
  const old = router._views.get(outlet);
  const isKept = old?._type == type && !isForced && old._holder == holder?._element && (!holder || holder._element);
  return { ...(isKept && old), _outlet: outlet, _type: type, _found: found };
}

/** The views that show `found`, the outermost first. `inner` names the outlets of the views inside this one. */
export function* stepsOf(navigation: Navigation, found: Match, inner?: string[]): Work<Step[]> {
  const [route] = found;
  const name = (inner ? undefined : navigation._outlet) ?? route.outlet ?? '';
  const type = route.component ?? (router._load && (yield* router._load(route, navigation._path)));
  if (!type) return [];
  // The default outlet is never inside a view.
  const outer = name && router._nesting ? yield* router._nesting._findOuter(navigation, found, name, [...(inner ?? []), name]) : undefined;
  if (!outer) expectOutlet(name, type);
  return [...(outer ?? []), stepOf(name, type, found, outer?.at(-1), route.forced && !inner && !navigation._isReload)];
}

export function* findViews(navigation: Navigation): Work<void> {
  navigation._steps ??= yield* stepsOf(navigation, navigation._found);
}

/** Gives the navigation its views with their props. False if it is refused. */
export function* plan(navigation: Navigation): Work<boolean> {
  const own = currentRouter();
  try {
    locate(navigation);
    if (navigation._isLost) throw noRoute(navigation);
    for (const stage of [own._redirect, own._announce, own._guard, findViews, own._resolve, own._head]) {
      if (stage && (yield yield* stage(navigation)) === false) return false;
    }
    return true;
  } catch (error) {
    if (!own._recover) throw error;
    return yield* own._recover(navigation, error);
  }
}
