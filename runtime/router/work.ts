import { fresh } from '../dom/site.js';
import { taking } from '../platform.js';
import { endWaiting } from '../hydrate/views.js';
import { observe } from '../signals/watcher.js';
import { isThenable } from '../values.js';
import { routeHooks } from './features.js';
import { restoreEntry } from './history.js';
import { vacate } from './outlets.js';

/** Whether a navigation has shown its route. */
export type Outcome = boolean | Promise<boolean>;

/** Like an async function with `yield` for `await`, but it waits only for a promise, and ends where it is overtaken. */
export type Work<Result> = Generator<unknown, Result, unknown>;

/** Counts the navigations. Only the newest may finish. */
export let newest = 0;

/** Ends the wait of the newest navigation, if that has had to wait. */
export let stopWaiting: (() => void) | undefined;

/** Drops the navigation that is under way, and gives the number of the next. */
export function abandon(): number {
  stopWaiting?.();
  stopWaiting = undefined;
  routeHooks?._abort();
  return ++newest;
}

/** Runs a part of navigation `turn`, as no part of a render that is under way. A failure undoes Back or Forward. */
export function proceed(turn: number, part: () => Outcome): Outcome {
  let outcome;
  try {
    return (outcome = turn == newest && observe(undefined, () => fresh(part)));
  } finally {
    if (!outcome && turn == newest) restoreEntry();
    if (taking && !outcome && turn == newest) endWaiting(vacate);
  }
}

/** Runs `work` as navigation `turn`. */
export function perform(turn: number, work: Work<Outcome>, resume = (): IteratorResult<unknown, Outcome> => work.next()): Outcome {
  return proceed(turn, () => {
    const { done, value } = resume();
    if (done) return value;
    const goOn = (result?: unknown): Outcome => perform(turn, work, () => work.next(result));
    if (!isThenable(value)) return goOn(value);
    return new Promise((resolve, reject) => {
      if (turn == newest) stopWaiting = resolve as () => void;
      value.then(resolve, reject);
    }).then(goOn, (error) => perform(turn, work, () => work.throw(error)));
  });
}
