// The route key `resolve`.
import { DEV } from '../env.js';
import { taking } from '../platform.js';
import { type Bag, isObject, isThenable } from '../values.js';
import { router } from './current.js';
import { describe } from './match.js';
import type { Navigation, Resolved, Step, Work } from './navigation.js';
import { unlessOutcome } from './outcomes.js';
import { homeOf, subjectOf } from './view.js';

/** Calls `resolve` for a step, unless it has its props already. Gives a promise if it has to wait. */
function resolveStep(navigation: Navigation, step: Step, signal: AbortSignal): PromiseLike<void> | void {
  const { _path: path, _query: query = '' } = navigation;
  const { _found: found, _resolved: last, _element: element } = step;
  const [route] = found;
  const shown = router._views.get(step._outlet);
  const key = subjectOf(step, path);
  if (step == shown) return;
  if (last?._source == route && last._key == key && (last._query ?? query) == query) {
    if (last != shown?._resolved) return;
    // The view may have changed them since.
    last._props = Object.fromEntries(Object.keys(last._props ?? {}).map((name) => [name, homeOf(element!, name)[name]]));
    if (!navigation._isReload) return;
  }
  step._resolved = undefined;
  if (!route.resolve) return;

  const resolved: Resolved = { _source: route, _key: key };
  const take = (result: unknown): void => {
    const props = unlessOutcome(result);
    if (DEV && props != null && (!isObject(props) || Array.isArray(props))) throw TypeError(`enbind: resolve must give an object of props for ${path}, such as { items }.`);
    resolved._props = props as Bag | undefined;
    step._resolved = resolved;
  };
  const sent = taking && navigation._sent?.views[step._outlet];
  if (sent) {
    resolved._query = sent.query;
    return take(sent.props);
  }

  const fail = (error: unknown): never => {
    if (!signal.aborted) navigation._failed ??= step;
    throw error;
  };
  const described = describe(found, path, query);
  const watched = {
    ...described,
    get query() {
      resolved._query = query;
      return described.query;
    },
  };
  try {
    const result = route.resolve(watched, signal);
    return isThenable(result) ? Promise.resolve(result).then(take).catch(fail) : take(result);
  } catch (error) {
    fail(error);
  }
}

/** Each write to `document.title` makes a new one, also a write of the same text. */
function titleNode(): unknown {
  return document.head.querySelector('title')?.firstChild;
}

/** Runs the calls of all steps side by side. */
export function* resolveProps(navigation: Navigation): Work<void> {
  const steps = navigation._steps!;
  const controller = (navigation._controller = new AbortController());
  const waits: unknown[] = [];
  const [title, node] = [document.title, titleNode()];
  try {
    for (const step of steps) waits.push(resolveStep(navigation, step, controller.signal));
    yield waits.some(isThenable) && Promise.all(waits);
  } catch (error) {
    // The first failure is the one to report. The other calls are aborted, and may reject for that.
    Promise.allSettled(waits);
    controller.abort();
    throw error;
  }
  navigation._controller = undefined;

  // A title that `resolve` has set is that of its route: it comes with the commit, and goes with the route.
  const called = steps.findLast(({ _outlet: outlet, _resolved: resolved }) => resolved && resolved != router._views.get(outlet)?._resolved);
  if (called && (document.title != title || titleNode() != node)) {
    called._resolved!._title = document.title;
    document.title = title;
  }
  navigation._title = navigation._route.data.title ?? steps.findLast((step) => step._resolved?._title)?._resolved!._title;
}
