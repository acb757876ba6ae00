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

export function attributesMarkup(attributes: Attributes): string {
  let markup = '';
  for (let place = 0; place < attributes.length; place += 2) markup += ` ${attributes[place]}="${escapeAttribute(attributes[place + 1])}"`;
  return markup;
}

export function commentMarkup(text: string): string {
  // One that starts with `$` would be taken for a mark.
  return `<!--${text.replace(/[<>]/g, escaped).replace(/^[$-]/, ' $&')}-->`;
}

export function isVoid(element: ServerElement): boolean {
  return VOID.has(element.localName) && element.namespaceURI == HTML;
}

/** Whether the parser takes all up to the end tag as it stands, without entities. */
export function isRawText(element: ServerElement): boolean {
  return element.namespaceURI == HTML && html.hasUnescapedText(element.localName, false);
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
  if (parent && isElement(parent) && isRawText(parent)) return rawText(parent, parent.textContent);
  const parts = nodes.map((node) => {
    if (!isElement(node)) return node.nodeType == COMMENT_NODE ? commentMarkup(node.nodeValue!) : escapeText(node.nodeValue!);
    const start = `<${node.localName}${attributesMarkup(cellOf(node)._attributes)}>`;
    return isVoid(node) ? start : `${start}${markupOf((node instanceof ServerTemplate ? node.content : node).childNodes, node)}</${node.localName}>`;
  });
  return parts.join('');
}
