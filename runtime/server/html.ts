// Writes nodes as HTML that a browser parses into the same nodes.
import { htmlVoidElements } from 'html-void-elements';
import { html } from 'parse5';
import { type Attributes, HTML, type ServerElement } from './dom/element.js';
import { ServerTemplate } from './dom/html-elements.js';
import { cellOf, COMMENT_NODE, type ServerNode } from './dom/node.js';
import { isElement } from './dom/parent.js';

const VOID = new Set(htmlVoidElements);

/** The parser would turn a carriage return into a line feed, and drop or replace a NUL. */
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;', '\r': '&#13;', '\0': '\ufffd' };

function escaped(character: string): string {
  return ESCAPES[character];
}

export function escapeText(text: string): string {
  return /[&<>\r\0]/.test(text) ? text.replace(/[&<>\r\0]/g, escaped) : text;
}

export function escapeAttribute(text: string): string {
  return /[&<>"\r\0]/.test(text) ? text.replace(/[&<>"\r\0]/g, escaped) : text;
}

/** JSON is full of double quotes, so it stands in single ones. */
export function jsonAttribute(name: string, value: unknown): string {
  return ` ${name}='${JSON.stringify(value).replace(/[&<>']/g, escaped)}'`;
}

/** `more` is markup for further attributes. */
export function startMarkup(tag: string, attributes: Attributes, more = ''): string {
  const parts = ['<', tag];
  for (let place = 0; place < attributes.length; place += 2) parts.push(' ', attributes[place], '="', escapeAttribute(attributes[place + 1]), '"');
  parts.push(more, '>');
  // With `+` the page would hold on to every piece until it is sent.
  return parts.join('');
}

export function commentMarkup(text: string): string {
  // One that starts with `$` would be taken for a mark.
  return `<!--${text.replace(/[<>]/g, escaped).replace(/^[$-]/, ' $&')}-->`;
}

/** Empty for a void element. */
export function endMarkup(tag: string, namespace: string): string {
  return VOID.has(tag) && namespace == HTML ? '' : `</${tag}>`;
}

/** Whether the parser takes all up to the end tag as it stands, without entities. */
export function isRawText(tag: string, namespace: string): boolean {
  return namespace == HTML && html.hasUnescapedText(tag, false);
}

/** Text for such an element, where no `<` may start a tag or a comment. CSS and JSON have escapes for it; other text is left out. */
export function rawText(element: ServerElement, text: string): string {
  if (!/<\/|<!--/.test(text)) return text;
  if (element.localName == 'style') return text.replace(/<(?=\/|!--)/g, '\\3c ');
  if (element.localName != 'script') return '';
  return /json/i.test(element.getAttribute('type') ?? '') ? text.replaceAll('<', '\\u003c') : text.replace(/<(?=\/script|\/noscript|!--)/gi, '\\x3c');
}

/** `innerHTML` and `outerHTML` */
export function markupOf(nodes: ServerNode[], parent?: ServerNode | null): string {
  if (parent && isElement(parent) && isRawText(parent.localName, parent.namespaceURI)) return rawText(parent, parent.textContent);
  const parts = nodes.map((node) => {
    if (!isElement(node)) return node.nodeType == COMMENT_NODE ? commentMarkup(node.nodeValue!) : escapeText(node.nodeValue!);
    const start = startMarkup(node.localName, cellOf(node)._attributes);
    const end = endMarkup(node.localName, node.namespaceURI);
    return end ? start + markupOf((node instanceof ServerTemplate ? node.content : node).childNodes, node) + end : start;
  });
  return parts.join('');
}
