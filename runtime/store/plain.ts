import { DEV } from '../env.js';
import { type Bag, changed } from '../values.js';
import { expose, liveState, wakeReaders } from './expose.js';
import type { ActionKey } from './types.js';

interface PlainParams {
  actions: Record<ActionKey, () => unknown>;
  reducer: Record<ActionKey, (state: Bag, payload: unknown, key: ActionKey) => Bag>;
  state?: Bag;
}

interface PlainStore {
  state: Bag;
  dispatch(key: ActionKey, payload?: unknown): Promise<boolean>;
}

/**
 * What `new Store` compiles to where only `state` and `dispatch` are used, nothing is async, and the reducers only
 * compute their result. Then there is no order to keep, no change in place to look for, and nothing to undo.
 */
export function plainStore({ actions, reducer, state }: PlainParams): PlainStore {
  const values = { ...state };
  const live = liveState(values, (key, old) => changed(values[key], old) && wakeReaders(values, key));
  return {
    state: live,
    async dispatch(type, payload) {
      if (!Object.hasOwn(actions, type) || !Object.hasOwn(reducer, type)) {
        if (DEV) console.warn(`enbind: the store has no ${Object.hasOwn(actions, type) ? 'reducer' : 'action'} ${String(type)}.`);
        return false;
      }
      if (payload === undefined) payload = actions[type]();
      const read = new Set();
      const changes = reducer[type](expose(values, (key) => read.add(key)), payload, type);
      for (const key of Reflect.ownKeys(changes)) {
        const value = changes[key];
        // What the reducer only hands back is no change.
        if (!read.has(key) || !Object.is(value, values[key]) || value === payload) live[key] = value;
      }
      return true;
    },
  };
}
