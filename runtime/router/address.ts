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

/** `%61` is `a`, so that no other spelling gets past a check of the path's text. */
function normalise(segment: string): string {
  return decode(segment) == segment ? segment : segment.replace(/%../g, (escape) => /^[\w.~-]/.exec(decode(escape))?.[0] ?? escape.toUpperCase());
}

/** The path and the query of an address, still encoded. */
export function partsOf(address: string): [path: string, query?: string] {
  const [path, query] = address.split('#')[0].split(/\?(.*)/);
  return ['/' + segmentsOf(path).map(normalise).join('/'), query];
}

/** The page's URL without its hash. */
export function pageHref(): string {
  return location.href.split('#')[0];
}

/** The address in a URL. Nothing for a URL outside the app. */
export function addressOf(href: string): string | undefined {
  if (router._readAddress) return router._readAddress(href);
  const [page, hash = ''] = href.split(/#(.*)/);
  if (page == pageHref()) return hash;
}

/** The URL of an address. It is joined as text: as a relative URL, a path could name another host. */
export function hrefOf(address: string): string {
  return new URL((router._root?.() ?? pageHref() + '#') + address.replace(/^#?[/\\]*/, '/')).href;
}

/** Where a link leads. In hash mode a bare hash is an address of the app, whatever `<base>` says. */
export function targetOf(link: Element): string {
  const written = link.getAttribute('href');
  return !router._root && written?.[0] == '#' ? new URL(written, location.href).href : (link as HTMLAnchorElement).href;
}

/** The element that the browser would scroll to for an anchor. */
export function elementAt(anchor: string): HTMLElement | null | undefined {
  const name = decode(anchor);
  return document.getElementById(name) ?? [...document.anchors].find((link) => link.name == name) ?? (/^top$/i.test(name) ? document.documentElement : null);
}
