// The server's route, which waits for the router's first navigation.
import type { ComponentClass } from '../component/statics.js';
import { VIEW } from './protocol.js';
import { records, release, waiting } from './records.js';

/** Whether that navigation has ended. */
export let isRouted: boolean | undefined;

/** The views that the router has asked for. */
const taken: Element[] = [];

const isView = (element: Element): boolean => records.get(element)!.role == VIEW;

export function serverView(type: ComponentClass): Element | undefined {
  const view = isRouted ? undefined : [...waiting].find((element) => element.constructor == type && isView(element));
  if (view && waiting.delete(view)) taken.push(view);
  return view;
}

/** Whether `outlet` is in a view that may not stay, and whose guard has yet to be asked. */
export function isInServerView(outlet: Element): boolean {
  return !isRouted && [...waiting].some((element) => isView(element) && element.contains(outlet));
}

/** Called when a navigation has ended, in any way. `vacate` gets the server's views that it has no use for. */
export function endWaiting(vacate: (view: never) => void): void {
  if (isRouted) return;
  isRouted = true;
  const left = [...waiting];
  for (const element of [...left.filter((each) => !isView(each)), ...taken]) release(element);
  for (const view of left.filter(isView)) vacate(view as never);
}
