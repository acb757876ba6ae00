import { droppedViews } from './commit.js';
import { router } from './current.js';
import { entries } from './entries.js';
import type { Navigation, Step } from './navigation.js';
import { findOutlet } from './outlets.js';
import { subjectOf } from './view.js';

const guards = /*#__PURE__*/ new Set<[element: Element, mayLeave: () => boolean]>();

/** Whether `node` is below one of `places`, across shadow roots. */
function isInside(node: Node, places: unknown[]): boolean {
  const parent = node.parentNode ?? (node instanceof ShadowRoot && node.host);
  return !!parent && (places.includes(parent) || isInside(parent, places));
}

/** Whether a view that is kept gets other parameters, or other data. */
function hasOtherRecord(navigation: Navigation, step: Step): boolean {
  const old = router._views.get(step._outlet)!;
  if (step == old || navigation._isReload) return false;
  return step._resolved != old._resolved || subjectOf(step, navigation._path) != subjectOf(old, router._shown!._path);
}

function allows(navigation: Navigation): boolean {
  const steps = navigation._steps!;
  // A new view also takes the place of the outlet's own children.
  const filled = steps.filter((step) => !step._element || hasOtherRecord(navigation, step)).map((step) => findOutlet(step._outlet));
  const cleared = [...filled, ...droppedViews(steps).map((view) => view._element!.parentNode)];
  return [...guards].every(([element, mayLeave]) => !element.isConnected || !isInside(element, cleared) || mayLeave());
}

function addGuard(element: Element, mayLeave: () => boolean): () => void {
  const guard: [Element, () => boolean] = [element, mayLeave];
  guards.add(guard);
  return () => guards.delete(guard);
}

/** It only writes to the router. In an app without routes nothing reads that, so Rollup drops it with all that it leads to. */
function joinRouter(): typeof addGuard {
  router._mayLeave = allows;
  router._entries = entries;
  return addGuard;
}

/**
 * Has the router call `mayLeave` once before a navigation takes `element` off the page, or gives the view around it
 * another record. False keeps the view, the address and the history. The result removes the guard.
 */
export const guardLeaving = /*#__PURE__*/ joinRouter();
