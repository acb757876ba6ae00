// For navigations that wait: for a lazy view, a guard or data.
import { endWaiting, hasServerView } from '../hydrate/views.js';
import { server, taking } from '../platform.js';
import { track, trigger } from '../signals/watcher.js';
import { isThenable } from '../values.js';
import { router, type RouterPart } from './current.js';
import { extendHandle } from './handle.js';
import { enter } from './history.js';
import { navigate, perform } from './navigate.js';
import type { Navigation, Outcome, Work } from './navigation.js';
import { begin } from './start.js';
import type { CurrentRoute } from './types.js';

const PENDING = 'pending';

function setPending(route?: CurrentRoute): void {
  if (router._pending == route) return;
  router._pending = route;
  trigger(router, PENDING);
}

function wait(navigation: Navigation, work: Work<Outcome>, value: unknown): Outcome | undefined {
  if (!isThenable(value)) return;
  const resume = (next: () => IteratorResult<unknown, Outcome>): Outcome => {
    if (navigation == router._newest) setPending();
    // Where it has taken the place of the first navigation and fails, that one is due after all.
    if (router._isDue) begin();
    return perform(navigation, work, next);
  };
  return new Promise((resolve, reject) => {
    value.then(resolve, reject);
    navigation._stop = resolve as () => void;
    if (navigation == router._newest) setPending(navigation._route);
    else navigation._stop();
  }).then(
    (result) => resume(() => work.next(result)),
    (error) => resume(() => work.throw(error)),
  );
}

function abandon(navigation?: Navigation): void {
  setPending();
  navigation?._stop?.();
  navigation?._controller?.abort();
}

/** A refusal removes the server's views. After a failure they are the best that there is, and count as the route. */
function endHydrating(vacate: (view: Element) => void, outcome?: Outcome): void {
  if (!taking || router._isDue) return;
  if (outcome == null && !router._shown && hasServerView()) {
    router._shown = router._newest;
    enter(location.href);
  }
  endWaiting(router._shown ? undefined : vacate);
}

export const waiting: RouterPart['_waiting'] = { _wait: wait, _abandon: abandon, _endHydrating: endHydrating };

export const loadingMembers = {
  /** The route that is being waited for. A render that reads it follows it. */
  get pending(): CurrentRoute | undefined {
    track(router, PENDING);
    return router._pending;
  },

  /** Runs the current route's guard and `resolve` again. Resolves to false if the user is on the way elsewhere. */
  async reload(): Promise<boolean> {
    if (server || !router._shown || (router._pending && !router._newest!._isReload)) return false;
    return navigate({ _href: location.href, _outlet: router._shown._outlet, _isReload: true });
  },
};

export const handleWithLoading = /*#__PURE__*/ extendHandle(loadingMembers);
