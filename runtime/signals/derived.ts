// Values that are worked out from others. They are kept while somebody reads them, and wake their readers only when they come out different.
import { server } from '../platform.js';
import { entry, type Table } from '../values.js';
import { type Job, schedule } from './scheduler.js';
import { join, notify, type Readers, release, run, type Watcher } from './watcher.js';

/** Those that may have changed. */
const outdated = /*#__PURE__*/ new Set<Derived>();
/** Those that had no reader when last seen. Unless they have one again by the next microtask, they let go of what they have read. */
const unread = /*#__PURE__*/ new Set<Derived>();
let isSettling = false;

/** Runs before every render and binding. It is one job for all derived values, so a chain of them is one round. */
const settler: Job = {
  _order: -1,
  _rounds: 0,
  _sources: [],
  _notify: schedule,
  _run() {
    settle();
    for (const derived of unread) {
      unread.delete(derived);
      if (!derived.size) {
        derived._isCurrent = false;
        derived._value = undefined;
        release(derived);
      }
    }
  },
};

function putOff(set: Set<Derived>, derived: Derived): void {
  set.add(derived);
  if (!isSettling) schedule(settler);
}

/** Brings up to date all that somebody waits for. */
export function settle(): void {
  if (isSettling || !outdated.size) return;
  isSettling = true;
  for (const derived of outdated) {
    outdated.delete(derived);
    if (derived.size) derived._refresh();
  }
  isSettling = false;
  if (unread.size) schedule(settler);
}

/** It is the set of its own readers. */
export class Derived<Value = unknown> extends Set<Watcher> implements Watcher {
  _sources: Readers[] = [];
  _isCurrent = false;
  declare _value: Value;
  declare private readonly _compute: (derived: never) => Value;

  constructor(compute: (derived: never) => Value) {
    super();
    this._compute = compute;
  }

  _notify(watcher?: unknown, source?: Readers): void;
  _notify(): void {
    this._isCurrent = false;
    server?._adopt(this);
    putOff(outdated, this);
  }

  _run(): void {
    release(this);
    this._value = this._compute(this as never);
  }

  _refresh(): void {
    const { _value: last } = this;
    if (this._isCurrent) return;
    this._isCurrent = true;
    run(this);
    if (this.size && this._value !== last) notify(this);
  }

  /** The present value, which the active watcher follows from now on. */
  _read(): Value {
    settle();
    this._refresh();
    join(this);
    if (!this.size) putOff(unread, this);
    return this._value;
  }

  override delete(reader: Watcher): boolean {
    if (this.size < 2) putOff(unread, this);
    return super.delete(reader);
  }
}

/** The value of `compute`, which is kept in `memos` under `key`. */
export function memo<Key, Value>(memos: Table<Key, Derived>, key: Key, compute: () => Value): Value {
  return entry(memos, key, () => new Derived(compute))._read() as Value;
}
