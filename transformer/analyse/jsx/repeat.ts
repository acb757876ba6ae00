// nyaf's `n-repeat`: `@@field@@` in text and attributes stands for a field of the item.
import type TS from 'typescript';
import { ts } from '../../typescript.js';
import { concatenation, findAttribute, type SourceAttribute, type SourceElement, type SourceNode, textOf } from './source.js';

export function fieldOfItem(item: string, path: string[]): TS.Expression {
  const { factory } = ts;
  const step = (object: TS.Expression, key: string): TS.Expression =>
    factory.createElementAccessChain(object, factory.createToken(ts.SyntaxKind.QuestionDotToken), factory.createStringLiteral(key));
  return path.reduce(step, factory.createIdentifier(item));
}

function split(text: string, item: string): (string | TS.Expression)[] {
  return text.split(/@@([\p{ID_Continue}$.]+)@@/u).map((part, index) => (index % 2 ? fieldOfItem(item, part.split('.')) : part));
}

function fillAttribute(attribute: SourceAttribute, item: string): SourceAttribute {
  const parts = split(textOf(attribute) ?? '', item);
  if (parts.length === 1) return attribute;
  const isWhole = parts.length === 3 && !parts[0] && !parts[2];
  return { name: attribute.name, expression: isWhole ? (parts[1] as TS.Expression) : concatenation(parts), node: attribute.node };
}

export function fillPlaceholders(element: SourceElement, item: string): SourceElement {
  const fill = (child: SourceNode): SourceNode[] => {
    if (child.kind === 'expression') return [child];
    if (child.kind === 'text') {
      return split(child.text, item)
        .filter(Boolean)
        .map((part) => (typeof part === 'string' ? { kind: 'text', text: part } : { kind: 'expression', expression: part, depth: element.depth }));
    }
    // An inner list has its own item; only its source is a field of this one.
    const list = findAttribute(child, 'n-repeat');
    if (list) return [{ ...child, attributes: child.attributes.map((attribute) => (attribute === list ? fillAttribute(attribute, item) : attribute)) }];
    return [fillPlaceholders(child, item)];
  };
  return { ...element, attributes: element.attributes.map((attribute) => fillAttribute(attribute, item)), children: element.children.flatMap(fill) };
}
