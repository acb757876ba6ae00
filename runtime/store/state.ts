import { hasChanged, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { trigger } from '../signals/watcher.js';
import { type Bag, isObject, isThenable } from '../values.js';
import { expose, liveState, wakeReaders } from './expose.js';
import { restore } from './restore.js';

/** For each key that a running reducer has touched: what a failure goes back to. */
type Checkpoints = Map<PropertyKey, [value: unknown, contents: Snapshot]>;

/** Runs a reducer on the state, as a whole or not at all. Only an async one gives a promise. */
export type Reduce = (reducer: (state: Bag) => unknown, payload?: unknown) => PromiseLike<void> | void;

/** The value of a checkpoint for a key that the state did not have. */
const ABSENT = {};

/** Makes the state of a store. `announce` hears of each key that has changed, once all of a change is in place. */
export function createState(initial: object | undefined, announce: (key: PropertyKey) => void): [state: Bag, reduce: Reduce] {
  const values: Bag = { ...initial };
  const running = new Set<Checkpoints>();
  let published = { ...values };

  const save = (checkpoints: Checkpoints, key: PropertyKey): unknown =>
    checkpoints.set(key, [key in values ? values[key] : ABSENT, takeSnapshot(values[key])]);

  /** Announces the keys that have another value, and `mutated`: those that have the same object with other contents. */
  const publish = (mutated: PropertyKey[], cause?: Checkpoints): void => {
    const keys = Reflect.ownKeys({ ...published, ...values }).filter(
      (key) => mutated.includes(key) || !Object.is(published[key], values[key]),
    );
    published = { ...values };
    for (const key of keys) {
      // A reducer that is still waiting must neither undo this change nor take it for its own.
      for (const other of running) if (other != cause && other.has(key)) save(other, key);
      wakeReaders(values, key);
    }
    keys.forEach(announce);
  };

  const reduce: Reduce = (reducer, payload) => {
    const checkpoints: Checkpoints = new Map();
    const seen = new Map<PropertyKey, unknown>();
    const given = takeSnapshot(payload);
    const assigned: PropertyKey[] = [];
    let isWaiting = false;
    let isCopied = false;

    const draft = expose(
      values,
      (key) => {
        if (key === undefined) return void (isCopied = true);
        if (!checkpoints.has(key)) save(checkpoints, key);
        seen.set(key, values[key]);
      },
      (key) => {
        seen.set(key, values[key]);
        if (isWaiting) publish([], checkpoints);
        else if (isObject(payload) && values[key] === payload) assigned.push(key);
      },
    );

    const commit = (result: unknown): void => {
      // `(state) => (state.items = [])` gives what it has assigned, which is no set of changes.
      const changes: Bag = isObject(result) && result != draft && ![...seen.values()].includes(result) ? { ...result } : {};
      for (const key of Reflect.ownKeys(changes)) {
        const value = changes[key];
        // What the reducer only hands back is no change. In a copy of the whole state, it may be stale by now.
        const isHandedBack = seen.has(key) && Object.is(seen.get(key), value) && (isCopied || Object.is(values[key], value));
        if (!isHandedBack || (isObject(value) && value === payload)) {
          values[key] = value;
          if (isObject(value)) assigned.push(key);
        }
      }
      // A payload that is part of the state can be changed without a read of its key.
      const isEdited = hasChanged(given);
      running.delete(checkpoints);
      publish(
        Reflect.ownKeys(values).filter(
          (key) =>
            assigned.includes(key) ||
            (checkpoints.has(key) && hasChanged(checkpoints.get(key)![1])) ||
            (isEdited && takeSnapshot(values[key]).has(payload as object)),
        ),
      );
    };

    const rollBack = (error: unknown): never => {
      running.delete(checkpoints);
      // The oldest checkpoint goes last, because two keys may share an object.
      for (const [key, [value, contents]] of [...checkpoints].reverse()) {
        // A render may have shown the contents while the reducer was waiting.
        if (isWaiting) trigger(values, key);
        restore(contents);
        if (value === ABSENT) delete values[key];
        else values[key] = value;
      }
      publish([]);
      throw error;
    };

    let result;
    try {
      result = reducer(draft);
    } catch (error) {
      rollBack(error);
    }
    isWaiting = true;
    if (!isThenable(result)) return commit(result);
    running.add(checkpoints);
    publish([], checkpoints);
    return result.then(commit, rollBack);
  };

  return [liveState(values, (key) => publish(isObject(values[key]) ? [key] : [])), reduce];
}
