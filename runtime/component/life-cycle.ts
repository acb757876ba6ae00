import { entry } from '../values.js';

export const INIT = 0;
export const CONNECT = 1;
export const SET_DATA = 2;
export const LOAD = 3;
export const PRE_RENDER = 4;
export const RENDER = 5;
export const DISCONNECT = 6;
export const DISPOSED = 7;
export const ADOPTED = 8;

/** The steps of a component's life, as `lifeCycle(step)` and the `lifecycle` event get them. */
export enum LifeCycle {
  Init = 0,
  Connect = 1,
  SetData = 2,
  Load = 3,
  PreRender = 4,
  Render = 5,
  Disconnect = 6,
  Disposed = 7,
  Adopted = 8,
}

export type StepListener = (step: LifeCycle) => void;

const listening = /*#__PURE__*/ new WeakMap<Element, Set<StepListener>>();

/** How a feature follows a component's life without the component knowing of it. A listener is added once. */
export function onLifeCycle(element: Element, listener: StepListener): void {
  entry(listening, element, () => {
    const listeners = new Set<StepListener>();
    element.addEventListener('lifecycle', (event) => {
      if (event.target == element) for (const each of listeners) each((event as CustomEvent<LifeCycle>).detail);
    });
    return listeners;
  }).add(listener);
}
