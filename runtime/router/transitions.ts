import { transition } from '../transition.js';
import { setAnimate } from './features.js';

/** `routerTransitions` */
export function setRouterTransitions(isOn?: boolean): void {
  setAnimate(isOn ? transition : undefined);
}
