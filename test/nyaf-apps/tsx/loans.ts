import { Store } from '@nyaf/store';

export const BORROW = Symbol();

export const store = new Store({
  actions: { [BORROW]: () => 1 },
  reducer: {
    [BORROW]: async (state: { loans: number }, payload: number) => {
      state.loans += payload;
      return state;
    },
  },
  state: { loans: 0 },
});

export class CatalogService {
  async titles() {
    return ['Atlas', 'Cookbook', 'Dictionary'];
  }
}
