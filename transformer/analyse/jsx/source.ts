// JSX, read into a tree that returned markup strings share and that `n-expand` and `n-repeat` can add to.
import { decodeHTMLStrict } from 'entities';
import type TS from 'typescript';
import { MAX_DEPTH } from '../../limits.js';
import { type Constant, isJsx, type Jsx, literalOf } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';

export interface SourceAttribute {
  /** `...` for a spread. */
  name: string;
  /** Undefined where the value is `constant`. */
  expression?: TS.Expression;
  /** `true` for an attribute without a value. */
  constant?: Constant;
  bare?: boolean;
  node: TS.Node;
}

export interface SourceElement {
  kind: 'element';
  /** Empty for a fragment. */
  tag: string;
  component?: TS.Expression;
  attributes: SourceAttribute[];
  children: SourceNode[];
  node: TS.Node;
  /** Where to point for a mistake of the element as a whole. */
  tagNode: TS.Node;
  depth: number;
}

export type SourceNode = SourceElement | { kind: 'text'; text: string } | { kind: 'expression'; expression: TS.Expression; depth: number };

export const SPREAD = '...';

/** Ends the analysis of a file. */
export class TooDeep extends Error {
  constructor(readonly node: TS.Node) {
    super();
  }
}

/** Lines are trimmed and joined with a space. Entities are decoded after that, so that `&#32;` stays. */
function readText(raw: string): string {
  const lines = raw.split(/\r\n|[\n\r]/);
  const trimmed = lines.map((line, index) => {
    let from = 0;
    let to = line.length;
    if (index > 0) while (from < to && ' \t'.includes(line[from])) from++;
    if (index < lines.length - 1) while (from < to && ' \t'.includes(line[to - 1])) to--;
    return line.slice(from, to);
  });
  return decodeHTMLStrict(trimmed.filter(Boolean).join(' '));
}

function nameText(name: TS.Identifier | TS.JsxNamespacedName): string {
  return ts.isIdentifier(name) ? name.text : `${name.namespace.text}:${name.name.text}`;
}

/** An attribute whose value is `expression`, folded where that is a literal. */
function attributeOf(name: string, expression: TS.Expression, node: TS.Node): SourceAttribute {
  const literal = literalOf(expression);
  return literal ? { name, constant: literal.value, node } : { name, expression, node };
}

function readAttribute(node: TS.JsxAttributeLike): SourceAttribute {
  if (ts.isJsxSpreadAttribute(node)) return { name: SPREAD, expression: node.expression, node };
  const name = nameText(node.name);
  const { initializer } = node;
  if (!initializer) return { name, constant: true, bare: true, node };
  if (ts.isStringLiteral(initializer)) return { name, constant: decodeHTMLStrict(initializer.text.replace(/\r\n?/g, '\n')), node };
  const expression = ts.isJsxExpression(initializer) ? initializer.expression : initializer;
  return expression ? attributeOf(name, expression, node) : { name, constant: undefined, node };
}

function readChild(node: TS.JsxChild, depth: number): SourceNode[] {
  if (ts.isJsxText(node)) {
    const text = node.containsOnlyTriviaWhiteSpaces && /^[ \t\r\n]*$/.test(node.text) ? '' : readText(node.text);
    return text ? [{ kind: 'text', text }] : [];
  }
  if (isJsx(node)) return [readJsx(node, depth)];
  return node.expression ? [{ kind: 'expression', expression: node.expression, depth }] : [];
}

export function readJsx(node: Jsx, outerDepth: number): SourceElement {
  const depth = outerDepth + 1;
  if (depth > MAX_DEPTH) throw new TooDeep(node);
  const children = ts.isJsxSelfClosingElement(node) ? [] : node.children.flatMap((child) => readChild(child, depth));
  if (ts.isJsxFragment(node)) return { kind: 'element', tag: '', attributes: [], children, node, tagNode: node.openingFragment, depth };

  const opening = ts.isJsxElement(node) ? node.openingElement : node;
  const { tagName } = opening;
  const isTag = ts.isJsxNamespacedName(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(tagName.text));
  return {
    kind: 'element',
    tag: isTag ? nameText(tagName) : tagName.getText(),
    component: isTag ? undefined : tagName,
    attributes: opening.attributes.properties.map(readAttribute),
    children,
    node,
    tagNode: opening,
    depth,
  };
}

/** The attribute of that name; the last, where it is written twice. */
export function findAttribute(element: SourceElement, name: string): SourceAttribute | undefined {
  return element.attributes.findLast((attribute) => attribute.name === name);
}

export function without(element: SourceElement, ...names: string[]): SourceElement {
  return { ...element, attributes: element.attributes.filter((attribute) => !names.includes(attribute.name)) };
}

/** The value of an attribute that is a string known at build time. */
export function textOf(attribute: SourceAttribute | undefined): string | undefined {
  return typeof attribute?.constant === 'string' ? attribute.constant : undefined;
}

/** Text and expressions, as one string. A nullish expression adds nothing. */
export function concatenation(parts: (string | TS.Expression)[]): TS.Expression {
  const { factory } = ts;
  return parts.reduce<TS.Expression>((sum, part, index) => {
    if (typeof part !== 'string') {
      const operand = factory.createBinaryExpression(factory.createParenthesizedExpression(part), ts.SyntaxKind.QuestionQuestionToken, factory.createStringLiteral(''));
      return factory.createAdd(sum, operand);
    }
    if (index === 0) return factory.createStringLiteral(part);
    return part ? factory.createAdd(sum, factory.createStringLiteral(part)) : sum;
  }, factory.createStringLiteral(''));
}
