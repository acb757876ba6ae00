import { BaseComponent, Effects, GlobalProvider, type IStore, ProvideStore, Store, Updates } from 'enbind';
import { same } from './same.js';

const CLEAR = Symbol();

const store = new Store({
  actions: { ADD: () => '', STEP: () => 1, PICK: () => null, LOAD: async () => [1], [CLEAR]: () => {} },
  reducer: {
    ADD: (state, name) => ({ names: [...state.names, name.trim()] }),
    STEP: (state, by) => ({ count: state.count + by }),
    PICK: (state, choice: { name: string }) => void state.names.push(choice.name),
    LOAD: async (_state, numbers) => ({ count: numbers.length }),
    [CLEAR]: () => ({ names: [] }),
  },
  state: { names: [] as string[], count: 0 },
});

same<{ names: string[]; count: number }>()(store.state);
store.dispatch('ADD', 'a');
store.dispatch('STEP');
store.dispatch('PICK', { name: 'a' });
store.dispatch('LOAD', [2]);
store.dispatch(CLEAR);
store.subscribe('count', (state) => state.count.toFixed());
// @ts-expect-error: no such action
store.dispatch('REMOVE');
// @ts-expect-error: the action gives a string
store.dispatch('ADD', 1);
// @ts-expect-error: the reducer takes a choice
store.dispatch('PICK', 'a');
// @ts-expect-error: no such key
store.subscribe('total', () => {});

new Store({
  actions: { SET: () => '' },
  // @ts-expect-error: count is a number
  reducer: { SET: (_state, text) => ({ count: text }) },
  state: { count: 0 },
});

const annotated = new Store({
  actions: { ADD: () => '' },
  reducer: { ADD: (state: { names: string[] }, name: string) => ({ names: [...state.names, name] }) },
  state: { names: [] as string[] },
});
// @ts-expect-error: a name is a string
annotated.dispatch('ADD', 1);

const merged = store.mergeStore({ actions: { OPEN: () => true }, reducer: { OPEN: (state, open) => ({ open: open && state.count > 0 }) }, state: { open: false } });
merged.dispatch('OPEN', merged.state.open);
merged.dispatch('ADD', merged.state.names[0]);
// @ts-expect-error: a boolean
merged.dispatch('OPEN', 'yes');

interface Counter {
  count: number;
}
const named = new Store<Counter>({ actions: { STEP: () => 1 }, reducer: { STEP: (state, by: number) => ({ count: state.count + by }) }, state: { count: 0 } });
named.dispatch('STEP', 2);

export const widened: Store<{ names: string[]; count: number }> = store;

@ProvideStore(store)
@Effects([{ selector: 'input', trigger: 'input', action: 'ADD', parameter: (input: HTMLInputElement) => input.value }])
@Updates<Counter>([{ store: 'count', property: 'count' }])
@Updates([{ store: 'names', selector: 'p', target: 'textContent' }])
export class Names extends BaseComponent implements IStore<typeof store.state> {
  declare store: typeof store;

  render() {
    return this.store.state.count;
  }
}

GlobalProvider.bootstrap({
  components: [Names],
  routes: { '/': { component: Names, data: { title: 'Names' } }, '/lazy': { load: async () => ({ default: Names }), outlet: 'side' } },
});
GlobalProvider.routerAction.addEventListener('navigate', (event) => (event.cancel = event.detail == event.route.params.id));
