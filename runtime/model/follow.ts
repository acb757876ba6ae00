import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { type Job, MAX_ROUNDS, nextOrder, queue, schedule } from '../signals/scheduler.js';
import { hasChanged, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { observe, release, run } from '../signals/watcher.js';

/** Calls `listener` when `read` gives something else than before, or something that has changed inside. */
export function follow(read: () => unknown, listener: () => void, isBatched?: boolean): { remove(): void } {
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
      release(job);
      const isChange = snapshot && (!Object.is(read(), value) || hasChanged(snapshot));
      snapshot = takeSnapshot((value = read()));
      if (!isChange) return;
      if (depth + job._rounds >= MAX_ROUNDS) throw Error(DEV ? 'enbind: a subscriber of a view model keeps changing its own field and was stopped after 100 rounds.' : 'Subscriber loops');
      depth++;
      observe(undefined, () => attempt(listener));
      depth--;
    },
  };
  run(job);
  return {
    remove() {
      release(job);
      queue.delete(job);
    },
  };
}
