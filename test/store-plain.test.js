import { compile } from 'enbind/compiler';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { observe, release } from '../runtime/signals/watcher.ts';
import { plainStore } from '../runtime/store/plain.ts';
import { Store } from '../runtime/store/store.ts';

describe('the compiler', () => {
  function isPlain({ head = 'const', action = "() => ''", reducer = '(state, item) => ({ items: [...state.items, item] })', use = '' }) {
    const source = `import { Store } from 'enbind';
      ${head} store = new Store({ actions: { A: ${action} }, reducer: { A: ${reducer} }, state: { items: [] as string[], table: makeTable() } });
      store.dispatch('A', store.state.items.length); ${use}`;
    const { code, diagnostics } = compile(source, { filename: 'app.tsx' });
    expect(diagnostics).toEqual([]);
    expect(code.includes('new Store')).toBe(!code.includes('plainStore'));
    return code.includes('plainStore');
  }

  test.each([
    {},
    { use: 'type Mine = typeof store;' },
    { action: '() => ({ id: 0 })' },
    { reducer: '(state, id) => ({ ...state, items: state.items.filter((item) => item.id !== id).slice(1) })' },
    { reducer: 'function ({ count }, by = 1) { return { count: count + by }; }' },
  ])('takes the plain store for %j', (parts) => expect(isPlain(parts)).toBe(true));

  test.each([
    { head: 'export const' },
    { head: 'let' },
    { use: 'export { store };' },
    { use: 'share(store);' },
    { use: 'share({ store });' },
    { use: "store.subscribe('items', log);" },
    { use: 'const { dispatch } = store;' },
    { action: 'load' },
    { action: '() => load()' },
    { action: '() => promise' },
    { action: "async () => ''" },
    { reducer: 'add' },
    { reducer: 'async () => ({ items: [] })' },
    { reducer: '(state, changes) => changes' },
    { reducer: '(state) => ({ count: state.items.push(1) })' },
    { reducer: '(state) => ({ count: state.other++ })' },
    { reducer: '(state, item, key = (state.items[0] = 1)) => ({})' },
    { reducer: '(state) => ({ gone: delete state.count })' },
    { reducer: '(state) => ({ items: state.items.map((item) => (item.done = true)) })' },
    { reducer: '(state) => ({ items: state.items.map(finish) })' },
    { reducer: '(state) => ({ table: state.table.filter((row) => row.done) })' },
    { reducer: '(state) => ({ items: new Sorter(state.items) })' },
    { reducer: '(state) => { state.items.pop(); return {}; }' },
  ])('keeps the whole store for %j', (parts) => expect(isPlain(parts)).toBe(false));
});

test('the plain store gives the state, the results and the renders of the whole one', async () => {
  const reducer = {
    add: (state, item) => ({ items: [...state.items, item] }),
    count: (state, count) => ({ ...state, count }),
    put: (state, items) => ({ ...state, items }),
    unpack: (_state, { items }) => ({ items }),
    same: (state) => ({ items: state.items }),
    fail: (state) => ({ count: 9, items: state.no.such }),
    0: (_state, _payload, key) => ({ extra: key }),
  };
  const actions = Object.fromEntries(Object.keys(reducer).map((key) => [key, () => 1]));
  const moves = {
    ...Object.fromEntries(['add', 'count', 'same', 'fail', 0].map((key) => [key, (store, value) => store.dispatch(key, value)])),
    put: (store) => store.dispatch('put', store.state.items),
    unpack: (store) => store.dispatch('unpack', { items: store.state.items }),
    write: (store, value) => (store.state.count = value),
    remove: (store) => delete store.state.extra,
  };

  async function play(store, steps) {
    const log = [];
    for (const [move, value] of steps) {
      const woken = new Set();
      const watchers = ['items', 'count', 'extra', 'keys'].map((key) => {
        const watcher = { _sources: [], _notify: () => woken.add(key) };
        observe(watcher, () => (key == 'keys' ? Object.keys(store.state) : store.state[key]));
        return watcher;
      });
      const result = moves[move](store, value);
      log.push({ ...store.state }, [...woken].sort(), await Promise.resolve(result).catch(String));
      watchers.forEach(release);
    }
    return log;
  }

  const params = () => ({ actions, reducer, state: { items: [], count: 0 } });
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.constantFrom(undefined, 0, 1, NaN)), { maxLength: 8 });
  const property = fc.asyncProperty(steps, async (each) => {
    expect(await play(plainStore(params()), each)).toEqual(await play(new Store(params()), each));
  });
  await fc.assert(property, { seed: 7, numRuns: 200 * (Number(process.env.FUZZ_SCALE) || 1) });
});

test('the plain store resolves to false for an action that it does not have', async () => {
  expect(await plainStore({ actions: {}, reducer: {} }).dispatch('toString')).toBe(false);
});
