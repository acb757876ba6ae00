// The route key `head`.
import { PAGE_META } from '../hydrate/protocol.js';
import { takeServed } from '../hydrate/views.js';
import { taking } from '../platform.js';
import type { RouterPart } from './current.js';
import { describe } from './match.js';
import type { Navigation, Work } from './navigation.js';
import { showTitle } from './title.js';
import { propsOf } from './view.js';

/** The contents that the page has for the tags that the route has changed. Null for a tag that it does not have. */
const pageMeta = /*#__PURE__*/ new Map<string, string | null>();

/** Open Graph's tags, with those of its object types, are named by `property`. */
export function metaAttribute(key: string): string {
  return /^(og|article|book|profile|music|video|fb):/.test(key) ? 'property' : 'name';
}

/** An inner view's title and tags win over those of the views around it. */
// eslint-disable-next-line require-yield
function* findHead(navigation: Navigation): Work<void> {
  const meta: Record<string, string> = (navigation._meta = {});
  for (const step of navigation._steps!) {
    const route = describe(step._found, navigation._path, navigation._query);
    const defaults = step._type.$defaults?.();
    const head = step._found[0].head?.({ ...defaults, ...propsOf(step, defaults) }, route);
    const isOverridden = step._found != navigation._found && navigation._route.data.title;
    if (head?.title != null && !isOverridden) navigation._title = String(head.title);
    for (const [key, content] of Object.entries(head?.meta ?? {})) if (content != null) meta[key] = String(content);
  }
}

/** Gives the content that the tag had. */
function setMeta(key: string, content: string | null): string | null {
  const name = metaAttribute(key);
  let tag = [...document.head.querySelectorAll('meta')].find((each) => each.getAttribute(name) == key);
  const old = tag?.content ?? null;
  if (content == null) {
    tag?.remove();
  } else {
    (tag ??= document.head.appendChild(document.createElement('meta'))).setAttribute(name, key);
    tag.content = content;
  }
  return old;
}

function showMeta({ _meta: meta = {} }: Navigation): void {
  if (taking) for (const [key, content] of JSON.parse(takeServed(PAGE_META) ?? '[]')) pageMeta.set(key, content);
  for (const [key, content] of pageMeta) if (!Object.hasOwn(meta, key) && pageMeta.delete(key)) setMeta(key, content);
  for (const [key, content] of Object.entries(meta)) {
    const old = setMeta(key, content);
    if (!pageMeta.has(key)) pageMeta.set(key, old);
  }
}

export const routeHeads: RouterPart = { _head: findHead, _showTitle: showTitle, _showMeta: showMeta };
