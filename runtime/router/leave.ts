// It imports nothing of the router, which an app without routes must not carry.
import type { Router } from './current.js';
import type { Navigation, Step } from './navigation.js';

type LeaveGuard = (navigation: Navigation, router: Router, droppedViews: (steps: Step[]) => Step[], findOutlet: (name: string) => Element | undefined) => boolean;

export const leaveGuards = /*#__PURE__*/ new Set<LeaveGuard>();

/** Whether `node` is below one of `places`, across shadow roots. */
function isInside(node: Node, places: unknown[]): boolean {
  const parent = node.parentNode ?? (node instanceof ShadowRoot && node.host);
  return !!parent && (places.includes(parent) || isInside(parent, places));
}

/** What a view is about: its parameters, or the whole path where the pattern leaves the rest open. */
export function subjectOf({ _found: [, params, pattern] }: Step, path: string): string {
  return JSON.stringify(pattern.includes('**') ? path : params.map(({ parameter, value }) => [parameter, value]));
}

/**
 * Has the router call `mayLeave` once before a navigation takes `element` off the page, or gives the view around it
 * another record. False keeps the view, the address and the history. The result removes the guard.
 */
export function guardLeaving(element: Element, mayLeave: () => boolean): () => void {
  const guard: LeaveGuard = (navigation, { _views: views, _shown: shown }, droppedViews, findOutlet) => {
    const steps = navigation._steps!;
    const hasOtherRecord = (step: Step, old = views.get(step._outlet)!): boolean =>
      step != old && !navigation._isReload && (step._resolved != old._resolved || subjectOf(step, navigation._path) != subjectOf(old, shown!._path));
    // A new view also takes the place of the outlet's own children.
    const filled = steps.filter((step) => !step._element || hasOtherRecord(step)).map((step) => findOutlet(step._outlet));
    const emptied = droppedViews(steps).map((view) => view._element!.parentNode);
    return !element.isConnected || !isInside(element, [...filled, ...emptied]) || mayLeave();
  };
  leaveGuards.add(guard);
  return () => leaveGuards.delete(guard);
}
