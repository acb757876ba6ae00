// The route keys `redirect`, `guard` and `resolve`.
import { DEV } from '../env.js';
import { type Bag, isObject, isThenable } from '../values.js';
import { installRouteHooks } from './features.js';
import { describe, type Destination, type Match } from './match.js';
import { loadSteps, type Step } from './resolve.js';
import { keptViews } from './show.js';
import type { Route } from './types.js';
import { homeOf, RESOLVED, type ViewElement } from './view.js';
import type { Work } from './work.js';

/** What a route's `resolve` has given, and what that depends on. */
export interface Resolved {
  _props?: Bag;
  _source: Route;
  _params: string;
  /** The query, if `resolve` has read it. */
  _query?: string;
}

/** A path may come twice, as after a silent sign-in, so only the number of redirects tells a loop. */
const MAX_REDIRECTS = 20;

/** Aborts the calls of `resolve` that the newest navigation waits for. */
let controller: AbortController | undefined;

/** The address that the route's `redirect` leads to. It keeps the query and the anchor, unless it has its own. */
export function redirectOf({ _address: address, _path: path, _found: [{ redirect }, params] }: Destination, trail: string[]): string | undefined {
  if (trail.push(path) > MAX_REDIRECTS + 1) {
    const end = trail.findIndex((each, index) => trail.indexOf(each) < index);
    const paths = trail.slice(0, end + 1 || undefined).join(' -> ');
    throw Error(DEV ? `enbind: a loop of redirects was stopped: ${paths}. Check the redirect and guard of these routes.` : 'Redirect loop ' + paths);
  }
  if (redirect == null) return undefined;
  const target = redirect.replace(/\/:([^/?#]+)(\?(?=\/|$))?/g, (_, name) => {
    const value = params.find(({ parameter }) => parameter == name)?.value;
    return value ? '/' + encodeURIComponent(value) : '';
  });
  return /[?#]/.test(target) ? target : target + address.replace(/^[^?#]*/, '');
}

/** Asks the guards of `matches` in turn, and gives the first answer that is not a yes. */
export function* askGuards(destination: Destination, matches: Match[]): Work<string | boolean> {
  for (const found of matches) {
    const { guard } = found[0];
    const answer = !guard || (yield guard(describe(destination, found)));
    if (DEV && answer === undefined) console.warn(`enbind: a guard gave no answer for ${destination._path}, which refuses it. Return true, false or a path.`);
    if (!answer) return false;
    if (typeof answer == 'string') return answer;
  }
  return true;
}

/** Calls `resolve` for a step, unless the view that is kept has its props already. Gives a promise if it has to wait. */
export function resolveProps(destination: Destination, step: Step, signal: AbortSignal, kept?: ViewElement): PromiseLike<void> | void {
  const found = step[2];
  if (!found?.[0].resolve) return;
  const [route, params, pattern] = found;
  const { _path: path, _query: query = '' } = destination;
  const key = JSON.stringify([params, pattern.includes('**') && path]);
  const last = kept?.[RESOLVED];
  if (last?._source == route && last._params == key && (last._query ?? query) == query) {
    // The view may have changed them since.
    const current = Object.keys(last._props ?? {}).map((name) => [name, homeOf(kept!, name)[name]]);
    step[3] = { ...last, _props: Object.fromEntries(current) };
    return;
  }

  const resolved: Resolved = (step[3] = { _source: route, _params: key });
  const described = describe(destination, found);
  const watched = {
    ...described,
    get query() {
      resolved._query = query;
      return described.query;
    },
  };
  const take = (props: unknown): void => {
    if (DEV && props != null && (!isObject(props) || Array.isArray(props))) throw TypeError(`enbind: resolve must give an object of props for ${path}, such as { items }.`);
    resolved._props = props as Bag | undefined;
  };
  const result = route.resolve!(watched, signal);
  return isThenable(result) ? Promise.resolve(result).then(take) : take(result);
}

function abort(): void {
  controller?.abort();
}

function* resolveAll(destination: Destination, steps: Step[]): Work<void> {
  const kept = keptViews(steps);
  const own = (controller = new AbortController());
  const waits: unknown[] = [];
  try {
    steps.forEach((step, index) => waits.push(resolveProps(destination, step, own.signal, kept[index])));
    yield waits.some(isThenable) && Promise.all(waits);
  } catch (error) {
    // The first failure is the one to report. The other calls are aborted, and may reject for that.
    Promise.allSettled(waits);
    own.abort();
    throw error;
  }
  controller = undefined;
}

function* prepare(destination: Destination, outlet?: string): Work<Step[] | string | false> {
  // The default outlet is inside no view, so the only guard there is can be asked before any code is loaded.
  const isOutermost = !(outlet ?? destination._found[0].outlet);
  let steps = isOutermost ? undefined : yield* loadSteps(destination, outlet);
  const outer = steps?.slice(0, -1).flatMap(([, , found]) => (found ? [found] : [])) ?? [];
  const answer = yield* askGuards(destination, [...outer, destination._found]);
  if (answer !== true) return answer;
  steps ??= yield* loadSteps(destination, outlet);
  yield* resolveAll(destination, steps);
  return steps;
}

/** Called where a route has, or may have, one of the three keys. */
export function allowRouteHooks(): void {
  installRouteHooks({ _redirect: redirectOf, _prepare: prepare, _abort: abort });
}
