import { server } from '../platform.js';
import { active, run, type Watcher } from './watcher.js';

/** A watcher that does its work in a microtask, however many writes asked for it. */
export interface Job extends Watcher {
  _run(job: this): void;
  /** Lower runs first, so that a parent can update or remove a child before the child renders. */
  _order: number;
  /** How often the chain of jobs that asked for this run has turned back on itself. */
  _rounds: number;
}

/** The most rounds that a job may keep triggering itself for. */
export const MAX_ROUNDS = 100;

export const queue = new Set<Job>();

/** Settles when the queue is empty; undefined while nothing waits. */
export let flushing: Promise<void> | undefined;

let lastOrder = 0;

export function nextOrder(): number {
  return ++lastOrder;
}

export function schedule(job: Job): void {
  // Every cycle has a step that does not go down the order, and a long chain of children has none.
  const cause = active as Job | undefined;
  job._rounds = cause?._order ? cause._rounds + (job._order > cause._order ? 0 : 1) : 0;
  if (server && job._order > 0) server._adopt(job);
  queue.add(job);
  flushing ??= Promise.resolve().then(() => {
    while (queue.size) {
      for (const next of [...queue].sort((a, b) => a._order - b._order)) {
        if (queue.delete(next)) run(next);
      }
    }
    flushing = undefined;
  });
}
