import type { CurrentRoute, RouterAction, RouterEvent } from './types.js';

export const routerAction = /*#__PURE__*/ new EventTarget() as RouterAction;

/** Tells whether the event was left uncancelled. */
export function emit(type: 'navigate' | 'navigated', route: CurrentRoute): boolean {
  const event = new CustomEvent(type, { detail: route.path, cancelable: type == 'navigate' }) as RouterEvent;
  event.route = route;
  return routerAction.dispatchEvent(event) && !event.cancel;
}
