// The values that a part takes from outside and that are not tracked.
import { isTracked } from '../../signals/records.js';
import { entriesOf, hasChanged, type Snapshot, takeSnapshot } from '../../signals/snapshot.js';
import { isObject } from '../../values.js';

/** What the inputs of a part were when it last ran. */
export interface Inputs {
  _values: unknown[];
  /** Undefined where that cannot tell whether they have changed inside. */
  _contents?: Snapshot;
}

/** Whether the same value is sure to show the same. A date is replaced, never changed. */
export function isSettled(value: unknown): boolean {
  return typeof value != 'function' && (!isObject(value) || isTracked(value) || value instanceof Date);
}

function isPlain(object: object): boolean {
  const type = Object.getPrototypeOf(object);
  return [Array.prototype, Set.prototype, Map.prototype].includes(type) || (type == Object.prototype && Object.values(Object.getOwnPropertyDescriptors(object)).every(({ get }) => !get));
}

export function recordInputs(values: unknown[]): Inputs {
  const contents = takeSnapshot([...values], (object) => (!isSettled(object) && isPlain(object) ? entriesOf(object) : undefined));
  // A function, a getter or an instance may have state that no snapshot shows.
  const isWhole = [...contents].every(([, entries]) => entries.every(([, item]) => isSettled(item) || contents.has(item)));
  return { _values: values, _contents: isWhole ? contents : undefined };
}

export function areSame(last: Inputs | undefined, values: unknown[]): boolean {
  return !!last?._contents && values.every((value, index) => Object.is(value, last._values[index])) && !hasChanged(last._contents);
}
