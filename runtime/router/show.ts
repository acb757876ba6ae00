import { announceRoute } from './basic.js';
import { keepsOutlets } from './features.js';
import { vacate, views } from './outlets.js';
import type { Step } from './resolve.js';
import { createView, HOLDER, RESOLVED, setParams, type ViewElement } from './view.js';

/** For each of `steps`, the element that is showing it, if that is kept: it is, if all around it are. */
export function keptViews(steps: Step[]): (ViewElement | undefined)[] {
  let holder: ViewElement | undefined;
  return steps.map(([name, type, found], index) => {
    const old = views.get(name);
    const isForced = index == steps.length - 1 && found![0].forced;
    return (holder = (holder || !index) && old?.constructor == type && old[HOLDER] == holder && !isForced ? old : undefined);
  });
}

/** The views that showing `steps` takes off the page. Without steps, that is all of them. */
export function droppedViews(steps: Step[], kept: (ViewElement | undefined)[]): [outlet: string, view: ViewElement][] {
  const stays = (view: ViewElement): boolean => {
    if (steps.some(([name]) => views.get(name) == view)) return kept.includes(view);
    // The address decides what is inside a view. Outlets side by side in the page's frame are independent.
    return view[HOLDER] ? !!keepsOutlets && stays(view[HOLDER]) : steps.length > 0;
  };
  return [...views].filter(([, view]) => !stays(view));
}

/** The elements for `steps`. A constructor may throw. */
export function createViews(steps: Step[]): ViewElement[] {
  let holder: ViewElement | undefined;
  return keptViews(steps).map((kept, index) => {
    const view = kept ?? createView(steps[index][1]);
    view[HOLDER] = holder;
    return (holder = view);
  });
}

/** Puts the elements of `createViews` on the page. */
export function showViews(steps: Step[], elements: ViewElement[]): void {
  const dropped = droppedViews(steps, elements);
  for (const [name] of dropped) views.delete(name);
  steps.forEach(([name, , found, resolved], index) => {
    const view = elements[index];
    if (found) setParams(view, found, (view[RESOLVED] = resolved)?._props);
    views.set(name, view);
  });
  announceRoute();
  for (const [, view] of dropped) vacate(view);
}
