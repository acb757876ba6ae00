// Puts a planned navigation on the page.
import { endWaiting } from '../hydrate/views.js';
import { taking } from '../platform.js';
import { trigger } from '../signals/watcher.js';
import { router } from './current.js';
import { enter } from './history.js';
import { markPageLinks } from './link.js';
import type { Navigation, Step } from './navigation.js';
import { fillOutlets, vacate } from './outlets.js';
import { createViews, setProps } from './view.js';

/** The views that showing `steps` takes off the page. */
export function droppedViews(steps: Step[]): Step[] {
  return [...router._views.values()].filter((view) => !steps.some((step) => step._element == view._element) && !router._nesting?._stays(view, steps));
}

function showViews(steps: Step[]): void {
  const { _views: views } = router;
  const dropped = droppedViews(steps);
  for (const view of dropped) views.delete(view._outlet);
  for (const step of steps) {
    // An outer view that the address says nothing about stays as it is.
    if (views.get(step._outlet) != step) setProps(step);
    views.set(step._outlet, step);
  }
  trigger(router);
  if (taking) endWaiting(vacate);
  fillOutlets();
  markPageLinks();
  for (const view of dropped) vacate(view._element);
}

export function commit(navigation: Navigation): boolean {
  const last = router._shown;
  const settleScroll = router._scrolling?._leave(navigation);
  let isEntered;
  try {
    // A view's constructor may read the route, and may redirect.
    router._shown = navigation;
    (router._errors?._createViews ?? createViews)(navigation);
    if (navigation != router._newest) return false;
    enter(navigation._href, navigation._outlet, navigation._replaces || router._isDue);
    isEntered = true;
  } finally {
    if (!isEntered && router._shown == navigation) router._shown = last;
  }
  router._isDue = false;
  router._showTitle?.(navigation);
  router._showMeta?.(navigation);
  showViews(navigation._steps!);
  // A view may have redirected when it was connected.
  if (router._shown == navigation) {
    settleScroll?.();
    router._onShown?.(navigation);
  }
  return true;
}
