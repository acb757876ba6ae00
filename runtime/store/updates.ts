import type { Host } from '../component/host.js';
import { CONNECT, DISCONNECT, onLifeCycle } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import type { Bag } from '../values.js';
import { storeOf } from './provide.js';
import type { Subscription, Update } from './types.js';

export function bindUpdates(host: Host, list: Update[]): void {
  const subscriptions: Subscription[] = [];
  const subscribe = ({ store: key, selector, target = 'textContent', property }: Update): Subscription =>
    storeOf(host._element, '@Updates').subscribe(key, (state: Bag) => {
      if (property) host._data[property] = state[key];
      if (selector) for (const element of host._root.querySelectorAll(selector)) (element as unknown as Bag)[target] = state[key];
    });
  const follow = (step: number): void => {
    if (step == CONNECT || step == DISCONNECT) for (const subscription of subscriptions.splice(0)) subscription.remove();
    if (step == CONNECT) subscriptions.push(...list.map(subscribe));
  };
  onLifeCycle(host._element, follow);
  if (host._loaded) follow(CONNECT);
}

/** `@Updates` */
export function updates(type: ComponentClass, list: Update[]): void {
  if (DEV && !list?.length) throw Error(`enbind: @Updates of ${(type as CustomElementConstructor).name} needs at least one entry.`);
  onConstruct(type, (host) => bindUpdates(host, list));
}
