// The server's route, which waits for the router's first navigation.
import type { ComponentClass } from '../component/statics.js';
import { CHILD, type SentRoute, VIEW } from './protocol.js';
import { records, release, waiting } from './records.js';

/** Whether that navigation has ended. */
export let isRouted: boolean | undefined;

const isView = (element: Element): boolean => records.get(element)!.role == VIEW;

const waitingViews = (): Element[] => [...waiting].filter(isView);

export function serverView(type: ComponentClass): Element | undefined {
  const view = waitingViews().find((element) => !isRouted && element.constructor == type);
  // From now on it waits as any other component does.
  if (view) records.get(view)!.role = CHILD;
  return view;
}

/** Whether the page has views of the server's that the router has not taken, and none of them is a `type`. */
export function hasServerView(type?: ComponentClass): boolean {
  return waitingViews().length > 0 && !waitingViews().some((element) => element.constructor == type);
}

/** Whether `outlet` is in a view that may not stay, and whose guard has yet to be asked. */
export function isInServerView(outlet: Element): boolean {
  return waitingViews().some((element) => element.contains(outlet));
}

/** What the server has sent for the first navigation, if that leads to the address that it has rendered. */
export function sentRoute(path: string, query?: string): SentRoute | undefined {
  return [...waiting].map((element) => records.get(element)!.route).find((route) => route?.path == path && (route.query ?? '') == (query ?? ''));
}

/** Reads, once, what `createHandler` has noted of the page's own head. */
export function takeServed(attribute: string): string | null | undefined {
  const note = document.head.querySelector(`[${attribute}]`);
  const value = note?.getAttribute(attribute);
  note?.removeAttribute(attribute);
  return value;
}

/** Called when a navigation has ended, in any way. `vacate` gets the server's views that it has no use for. Without it they stay, as plain HTML. */
export function endWaiting(vacate?: (view: Element) => void): void {
  isRouted = true;
  for (const element of waiting) {
    const end = isView(element) ? vacate : release;
    if (end && waiting.delete(element)) end(element);
  }
}
