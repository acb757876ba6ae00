import { BaseComponent, CustomElement, Effects, GlobalProvider, ProvideStore, Store, transition, Updates } from 'enbind';
import { same } from './same.js';

const RESET = Symbol();

const store = new Store({
  actions: { ADD: () => 1, [RESET]: () => {} },
  reducer: { ADD: (state, step) => ({ count: state.count + step }), [RESET]: async () => ({ count: 0 }) },
  state: { count: 0 },
});

same<number>()(store.state.count);
same<Promise<boolean>>()(store.dispatch('ADD', 2));
store.dispatch(RESET);
store.subscribe('count', (state) => same<number>()(state.count)).remove();
same<string>()(store.mergeStore({ actions: {}, reducer: {}, state: { name: '' } }).state.name);
// @ts-expect-error No such action.
store.dispatch('SUBTRACT');
// @ts-expect-error A payload of the wrong type.
store.dispatch('ADD', '2');
// @ts-expect-error No such key.
store.subscribe('cuont', () => {});

@CustomElement('x-total')
@ProvideStore(store)
@Effects([{ selector: 'button', trigger: 'click', action: 'ADD', parameter: (button) => +button.value }])
@Updates([{ store: 'count', property: 'count' }])
class Total extends BaseComponent {
  declare store: typeof store;

  render() {
    return <button value={1}>{this.store.state.count}</button>;
  }
}

GlobalProvider.bootstrap({
  routerMode: 'history',
  routes: {
    '/': { component: Total, data: { title: 'Total' } },
    '/later/:id?': { load: async () => ({ default: Total }), outlet: 'side', forced: true },
    '/old': { redirect: '/' },
    '/total/:id': {
      component: Total,
      guard: async ({ params }) => params.id != '0' || '/',
      resolve: async ({ params }, signal) => ({ total: await fetch(`/total/${params.id}`, { signal }) }),
    },
  },
  routerBase: '/shop',
  routerScroll: true,
  routerTransitions: true,
  routerKeepOutlets: true,
});
GlobalProvider.navigateRoute('/later/1', 'side');
GlobalProvider.routerAction.addEventListener('navigate', (event) => (event.cancel = event.detail.startsWith('/later')));
same<URLSearchParams>()(GlobalProvider.route.query);
// @ts-expect-error No such mode.
GlobalProvider.bootstrap({ routerMode: 'path' });
// @ts-expect-error A tag is not a component.
GlobalProvider.bootstrap({ routes: { '/': { component: 'x-total' } } });
// @ts-expect-error A guard has to answer.
GlobalProvider.bootstrap({ routes: { '/': { component: Total, guard: () => {} } } });
// @ts-expect-error Props are an object.
GlobalProvider.bootstrap({ routes: { '/': { component: Total, resolve: async () => 1 } } });
same<Promise<number>>()(transition(async () => 1));
