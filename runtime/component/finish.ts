import { entry } from '../values.js';
import { type Host, renderingHost } from './host.js';
import { LOAD, onLifeCycle, RENDER, type StepListener } from './life-cycle.js';

const removers = /*#__PURE__*/ new WeakMap<Host, StepListener>();

/** `<n-finish>`: it leaves when its component has loaded, and again after each render that has put it back. */
export function finish(element: Element): void {
  const host = renderingHost();
  if (!host) return queueMicrotask(() => element.remove());
  const remove: StepListener = (step) => {
    if (step == LOAD || (step == RENDER && host._loaded)) for (const each of host._root.querySelectorAll('n-finish')) each.remove();
  };
  onLifeCycle(host._element, entry(removers, host, () => remove));
}
