import { announceRoute } from './basic.js';
import { type Outlet, views } from './outlets.js';
import type { Step } from './resolve.js';
import { setParams, type ViewElement } from './view.js';

/** The elements for `steps`. One that is showing is kept if all around it are. A constructor may throw. */
export function createViews(steps: Step[]): ViewElement[] {
  let holder: ViewElement | undefined;
  return steps.map(([name, type, found], index) => {
    const old = views.get(name);
    const isForced = index == steps.length - 1 && found![0].forced;
    const view = old?.constructor == type && old.$holder == holder && !isForced ? old : (new (type as CustomElementConstructor)() as ViewElement);
    view.$holder = holder;
    return (holder = view);
  });
}

/** Puts the elements of `createViews` on the page. */
export function showViews(steps: Step[], elements: ViewElement[]): void {
  const before = [...views];
  // The address decides what is inside a view. Outlets side by side in the page's frame are independent.
  for (const [name, view] of before) if (view.$holder) views.delete(name);
  steps.forEach(([name, , found], index) => {
    if (found) setParams(elements[index], found);
    views.set(name, elements[index]);
  });
  announceRoute();
  for (const [name, view] of before) {
    const outlet = view.parentNode as Outlet | null;
    if (outlet?.isConnected && views.get(name) != view) outlet.replaceChildren(...(outlet.$placeholder ?? []));
  }
}
