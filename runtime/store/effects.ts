import type { Host } from '../component/host.js';
import { CONNECT, onLifeCycle } from '../component/life-cycle.js';
import { type ComponentClass, onConstruct } from '../component/statics.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { storeOf } from './provide.js';
import type { Effect } from './types.js';

export function bindEffects(host: Host, list: Effect[]): void {
  for (const { selector, trigger, action, parameter } of list) {
    const dispatch = (event: Event): void => {
      // The element keeps this listener when a render changes it so that it no longer matches.
      if (!(event.currentTarget as Element).matches(selector)) return;
      storeOf(host._element, '@Effects').dispatch(action, parameter?.(event.target, event)).catch(report);
    };
    // Elements get the listener when an event comes down to them, so those that appear later need no search.
    const prepare = (event: Event): void => {
      for (const node of event.composedPath()) {
        if (node == host._root) break;
        if (node instanceof Element && host._root.contains(node) && node.matches(selector)) node.addEventListener(trigger, dispatch);
      }
    };
    const listen = (): void => host._root.addEventListener(trigger, prepare, true);
    // During construction the shadow root may not be there yet.
    onLifeCycle(host._element, (step) => step == CONNECT && listen());
    if (host._loaded) listen();
  }
}

/** `@Effects` */
export function effects(type: ComponentClass, list: Effect[]): void {
  if (DEV && !list?.length) throw Error(`enbind: @Effects of ${(type as CustomElementConstructor).name} needs at least one entry.`);
  onConstruct(type, (host) => bindEffects(host, list));
}
