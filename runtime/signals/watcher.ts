import { attempt } from '../errors.js';
import { server } from '../platform.js';
import { entry } from '../values.js';

/** Something that wants to hear when what it has read changes. */
export interface Watcher {
  /** Called synchronously, by the write. `source` is the set of readers that it was found in. */
  _notify(watcher: this, source?: Readers): void;
  /** The reader sets that this watcher is in. */
  _sources: Readers[];
  /** The part of its work that is under way and has a watcher of its own. */
  _part?: Watcher;
}

/** The watchers of one value. */
export interface Readers extends Set<Watcher> {
  /** The value that they were last told of, where somebody keeps it. */
  _value?: unknown;
}

const readers = new WeakMap<object, Map<unknown, Readers>>();

/** The watcher that reads are put down to. */
export let active: Watcher | undefined;

export function setActive(watcher?: Watcher): void {
  active = watcher;
}

/** Adds the active watcher to `watchers`. */
export function join(watchers: Readers): void {
  const reader = active?._part ?? active;
  if (reader && !watchers.has(reader)) reader._sources.push(watchers.add(reader));
}

export function notify(watchers?: Readers): void {
  // A copy, because a watcher that reads again at once joins the set again.
  if (watchers) for (const watcher of [...watchers]) watcher._notify(watcher, watchers);
}

/** The readers of each key of `target`. */
export function readersIn(target: object): Map<unknown, Readers> {
  return entry(readers, target, () => new Map());
}

export function readersOf(target: object, key?: unknown): Readers {
  return entry(readersIn(target), key, () => new Set());
}

/** Notes that the active watcher has read `key` of `target`. */
export function track(target: object, key?: unknown): void {
  if (active) join(readersOf(target, key));
}

/** Tells every watcher that has read `key` of `target`. */
export function trigger(target: object, key?: unknown): void {
  notify(readers.get(target)?.get(key));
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
  if (server) server._within(job, () => job._run(job));
  else attempt(() => job._run(job));
  active = outer;
}
