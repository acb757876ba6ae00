import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { observe, track, trigger } from '../signals/watcher.js';
import { type Bag, isThenable } from '../values.js';
import { createState, type Reduce } from './state.js';
import { ACTION, MUTATION, RESTING, type StoreState } from './status.js';
import type { ActionKey, Actions, PayloadOf, Reducer, Reducers, StoreParams, Subscription } from './types.js';

/** The topic is a key of the state, or the store itself for finished dispatches. */
type Subscriber = [topic: unknown, callback: (state: never) => unknown, component?: object];

/** A number, such as the member of an enum, is a string once it is the key of an object. */
function propertyKey(key: ActionKey): ActionKey {
  return typeof key == 'number' ? String(key) : key;
}

/** State that changes through actions. A render that reads `state` follows it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export class Store<State extends object = any, Given extends Actions = Actions, Handled = Reducers<State, Given>> {
  /** The live state. Its values are the objects that were put in, not copies or proxies. */
  declare readonly state: State;
  /** The actions, by key. */
  readonly actions = new Map<ActionKey, () => unknown>();
  /** The reducers, by key. */
  readonly reducer = new Map<ActionKey, Reducer<State>>();
  /** A random id of this store. */
  readonly id: string = String(Math.random()).slice(2);

  readonly #status = new Map<ActionKey, StoreState>();
  /** The end of the newest dispatch of each action that is under way. */
  readonly #turns = new Map<ActionKey, Promise<void>>();
  readonly #subscribers = new Set<Subscriber>();
  readonly #reduce: Reduce;

  constructor(params: StoreParams<State, Given, Handled>) {
    [(this as { state: object }).state, this.#reduce] = createState(params.state, (key) => this.#tell(key));
    this.mergeStore(params as StoreParams);
  }

  /** What each action is doing. A render that reads it follows it. */
  get status(): ReadonlyMap<ActionKey, StoreState> {
    track(this);
    return this.#status;
  }

  /**
   * Runs the reducer of `type`, at once unless an earlier dispatch of that action is under way. Resolves to false
   * for an unknown action. If the reducer throws, the state is put back and the promise rejects.
   */
  async dispatch<Key extends keyof Given & ActionKey>(type: Key, payload?: PayloadOf<Given, Handled, Key>): Promise<boolean> {
    const key = propertyKey(type);
    const action = this.actions.get(key);
    const reducer = this.reducer.get(key);
    if (!action || !reducer) {
      if (DEV) console.warn(`enbind: the store has no ${action ? 'reducer' : 'action'} ${String(key)}.`);
      return false;
    }
    const previous = this.#turns.get(key);
    let finish!: () => void;
    const turn = new Promise<void>((resolve) => (finish = resolve));
    this.#turns.set(key, turn);
    if (previous) await previous;
    try {
      let value: unknown = payload;
      if (value === undefined) {
        this.#setStatus(key, ACTION);
        value = action();
        if (isThenable(value)) value = await value;
      }
      this.#setStatus(key, MUTATION);
      const pending = this.#reduce((state) => reducer(state as State, value, type), value);
      if (pending) await pending;
    } finally {
      if (this.#turns.get(key) == turn) this.#turns.delete(key);
      this.#setStatus(key, RESTING);
      finish();
    }
    this.#tell(this);
    return true;
  }

  /** Calls `callback` with the whole state each time that `property` has changed. `component` is a label for `dispose`. */
  subscribe(property: keyof State, callback: (state: State) => unknown, component?: object): Subscription {
    const subscriber: Subscriber = [propertyKey(property), callback, component];
    this.#subscribers.add(subscriber);
    return { remove: () => this.#subscribers.delete(subscriber) };
  }

  /** Calls `callback` with the state after each dispatch that succeeded. */
  dispatched(callback: (state: State) => unknown): Subscription {
    return this.subscribe(this as never, callback);
  }

  /** Ends all subscriptions of `component`; without one, those to `property`; without either, all. */
  dispose(property?: keyof State, component?: object): void {
    for (const subscriber of this.#subscribers) {
      if (component ? subscriber[2] == component : property == null || subscriber[0] == property) this.#subscribers.delete(subscriber);
    }
  }

  /** Adds actions, reducers and state to this store. A key that the state has already keeps its value. */
  mergeStore<More extends object = object, MoreGiven extends Actions = Actions, MoreHandled = Reducers<State & More, MoreGiven>>(params: {
    actions: MoreGiven;
    reducer: MoreHandled & Reducers<NoInfer<State & More>, NoInfer<MoreGiven>>;
    state?: More;
  }): Store<State & More, Given & MoreGiven, Handled & MoreHandled>;
  mergeStore({ actions, reducer, state }: { actions?: Bag; reducer?: Bag; state?: Bag }): unknown {
    if (DEV && actions instanceof Map) throw TypeError('enbind: mergeStore takes { actions, reducer, state }, not another store.');
    const keys = Reflect.ownKeys({ ...actions, ...reducer });
    for (const key of keys) {
      if (this.#status.has(key)) {
        throw Error(DEV ? `enbind: the store already has the action ${String(key)}. Rename one of the two.` : 'Duplicate action ' + String(key));
      }
    }
    for (const key of keys) {
      if (actions?.[key]) this.actions.set(key, actions[key] as () => unknown);
      if (reducer?.[key]) this.reducer.set(key, reducer[key] as Reducer<State>);
      this.#setStatus(key, RESTING);
    }
    this.#reduce((current) => ({ ...state, ...current }));
    return this;
  }

  #setStatus(key: ActionKey, status: StoreState): void {
    this.#status.set(key, status);
    trigger(this);
  }

  #tell(topic: unknown): void {
    for (const subscriber of [...this.#subscribers]) {
      if (subscriber[0] === topic && this.#subscribers.has(subscriber)) {
        observe(undefined, () => attempt(() => subscriber[1](this.state as never)));
      }
    }
  }
}

/** A component with `@ProvideStore`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface IStore<State extends object = any> {
  readonly store: Store<State>;
}
