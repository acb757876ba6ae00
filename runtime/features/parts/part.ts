// A part of a render that has a watcher of its own. A render passes over it while nothing that it has read has changed.
// The compiler makes a part only of code that reads nothing but tracked state, constants and the inputs that it lists.
import { keep, type Keeper, type Kept, sweep, sweepIn } from '../../binding/kept.js';
import type { Host } from '../../component/host.js';
import { spare } from '../../component/quiet.js';
import { settle } from '../../signals/derived.js';
import { schedule } from '../../signals/scheduler.js';
import { type Readers, release } from '../../signals/watcher.js';
import { isObject } from '../../values.js';

interface PartedHost extends Host {
  /** The parts that have run since the last sweep. */
  _ran?: Set<Part>;
}

function sweepWithParts(host: PartedHost): void {
  sweep(host);
  for (const part of host._ran!) if (part._stamp !== STOPPED) sweepIn(part, host._order);
  host._ran!.clear();
}

/** No host has these stamps. */
const STALE = -1;
const STOPPED = -2;

export class Part implements Kept, Keeper {
  _sources: Readers[] = [];
  _keeper: Keeper | undefined;
  _render = 0;
  _kept: Set<Kept> | undefined;
  _renders = 0;
  /** The stamp of its host when it last ran to its end, until something that it has read changes. */
  _stamp = STALE;
  /** The parts directly inside it that have to run, or that hold one. */
  _stale: Set<Part> | undefined;
  _value: unknown;
  /** Whether only numbers, text and the like have changed of all that it has read. */
  _hasSameObjects = false;

  constructor(readonly _host: PartedHost) {}

  _notify(_?: unknown, source?: Readers): void {
    this._hasSameObjects &&= !!source && '_isStored' in source && !isObject(source._value);
    this._stamp = STALE;
    noteStale(this);
    schedule(this._host);
  }

  _stop(): void {
    this._stamp = STOPPED;
    sweepIn(this, false);
  }

  /** Whether nothing that it has read itself has changed. */
  _isCurrent(): boolean {
    settle();
    return this._stamp == this._host._stamp;
  }

  /** Runs `work` as this part. With `keepsSources`, it adds to what the part has read before, which is faster than to leave and join again. */
  _do<Result>(work: () => Result, keepsSources?: boolean): Result {
    const { _host: host } = this;
    const { _part: outer } = host;
    host._sweep = sweepWithParts;
    host._spare = spare;
    keep(this, host);
    if (!keepsSources) release(this);
    // After its first run it keeps nothing that it has not just used.
    if (this._renders++) (host._ran ??= new Set()).add(this);
    else host._ran ??= new Set();
    this._stale = undefined;
    this._hasSameObjects = true;
    this._stamp = host._stamp;
    host._part = this;
    try {
      return work();
    } catch (error) {
      this._stamp = STALE;
      noteStale(this);
      throw error;
    } finally {
      host._part = outer;
    }
  }
}

function noteStale(part: Part): void {
  const { _keeper: outer } = part;
  if (outer instanceof Part) {
    (outer._stale ??= new Set()).add(part);
    noteStale(outer);
  }
}
