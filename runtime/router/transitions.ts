import { transition } from '../transition.js';
import { installAnimate } from './features.js';

/** `routerTransitions` */
export function setRouterTransitions(isOn?: boolean): void {
  installAnimate(isOn ? transition : undefined);
}
