import { afterEach, describe, expect, test, vi } from 'vitest';
import * as development from '../dist/development/index.js';
import * as production from '../dist/production/index.js';

/** A promise that the test settles. */
function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries({ development, production }))('Store, %s build', (_build, { Store, StoreState }) => {
  /** A store with an action for each reducer, and the keys that its subscribers have heard of. */
  function make(state, reducer) {
    const actions = Object.fromEntries(Reflect.ownKeys(reducer).map((key) => [key, () => undefined]));
    const store = new Store({ actions, reducer, state });
    const heard = [];
    for (const key of Reflect.ownKeys(state)) store.subscribe(key, () => heard.push(key));
    return { store, heard };
  }
  const set = (_state, changes) => changes;

  describe('dispatch', () => {
    test('applies a synchronous reducer at once', async () => {
      const { store, heard } = make({ count: 0 }, { add: (state, by) => ({ count: state.count + by }) });
      const results = [store.dispatch('add', 1), store.dispatch('add', 2)];
      expect([store.state.count, heard]).toEqual([3, ['count', 'count']]);
      expect(await Promise.all(results)).toEqual([true, true]);
    });

    test('asks the action for the payload only when there is none, and waits for an async one', async () => {
      const reducer = vi.fn();
      const store = new Store({ actions: { now: () => 'default', later: async () => 'fetched' }, reducer: { now: reducer, later: reducer } });
      for (const payload of [undefined, null, 0]) await store.dispatch('now', payload);
      await store.dispatch('later');
      expect(reducer.mock.calls.map((call) => call.slice(1))).toEqual([['default', 'now'], [null, 'now'], [0, 'now'], ['fetched', 'later']]);
    });

    test.each(['other', 'bare', 'toString', '__proto__'])('resolves to false for %s, which has no reducer', async (key) => {
      vi.spyOn(console, 'warn').mockImplementation(() => {});
      expect(await new Store({ actions: { bare: () => 1 }, reducer: {} }).dispatch(key)).toBe(false);
    });

    test('takes symbols as the keys of actions and of the state', async () => {
      const [action, key] = [Symbol(), Symbol()];
      const { store, heard } = make({ [key]: 1 }, { [action]: (state) => ({ [key]: state[key] + 1 }) });
      await store.dispatch(action);
      expect([store.state[key], heard]).toEqual([2, [key]]);
    });

    test('runs a dispatch from its own reducer after that reducer', async () => {
      let inner;
      const { store } = make({ log: '' }, {
        write(state, text) {
          const log = state.log + text;
          if (text == 'a') inner = store.dispatch('write', 'b');
          return { log };
        },
      });
      await store.dispatch('write', 'a');
      await inner;
      expect(store.state.log).toBe('ab');
    });

    test('tells what each action is doing', async () => {
      const [payload, result] = [gate(), gate()];
      const store = new Store({ actions: { load: () => payload }, reducer: { load: () => result } });
      expect(store.status.get('load')).toBe(StoreState.Resting);
      const done = store.dispatch('load');
      expect(store.status.get('load')).toBe(StoreState.Action);
      payload.open();
      await vi.waitFor(() => expect(store.status.get('load')).toBe(StoreState.Mutation));
      result.open();
      await done;
      expect(store.status.get('load')).toBe(StoreState.Resting);
    });
  });

  describe('async reducers', () => {
    test('the later dispatch wins, although the earlier one is slower', async () => {
      const { store } = make({ result: 0 }, { load: (_state, [result, delay]) => new Promise((resolve) => setTimeout(resolve, delay, { result })) });
      await Promise.all([store.dispatch('load', [1, 50]), store.dispatch('load', [2, 10])]);
      expect(store.state.result).toBe(2);
    });

    test('overlapping increments add up, and a change made meanwhile neither waits nor is undone', async () => {
      const wait = gate();
      const { store, heard } = make({ count: 0, name: 'old' }, {
        set,
        async increment(state) {
          const copy = { ...state };
          await wait;
          return { ...copy, count: copy.count + 1 };
        },
      });
      const both = Promise.all([store.dispatch('increment'), store.dispatch('increment')]);
      store.dispatch('set', { name: 'new' });
      expect(store.state.name).toBe('new');
      wait.open();
      await both;
      expect([{ ...store.state }, heard]).toEqual([{ count: 2, name: 'new' }, ['name', 'count', 'count']]);
    });

    test('a result that equals what was read before the wait counts if the key was read again', async () => {
      const { store } = make({ count: 0 }, {
        set,
        async decrement(state) {
          if (state.count < 0) return;
          await null;
          return { count: state.count - 1 };
        },
      });
      const done = store.dispatch('decrement');
      store.dispatch('set', { count: 1 });
      await done;
      expect(store.state.count).toBe(0);
    });

    test('an assignment shows during the wait, and the result can take it back', async () => {
      const { store, heard } = make({ busy: false }, {
        async load(state) {
          if (state.busy) return;
          state.busy = true;
          await null;
          return { busy: false };
        },
      });
      const done = store.dispatch('load');
      expect([store.state.busy, heard.length]).toEqual([true, 1]);
      await done;
      expect([store.state.busy, heard.length]).toEqual([false, 2]);
    });

    test('a change in place by another action is announced once', async () => {
      const { store, heard } = make({ items: [] }, { push: (state) => void state.items.push(1), look: async (state) => ({ ...state }) });
      await Promise.all([store.dispatch('look'), store.dispatch('push')]);
      expect(heard).toEqual(['items']);
    });
  });

  describe('a reducer that throws', () => {
    const error = new Error('refused');
    const initial = () => ({ count: 0, items: [{ done: false }], tags: new Set(['a']), gone: 1 });
    function damage(state) {
      state.count++;
      state.items[0].done = true;
      state.items.push({});
      state.tags.clear();
      state.extra = 1;
      delete state.gone;
    }

    test('rejects and leaves no trace, and the next dispatch notifies once', async () => {
      const { store, heard } = make(initial(), {
        set,
        fail(state) {
          damage(state);
          throw error;
        },
      });
      const { items } = store.state;
      const dispatched = vi.fn();
      store.dispatched(dispatched);
      await expect(store.dispatch('fail')).rejects.toBe(error);
      expect({ ...store.state }).toStrictEqual(initial());
      expect(store.state.items).toBe(items);
      await store.dispatch('set', { count: 1 });
      expect([heard, dispatched.mock.calls.length]).toEqual([['count'], 1]);
    });

    test('after a wait takes back its own changes and no others, and lets the next dispatch run', async () => {
      const { store } = make(initial(), {
        tag: (state) => void state.tags.add('b'),
        async save(state, isBad) {
          if (!isBad) return { count: state.count + 10 };
          state.count = state.tags.size;
          state.items.push({});
          await null;
          throw error;
        },
      });
      const results = await Promise.allSettled([store.dispatch('save', true), store.dispatch('save', false), store.dispatch('tag')]);
      expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
      expect({ ...store.state }).toEqual({ ...initial(), count: 10, tags: new Set(['a', 'b']) });
    });
  });

  describe('changes', () => {
    const initial = () => ({ count: 0, items: [{ done: false }], users: new Map([[1, { name: 'a' }]]) });

    test.each([
      ['a spread with one new value', (state) => ({ ...state, count: 1 }), ['count']],
      ['an equal value', () => ({ count: 0 }), []],
      ['the state itself', (state) => state, []],
      ['a push', (state) => (state.items.push(1), state), ['items']],
      ['a deep write with no result', (state) => void (state.users.get(1).name = 'b'), ['users']],
      ['a write that is taken back', (state) => void (state.count++, state.count--), []],
      ['a deleted key', (state) => void delete state.count, ['count']],
    ])('%s notifies exactly what changed', async (_name, reducer, expected) => {
      const { store, heard } = make(initial(), { reducer });
      await store.dispatch('reducer');
      expect(heard).toEqual(expected);
    });

    test('a payload is the very object in the state, and a change through it is seen', async () => {
      const { store, heard } = make(initial(), { toggle: (_state, item) => void (item.done = true), drop: (state, item) => ({ items: state.items.filter((other) => other !== item) }) });
      const [item] = store.state.items;
      await store.dispatch('toggle', item);
      await store.dispatch('drop', item);
      expect([store.state.items, heard]).toEqual([[], ['items', 'items']]);
    });

    test.each([
      ['returned', (_state, items) => ({ items })],
      ['returned in a spread', (state, items) => ({ ...state, items })],
      ['assigned', (state, items) => void (state.items = items)],
    ])('an object that was changed before its dispatch counts when it is %s', async (_name, reducer) => {
      const { store, heard } = make(initial(), { reducer });
      store.state.items.push(1);
      await store.dispatch('reducer', store.state.items);
      expect(heard).toEqual(['items']);
    });

    test('a direct write notifies at once, unless the value is equal', () => {
      const { store, heard } = make(initial(), {});
      store.state.count = 0;
      store.state.count = 1;
      expect(heard).toEqual(['count']);
    });

    test('two stores from one frozen state are independent', async () => {
      const state = Object.freeze({ count: 0 });
      const [first, second] = [make(state, { set }), make(state, { set })];
      await first.store.dispatch('set', { count: 1 });
      expect([first.heard, second.heard, second.store.state.count]).toEqual([['count'], [], 0]);
      expect(first.store.id).not.toBe(second.store.id);
    });
  });

  describe('subscribers', () => {
    test('get the whole state, with all of the change in it', async () => {
      const { store } = make({ a: 0, b: 0 }, { set });
      const seen = [];
      store.subscribe('a', (state) => seen.push({ ...state }));
      await store.dispatch('set', { a: 1, b: 2 });
      expect(seen).toEqual([{ a: 1, b: 2 }]);
    });

    test('one that leaves in its callback does not make the next be skipped', () => {
      const { store } = make({ count: 0 }, {});
      let calls = '';
      const first = store.subscribe('count', () => ((calls += 'A'), first.remove()));
      for (const name of 'BC') store.subscribe('count', () => (calls += name));
      store.state.count++;
      store.state.count++;
      expect(calls).toBe('ABCBC');
    });

    test('one that throws is reported and stops nothing', async () => {
      const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
      const { store } = make({ count: 0 }, { set });
      const next = vi.fn();
      store.subscribe('count', () => JSON.parse('{'));
      store.subscribe('count', next);
      expect(await store.dispatch('set', { count: 1 })).toBe(true);
      expect([reported.mock.calls[0][0].name, next.mock.calls.length]).toEqual(['SyntaxError', 1]);
    });

    test.each([
      ['a component', (owner) => ['a', owner], 'a'],
      ['a property', () => ['a'], 'B'],
      ['nothing', () => [], ''],
    ])('dispose with %s ends those subscriptions', async (_name, argumentsFor, expected) => {
      const { store } = make({ a: 0, b: 0 }, { set });
      const owner = {};
      let calls = '';
      store.subscribe('a', () => (calls += 'a'));
      store.subscribe('a', () => (calls += 'A'), owner);
      store.subscribe('b', () => (calls += 'B'), owner);
      store.dispose(...argumentsFor(owner));
      await store.dispatch('set', { a: 1, b: 1 });
      expect(calls).toBe(expected);
    });
  });

  describe('mergeStore', () => {
    test('keeps both states and both sets of actions', async () => {
      const { store, heard } = make({ count: 1, items: [] }, { set });
      const merged = store.mergeStore({ actions: { sum: () => 0 }, reducer: { sum: (state) => ({ count: state.count + state.more }) }, state: { count: 9, more: 2 } });
      await merged.dispatch('sum');
      expect(merged).toBe(store);
      expect([{ ...store.state }, [...store.actions.keys()], heard]).toEqual([{ count: 3, items: [], more: 2 }, ['set', 'sum'], ['count']]);
    });

    test('refuses a duplicate action by name, and adds nothing', () => {
      const { store } = make({ count: 1 }, { save: set });
      expect(() => store.mergeStore({ actions: { other: set, save: set }, reducer: { other: set }, state: { more: 2 } })).toThrow(/action save/);
      expect([{ ...store.state }, [...store.reducer.keys()]]).toEqual([{ count: 1 }, ['save']]);
    });
  });
});

describe('what a reducer means', () => {
  const storeOf = (state, reducer) => new development.Store({ state, reducer, actions: Object.fromEntries(Object.keys(reducer).map((key) => [key, () => 0])) });

  test('a value that it names is applied, also where it has read the same one before', async () => {
    const store = storeOf({ loading: false }, {
      start: () => ({ loading: true }),
      async load({ loading }) {
        if (loading) return {};
        await store.dispatch('start');
        return { loading: false };
      },
    });
    await store.dispatch('load');
    expect(store.state.loading).toBe(false);
  });

  test('the value of an assignment is not merged', async () => {
    const store = storeOf({ items: [] }, { set: (state) => (state.items = [7, 8]) });
    await store.dispatch('set');
    expect({ ...store.state }).toEqual({ items: [7, 8] });
  });

  test('a dispatch from inside it does not keep its failure from being undone', async () => {
    const store = storeOf({ n: 0, m: 0 }, {
      inner: () => ({ m: 1 }),
      outer(state) {
        state.n = 1;
        store.dispatch('inner');
        throw Error('late');
      },
    });
    await expect(store.dispatch('outer')).rejects.toThrow('late');
    expect({ ...store.state }).toEqual({ n: 0, m: 1 });
  });

  test('its key may be a number', async () => {
    const store = storeOf({ type: undefined }, { 0: (state, payload, type) => ({ type }) });
    expect(await store.dispatch(0)).toBe(true);
    expect(store.state.type).toBe(0);
  });
});
