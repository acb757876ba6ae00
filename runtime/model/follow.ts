import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { type Job, MAX_ROUNDS, nextOrder, schedule } from '../signals/scheduler.js';
import { hasChanged, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { observe, run } from '../signals/watcher.js';
import { weakObserver } from '../signals/weak.js';

/**
 * Calls `listener` when `read` gives something else than before, or something that has changed inside.
 * It lasts as long as `owner`, which what it reads does not keep alive.
 */
export function follow(owner: Set<Job>, read: () => unknown, listener: () => void, isBatched?: boolean): { remove(): void } {
  const observeWeakly = weakObserver(() => job._notify(job));
  let value: unknown;
  let snapshot: Snapshot | undefined;
  let depth = 0;
  const job: Job = {
    _order: nextOrder(),
    _rounds: 0,
    _sources: [],
    // One call of `splice` is many writes, so a change inside waits for the last of them.
    _notify: () => (isBatched || Object.is(observe(undefined, read), value) ? schedule : run)(job),
    _run() {
      if (!owner.has(job)) return;
      const isChange = snapshot && (!Object.is(observe(undefined, read), value) || observe(undefined, () => hasChanged(snapshot!)));
      snapshot = observeWeakly(() => takeSnapshot((value = read())));
      if (!isChange) return;
      const { _rounds: rounds } = job;
      if (rounds >= MAX_ROUNDS) job._rounds = 0;
      if (depth + rounds >= MAX_ROUNDS) throw Error(DEV ? 'enbind: a subscriber of a view model keeps changing its own field and was stopped after 100 rounds.' : 'Subscriber loops');
      depth++;
      observe(undefined, () => attempt(listener));
      depth--;
    },
  };
  owner.add(job);
  run(job);
  return { remove: () => void owner.delete(job) };
}
