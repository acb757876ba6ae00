import { setAttribute } from '../dom/attributes.js';
import { active, track } from '../reactivity/watcher.js';
import { addressOf } from './address.js';
import { router } from './current.js';

/** `n-link`. It returns the classes that it has looked after, in case the next render names others. */
export function link(element: Element, classes: string | null | undefined, last: string[] = []): string[] {
  track(router);
  // No render will come back to a link that was made outside one, so the router has to find it.
  if (!active) element.setAttribute('n-link', classes ?? '');
  const [path, query] = (element as HTMLAnchorElement).pathname ? addressOf(element as HTMLAnchorElement) : [];
  const isCurrent = !!path && path == router._route?.path && (!query || query == router._query);
  const names: string[] = classes?.match?.(/\S+/g) ?? [];
  for (const name of [...last, ...names]) element.classList.toggle(name, isCurrent && names.includes(name));
  setAttribute(element, 'aria-current', isCurrent && 'page', element.getAttribute('aria-current') ?? undefined);
  return names;
}

/** Serves the links that no render keeps up to date: those written in the page. */
export function markPageLinks(): void {
  for (const element of document.querySelectorAll('[n-link]')) link(element, element.getAttribute('n-link'));
}
