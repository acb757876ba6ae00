import { hasRoutes, installLeaving } from './features.js';
import { findOutlet } from './outlets.js';
import type { Step } from './resolve.js';
import { droppedViews, keptViews } from './show.js';
import { extendRouter } from './start.js';

const guards = /*#__PURE__*/ new Set<[element: Element, mayLeave: () => boolean]>();

/** Whether `node` is below one of `places`, across shadow roots. */
function isInside(node: Node, places: unknown[]): boolean {
  const parent = node.parentNode ?? (node instanceof ShadowRoot && node.host);
  return !!parent && (places.includes(parent) || isInside(parent, places));
}

function allows(steps: Step[]): boolean {
  const kept = keptViews(steps);
  // A new view also takes the place of the outlet's own children.
  const filled = steps.filter((_, index) => !kept[index]).map(([name]) => findOutlet(name));
  const cleared = [...filled, ...droppedViews(steps, kept).map(([, view]) => view.parentNode)];
  return [...guards].every(([element, mayLeave]) => !element.isConnected || !isInside(element, cleared) || mayLeave());
}

/** The basic router cannot cancel a navigation. */
function takeOver(): void {
  if (hasRoutes) extendRouter();
}

/**
 * Has the router call `mayLeave` once before a navigation takes `element` off the page. False keeps the view, the
 * address and the history. The result removes the guard.
 */
export function guardLeaving(element: Element, mayLeave: () => boolean): () => void {
  const guard: [Element, () => boolean] = [element, mayLeave];
  guards.add(guard);
  // Without routes, an app carries nothing of the router.
  installLeaving({ _allows: (steps) => !hasRoutes || allows(steps), _onStart: takeOver });
  takeOver();
  return () => guards.delete(guard);
}
