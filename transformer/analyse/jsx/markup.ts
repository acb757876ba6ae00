// A string or template literal that `render` returns is markup. It is parsed here and compiled like JSX.
import { type DefaultTreeAdapterTypes as Parsed, parseFragment } from 'parse5';
import type TS from 'typescript';
import { MAX_DEPTH } from '../../limits.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { concatenation, type SourceAttribute, type SourceElement, type SourceNode, TooDeep } from './source.js';

export type MarkupLiteral = TS.StringLiteralLike | TS.TemplateExpression;

/** Noncharacters, which no text is meant to hold, frame the index of a `${}`. */
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/;

export function readMarkup(context: Context, node: MarkupLiteral): SourceElement {
  const spans = ts.isTemplateExpression(node) ? node.templateSpans : [];
  const head = ts.isTemplateExpression(node) ? node.head.text : node.text;
  const markup = head + spans.map((span, index) => `\ufdd0${index}\ufdd1${span.literal.text}`).join('');
  const placed = new Set<TS.Expression>();

  const split = (text: string): (string | TS.Expression)[] =>
    text.split(PLACEHOLDER).map((part, index) => {
      const expression = index % 2 ? spans[Number(part)]?.expression : undefined;
      if (expression) placed.add(expression);
      return expression ?? part;
    });

  const readAttribute = ({ name, prefix, value }: Parsed.Element['attrs'][number]): SourceAttribute[] => {
    if (PLACEHOLDER.test(name)) return [];
    const fullName = prefix ? `${prefix}:${name}` : name;
    const parts = split(value);
    if (parts.length === 1) return [value ? { name: fullName, constant: value, node } : { name: fullName, constant: true, bare: true, node }];
    const [first, only, last] = parts;
    const isWhole = parts.length === 3 && !first && !last;
    return [{ name: fullName, expression: isWhole ? (only as TS.Expression) : concatenation(parts), node }];
  };

  const read = (parsed: Parsed.ChildNode, depth: number): SourceNode[] => {
    if (parsed.nodeName === '#text') {
      return split((parsed as Parsed.TextNode).value)
        .filter(Boolean)
        .map((part) => (typeof part === 'string' ? { kind: 'text', text: part } : { kind: 'expression', expression: part, depth }));
    }
    if (!('tagName' in parsed) || PLACEHOLDER.test(parsed.tagName)) return [];
    if (depth >= MAX_DEPTH) throw new TooDeep(node);
    const { childNodes } = 'content' in parsed ? parsed.content : parsed;
    const children = childNodes.flatMap((child) => read(child, depth + 1));
    return [{ kind: 'element', tag: parsed.tagName, attributes: parsed.attrs.flatMap(readAttribute), children, node, tagNode: node, depth }];
  };

  const children = parseFragment(markup).childNodes.flatMap((child) => read(child, 0));
  for (const [index, { expression }] of spans.entries()) {
    const startsTag = /<\/?$/.test(index ? spans[index - 1].literal.text : head);
    if (startsTag || !placed.has(expression)) context.report(expression, 'invalid-markup', 'a comment or the name of a tag or an attribute');
  }
  return { kind: 'element', tag: '', attributes: [], children, node, tagNode: node, depth: 0 };
}
