// The page's title, from a route's `data`, `resolve` or `head`.
import { PAGE_TITLE } from '../hydrate/protocol.js';
import { waiting } from '../hydrate/records.js';
import { takeServed } from '../hydrate/views.js';
import { taking } from '../platform.js';
import { router, type RouterPart } from './current.js';
import type { Navigation } from './navigation.js';

export function titleOf(navigation: Navigation): string | undefined {
  return navigation._title ?? navigation._route.data.title;
}

/** The title in a server's HTML is that of its route. `createHandler` tells the page's own. */
function adoptTitle(navigation: Navigation): void {
  const own = takeServed(PAGE_TITLE);
  if (own != null && navigation._sent) navigation._title = document.title;
  const isRoutes = waiting.size && navigation._path != '/' && titleOf(navigation) == document.title;
  router._pageTitle ??= own ?? (isRoutes ? '' : undefined);
}

export function showTitle(navigation: Navigation): void {
  if (taking) adoptTitle(navigation);
  const title = titleOf(navigation);
  const own = router._pageTitle;
  router._pageTitle = title ? (own ?? document.title) : undefined;
  if (title || own != null) document.title = title || own!;
}

export const routeTitles: RouterPart = { _showTitle: showTitle };
