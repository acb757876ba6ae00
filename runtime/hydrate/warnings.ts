// Only the development build has these. In each case the render wins, so the page is right but has changed.
import type { Host } from '../component/host.js';
import { active } from '../signals/watcher.js';
import { STRAY } from './protocol.js';
import type { ElementRecord } from './records.js';

const texts = /*#__PURE__*/ new WeakMap<Host, string>();

function warn({ _element: element }: Host, place: string): void {
  console.warn(`enbind: the server's HTML does not fit <${element.localName}> at ${place}, where its render gives something else. That part is rendered afresh.`);
}

function startOf(node: Node): string {
  return (node as Element).outerHTML?.replace(/( n-hydrate=|>).*/s, '>') ?? JSON.stringify(node.nodeValue);
}

export function warnOfAttribute(element: Element, name: string): void {
  // Until an element is defined, its props are attributes.
  if (element.isConnected && Element.prototype.matches.call(element, ':defined')) warn(active as Host, `the attribute ${name} of ${startOf(element)}`);
}

/** The text that a user reads in `node`. That of a control is the user's own. */
function textIn(node: Node, strays: unknown[] = []): string {
  if (strays.includes(node) || /^(style|textarea|noscript)$/.test((node as Element).localName)) return '';
  return node instanceof Text ? node.data : [...node.childNodes].map((child) => textIn(child, strays)).join('');
}

export function noteText(host: Host, record: ElementRecord): void {
  // After a post, the messages of async checks come back a little later.
  if (!record.issues) texts.set(host, textIn(host._root, record._claims!.get(STRAY)));
}

/** Names the first thing that the render has not taken over. */
export function warnOfRest(host: Host, claims: NonNullable<ElementRecord['_claims']>): void {
  const node = [...claims].flatMap(([template, nodes]) => (template == STRAY ? [] : nodes)).find(Boolean);
  if (node) return warn(host, startOf(node));
  const [before, after] = [texts.get(host), textIn(host._root, claims.get(STRAY))];
  if (before == null || before == after) return;
  let from = 0;
  while (before[from] == after[from]) from++;
  warn(host, `the text ${JSON.stringify(before.slice(Math.max(from - 20, 0), from + 20))}`);
}
