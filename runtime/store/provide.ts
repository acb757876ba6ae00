import type { ComponentClass } from '../component/statics.js';
import type { IStore, Store } from './store.js';

/** `@ProvideStore` */
export function provideStore(type: ComponentClass, store: Store): void {
  Object.defineProperty(type.prototype, 'store', { get: () => store, configurable: true });
}

/** The store that `decorator` works on. */
export function storeOf(element: Element, decorator: string): Store {
  const { store } = element as Partial<IStore>;
  if (!store) throw Error(`enbind: <${element.localName}> has ${decorator}, but no @ProvideStore(store).`);
  return store;
}
