import { setAttribute } from '../dom/attributes.js';
import { addressOf, partsOf, targetOf } from './address.js';
import { shownNavigation } from './current.js';

/** `n-link`. It returns the classes that it has looked after, in case the next render names others. */
export function link(element: Element, classes: string | null | undefined, last: string[] = []): string[] {
  const write = (name: string, value: unknown): unknown => setAttribute(element, name, value, element.getAttribute(name) ?? undefined);
  const shown = shownNavigation();
  const address = (element as HTMLAnchorElement).pathname ? addressOf(targetOf(element)) : undefined;
  const [path, query] = partsOf(address ?? '');
  const isCurrent = address != null && path == shown?._path && (!query || query == shown._query);
  const names: string[] = classes?.match?.(/\S+/g) ?? [];
  for (const name of [...last, ...names]) element.classList.toggle(name, isCurrent && names.includes(name));
  // For style sheets, and for the router to find a link that was made outside a render.
  write('n-link', classes || '');
  write('aria-current', isCurrent && 'page');
  return names;
}

/** Serves the links that no render keeps up to date, such as those written in the page. */
export function markPageLinks(): void {
  for (const element of document.querySelectorAll('[n-link]')) link(element, element.getAttribute('n-link'));
}
