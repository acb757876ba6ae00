// `routerAction`
import { server } from '../platform.js';
import { router, type RouterPart } from './current.js';
import { entries } from './entries.js';
import { extendHandle } from './handle.js';
import type { Navigation, Work } from './navigation.js';
import type { RouterAction, RouterEvent } from './types.js';

/** A server calls the listeners itself: Node would end the process for one that throws. */
export class RouterEvents extends EventTarget {
  _guards = new Set<EventListenerOrEventListenerObject | null>();

  override addEventListener(type: string, listener: EventListenerOrEventListenerObject | null, options?: AddEventListenerOptions | boolean): void {
    super.addEventListener(type, listener, options);
    if (type == 'navigate' && !globalThis.window) this._guards.add(listener);
  }

  override removeEventListener(type: string, listener: EventListenerOrEventListenerObject | null, options?: EventListenerOptions | boolean): void {
    super.removeEventListener(type, listener, options);
    if (type == 'navigate') this._guards.delete(listener);
  }
}

export const routerAction = /*#__PURE__*/ new RouterEvents();

export function eventOf(type: 'navigate' | 'navigated', { _route: route }: Navigation): RouterEvent {
  return Object.assign(new CustomEvent(type, { detail: route.path, cancelable: type == 'navigate' }), { route });
}

function* announce(navigation: Navigation): Work<boolean> {
  // A reload goes nowhere, but the listeners may be what has kept its route from showing.
  if (navigation._isReload && !router._shown!._failure) return true;
  const event = eventOf('navigate', navigation);
  return !!(yield routerAction.dispatchEvent(event) && !event.cancel);
}

function announceShown(navigation: Navigation): void {
  if (!navigation._isReload) routerAction.dispatchEvent(eventOf('navigated', navigation));
}

export const eventMembers = {
  /** Emits `navigate`, which can be cancelled, and `navigated`. */
  get routerAction(): RouterAction {
    return (server?._routerEvents() ?? routerAction) as RouterAction;
  },
};

export const routeEvents: RouterPart = { _entries: entries, _announce: announce, _onShown: announceShown };

export const handleWithEvents = /*#__PURE__*/ extendHandle(eventMembers, routeEvents);
