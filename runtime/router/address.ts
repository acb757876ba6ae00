// An address is the part of a URL that belongs to the app: `/path?query#anchor`.
import { router } from './current.js';

/** Empty segments do not count, so `/a/` and `/a` are one path. */
export function segmentsOf(path: string): string[] {
  return path.match(/[^/]+/g) ?? [];
}

/** Text that is no valid encoding, such as `100%`, stays as it was written. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The path and the query of an address, still encoded. */
export function partsOf(address: string): [path: string, query?: string] {
  const [path, query] = address.split('#')[0].split(/\?(.*)/);
  return ['/' + segmentsOf(path).join('/'), query];
}

/** The page's URL without its hash. */
export function pageHref(): string {
  return location.href.split('#')[0];
}

function readHash(href: string): string | undefined {
  const [page, hash = ''] = href.split(/#(.*)/);
  if (page == pageHref()) return hash;
}

/** The address in a URL. Nothing for a URL outside the app. */
export function addressOf(href: string): string | undefined {
  return (router._read ?? readHash)(href);
}
