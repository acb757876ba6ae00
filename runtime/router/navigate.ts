import { register } from '../component/register.js';
import { fresh } from '../dom/site.js';
import { DEV } from '../env.js';
import { observe } from '../reactivity/watcher.js';
import { router } from './current.js';
import { emit } from './events.js';
import { enter, restoreEntry } from './history.js';
import { type Destination, locate } from './match.js';
import { loaded, resolve, type Step } from './resolve.js';
import { createViews, showViews } from './show.js';
import type { Route } from './types.js';

type Outcome = boolean | Promise<boolean>;

/** Counts the navigations. Only the newest may finish. */
let newest = 0;
/** The number of the last navigation that had to load a view. */
let loading: number | undefined;
/** The title that the page has while no route gives one. */
let pageTitle: string | undefined;

/** Drops a navigation that is still loading. */
export function abandon(): number {
  return ++newest;
}

/** Whether the newest navigation is one that had to load a view. */
export function isLoading(): boolean {
  return loading == newest;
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

/** Runs a part of navigation `turn`, as no part of a render that is under way. A failure undoes Back or Forward. */
function proceed(turn: number, part: () => Outcome): Outcome {
  let outcome;
  try {
    return (outcome = turn == newest && observe(undefined, () => fresh(part)));
  } finally {
    if (!outcome && turn == newest) restoreEntry();
  }
}

function commit(turn: number, [route, , query]: Destination, steps: Step[], url: URL, outlet?: string): boolean {
  const last = router._route;
  let elements;
  try {
    // A view's constructor may read the route, and may redirect.
    router._route = route;
    elements = createViews(steps);
    if (turn != newest) return false;
    enter(url, outlet);
    router._query = query;
  } finally {
    if ((!elements || turn != newest) && router._route == route) router._route = last;
  }
  if (!last?.data.title) pageTitle = document.title;
  if (last?.data.title ?? route.data.title) document.title = route.data.title ?? pageTitle;
  showViews(steps, elements);
  // A view may have redirected when it was connected.
  if (router._route == route) emit('navigated', route);
  return true;
}

/** Shows `url`, at once unless a view has to be loaded. Gives false if it was cancelled or overtaken. */
export function navigate(url: URL, outlet?: string): Outcome {
  const turn = abandon();
  return proceed(turn, () => {
    const destination = locate(url);
    const [route, found] = destination;
    const finish = (): Outcome => {
      const steps = resolve(found, route.path, outlet);
      if (Array.isArray(steps)) return commit(turn, destination, steps, url, outlet);
      loading = turn;
      return load(steps, route.path).then(
        () => proceed(turn, finish),
        (error) =>
          proceed(turn, () => {
            throw error;
          }),
      );
    };
    return emit('navigate', route) && turn == newest && finish();
  });
}
