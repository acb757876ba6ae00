import { escapeAttribute, escapeText } from 'entities/escape';
import { html } from 'parse5';
import { isVoid, wrapperOf } from '../analyse/jsx/html.js';
import type { Child, Element } from '../analyse/ir.js';

/** The parser would turn a carriage return into a line feed. */
function keepingReturns(text: string): string {
  return text.replaceAll('\r', '&#13;');
}

function childMarkup(child: Child, parent: Element, isLast: boolean): string {
  if (child.kind === 'element') return elementMarkup(child, isLast);
  if (child.kind !== 'text') return child.kind === 'marker' ? '<!>' : ' ';
  return parent.namespace === 'html' && html.hasUnescapedText(parent.tag, true) ? child.text : keepingReturns(escapeText(child.text));
}

/** `isLast` leaves out the closing tags at the very end, which the parser supplies. */
function elementMarkup(element: Element, isLast: boolean): string {
  const attributes = [...element.attributes].map(([name, value]) => (value ? ` ${name}="${keepingReturns(escapeAttribute(value).replaceAll('<', '&lt;'))}"` : ` ${name}`));
  const children = element.children.filter((child) => child.kind !== 'hole' || child.hasText);
  const content = children.map((child, index) => childMarkup(child, element, isLast && index === children.length - 1)).join('');
  // The parser drops one line feed at the start of these.
  const lineFeed = element.namespace === 'html' && /^(pre|textarea|listing)$/.test(element.tag) && content.startsWith('\n') ? '\n' : '';
  return `<${element.tag}${attributes.join('')}>${lineFeed}${content}${isLast || isVoid(element) ? '' : `</${element.tag}>`}`;
}

/** The static part of a view. */
export function templateMarkup(root: Element): string {
  const wrapper = wrapperOf(root);
  return (wrapper ? `<${wrapper.tag}>` : '') + elementMarkup(root, true);
}
