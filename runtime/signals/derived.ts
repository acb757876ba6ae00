// Values that are worked out from others. They are kept, and wake their readers only when they come out different.
import { attempt } from '../errors.js';
import { server } from '../platform.js';
import { type Job, schedule } from './scheduler.js';
import { join, notify, observe, type Readers, release, type Watcher } from './watcher.js';

export interface Derived<Value = unknown> extends Watcher {
  _compute(derived: this): Value;
  _value?: Value;
  _isCurrent: boolean;
  _readers: Readers;
  /** Set while it is kept current without readers, and ahead of all others, because they build on what it does. */
  _leads?: number;
}

/** Those that may have changed and that somebody waits for. */
const outdated = /*#__PURE__*/ new Set<Derived>();
const outdatedLeads = /*#__PURE__*/ new Set<Derived>();
let isSettling = false;

/** Runs before every render and binding. */
const settler: Job = { _order: -1, _rounds: 0, _sources: [], _notify: schedule, _run: settle };

/** Brings up to date all that somebody waits for. */
export function settle(): void {
  if (isSettling || !(outdated.size + outdatedLeads.size)) return;
  isSettling = true;
  for (const set of [outdatedLeads, outdated]) {
    for (const derived of set) {
      set.delete(derived);
      if (server) server._within(derived, () => refresh(derived));
      else attempt(() => refresh(derived));
    }
  }
  isSettling = false;
}

export function outdate(derived: Derived): void {
  derived._isCurrent = false;
  if (derived._leads || derived._readers.size) {
    (derived._leads ? outdatedLeads : outdated).add(derived);
    server?._adopt(derived);
    schedule(settler);
  } else {
    release(derived);
  }
}

function refresh(derived: Derived): void {
  if (derived._isCurrent) return;
  if (derived._sources.length) release(derived);
  derived._isCurrent = true;
  const { _value: last } = derived;
  derived._value = observe(derived, () => derived._compute(derived));
  if (derived._value !== last && derived._readers.size) notify(derived._readers, derived);
}

export function derive<Value>(compute: () => Value): Derived<Value> {
  return { _notify: outdate, _sources: [], _compute: compute, _isCurrent: false, _readers: new Set() };
}

/** The present value, which the active watcher follows from now on. */
export function read<Value>(derived: Derived<Value>): Value {
  settle();
  refresh(derived);
  join(derived._readers);
  return derived._value!;
}
