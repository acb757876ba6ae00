// A navigation in the browser: its plan, the question before leaving, and its commit.
import { endWaiting } from '../hydrate/views.js';
import { taking } from '../platform.js';
import { observe } from '../signals/watcher.js';
import { commit } from './commit.js';
import { router } from './current.js';
import { restoreAddress } from './history.js';
import type { Intent, Navigation, Outcome, Work } from './navigation.js';
import { vacate } from './outlets.js';
import { plan } from './plan.js';

/** Runs a part of a navigation, as no part of a render that is under way. A failure undoes Back or Forward. */
function proceed(navigation: Navigation, part: () => Outcome): Outcome {
  let outcome;
  try {
    return (outcome = navigation == router._newest && observe(undefined, part));
  } finally {
    if (!outcome && navigation == router._newest) {
      restoreAddress();
      if (taking) (router._waiting?._endHydrating ?? endWaiting)(vacate, outcome);
    }
  }
}

/** Runs `work` for as long as no newer navigation has begun. */
export function perform(navigation: Navigation, work: Work<Outcome>, resume = (): IteratorResult<unknown, Outcome> => work.next()): Outcome {
  return proceed(navigation, () => {
    const { done, value } = resume();
    return done ? value : (router._waiting?._wait(navigation, work, value) ?? perform(navigation, work, () => work.next(value)));
  });
}

function* travel(navigation: Navigation): Work<Outcome> {
  // Asked last, so that it is asked once, and about all that the user has entered meanwhile.
  if (!(yield* plan(navigation)) || router._mayLeave?.(navigation) == false) return false;
  const finish = (): Outcome => proceed(navigation, () => commit(navigation));
  return router._animate && router._shown ? router._animate(finish) : finish();
}

/** Drops the navigation that is under way, in favour of `next`. */
export function abandon(next?: Navigation): void {
  router._waiting?._abandon(router._newest);
  router._newest = next;
}

/** Shows an address, at once unless something has to be waited for. Gives false if it was refused or overtaken. */
export function navigate(intent: Intent): Outcome {
  const navigation = intent as Navigation;
  abandon(navigation);
  return perform(navigation, travel(navigation));
}
