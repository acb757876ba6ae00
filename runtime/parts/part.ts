// A part of a render that has a watcher of its own. A render passes over it while nothing that it has read has changed.
// The compiler makes a part only of code that reads nothing but tracked state, constants and the inputs that it lists.
import type { Host } from '../component/host.js';
import { keep, type Keeper, type Kept } from '../binder/kept.js';
import type { Block, Site } from '../dom/site.js';
import { stampOf, wake } from '../model/quiet.js';
import { trackedOf } from '../model/tracked.js';
import { settle } from '../signals/derived.js';
import { hasChanged, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { release } from '../signals/watcher.js';
import { isObject } from '../values.js';

export interface Part extends Kept, Keeper {
  _host: Host;
  /** `stampOf` its host when it last ran to its end; undefined once something that it has read has changed. */
  _stamp: number | undefined;
  /** Whether a part inside it has to run. */
  _holdsStale: boolean;
  /** The last of its runs after which it was swept. */
  _swept: number;
  _value: unknown;
  /** For a row: its item, its place, and the blocks that it has taken in the scope of its list. */
  _item: unknown;
  _index: number;
  _blocks: [Site, Block][] | undefined;
}

/** What the inputs of a part were when it last ran. */
export interface Inputs {
  _values: unknown[];
  /** Undefined where that cannot tell whether they have changed inside. */
  _contents?: Snapshot;
}

function outdate(part: Part): void {
  part._stamp = undefined;
  for (let outer = part._keeper as Part; outer?._host; outer = outer._keeper as Part) outer._holdsStale = true;
  wake(part._host);
}

function stop(part: Part): void {
  part._stamp = undefined;
  part._renders++;
}

function sweepInside(part: Part, sweep: (keeper: Keeper, host: Host) => void): void {
  if (part._swept != (part._swept = part._renders)) sweep(part, part._host);
}

export function createPart(host: Host, item?: unknown): Part {
  host._notify = wake;
  // With all its fields from the start, so that every part has one shape.
  return {
    _notify: outdate,
    _sources: [],
    _stop: stop,
    _sweep: sweepInside,
    _keeper: undefined,
    _render: 0,
    _kept: undefined,
    _renders: 0,
    _swept: 0,
    _host: host,
    _stamp: undefined,
    _holdsStale: false,
    _value: undefined,
    _item: item,
    _index: 0,
    _blocks: undefined,
  };
}

/** Whether nothing that `part` itself has read has changed. */
export function isCurrent(part: Part): boolean {
  settle();
  return part._stamp === stampOf(part._host);
}

/** Whether the same value is sure to show the same. A date is replaced, never changed. */
export function isSettled(value: unknown): boolean {
  return typeof value != 'function' && (!isObject(value) || !!trackedOf(value) || value instanceof Date);
}

function isPlain(object: object): boolean {
  const type = Object.getPrototypeOf(object);
  return [Array.prototype, Set.prototype, Map.prototype].includes(type) || (type == Object.prototype && Object.values(Object.getOwnPropertyDescriptors(object)).every(({ get }) => !get));
}

export function recordInputs(values: unknown[]): Inputs {
  const contents = takeSnapshot([...values], (item) => isSettled(item) || !isPlain(item as object));
  // A function, a getter or an instance may have state that no snapshot shows.
  const isWhole = [...contents].every(([, entries]) => entries.every(([, item]) => isSettled(item) || contents.has(item as object)));
  return { _values: values, _contents: isWhole ? contents : undefined };
}

export function areSame(last: Inputs | undefined, values: unknown[]): boolean {
  return !!last?._contents && values.every((value, index) => Object.is(value, last._values[index])) && !hasChanged(last._contents);
}

/** Runs `work` as `part`. With `keepsSources`, it adds to what the part has read before. */
export function runPart<Result>(part: Part, work: () => Result, keepsSources?: boolean): Result {
  const { _host: host } = part;
  const { _part: outer } = host;
  keep(part, host);
  if (!keepsSources && part._renders) release(part);
  part._renders++;
  part._holdsStale = false;
  part._stamp = stampOf(host);
  host._part = part;
  try {
    return work();
  } catch (error) {
    part._stamp = undefined;
    throw error;
  } finally {
    host._part = outer;
  }
}
