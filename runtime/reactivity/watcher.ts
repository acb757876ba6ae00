import { attempt } from '../errors.js';
import { entry } from '../values.js';

/** Something that wants to hear when what it has read changes. */
export interface Watcher {
  /** Called synchronously, by the write. */
  _notify(watcher: this): void;
  /** The reader sets that this watcher is in. */
  _sources: Set<Watcher>[];
}

const readers = new WeakMap<object, Map<unknown, Set<Watcher>>>();

/** The watcher that reads are put down to. */
export let active: Watcher | undefined;

export function setActive(watcher?: Watcher): void {
  active = watcher;
}

/** Notes that the active watcher has read `key` of `target`. */
export function track(target: object, key?: unknown): void {
  if (active) {
    const watchers = entry(entry(readers, target, () => new Map()), key, () => new Set());
    if (!watchers.has(active)) active._sources.push(watchers.add(active));
  }
}

/** Tells every watcher that has read `key` of `target`. */
export function trigger(target: object, key?: unknown): void {
  // A copy, because a watcher that reads again at once joins the set again.
  for (const watcher of [...(readers.get(target)?.get(key) ?? [])]) watcher._notify(watcher);
}

/** Makes `watcher` forget all that it has read. */
export function release(watcher: Watcher): void {
  for (const watchers of watcher._sources.splice(0)) watchers.delete(watcher);
}

/** Runs `read` with its reads put down to `watcher`, or to nobody. */
export function observe<Result>(watcher: Watcher | undefined, read: () => Result): Result {
  const outer = active;
  active = watcher;
  try {
    return read();
  } finally {
    active = outer;
  }
}

/** Runs `job` now, with its reads put down to it. Its failure stops nothing else. */
export function run<Job extends Watcher & { _run(job: Job): void }>(job: Job): void {
  const outer = active;
  active = job;
  attempt(() => job._run(job));
  active = outer;
}

/** How many watchers have read `key` of `target`. */
export function countReaders(target: object, key: unknown): number {
  return readers.get(target)?.get(key)?.size ?? 0;
}
