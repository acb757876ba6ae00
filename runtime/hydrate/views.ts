// The views of the server's route, which wait until the router asks for them.
import type { ComponentClass } from '../component/statics.js';
import { release, waiting } from './records.js';

export function serverView(type: ComponentClass): Element | undefined {
  const view = [...waiting].find((element) => element.constructor == type);
  if (view) {
    waiting.delete(view);
    // The router gives it its props first.
    queueMicrotask(() => release(view));
  }
  return view;
}
