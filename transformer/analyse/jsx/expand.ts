import { relative } from 'node:path';
import type TS from 'typescript';
import { nearest } from '../../diagnostics.js';
import { Evaluator, type Known, NotConstant } from '../../project/evaluate.js';
import { expanderFields, type ExpanderClass, expandersIn, findExpanders } from '../../project/expanders.js';
import { ts } from '../../typescript.js';
import { attributeInfo } from './attribute-info.js';
import type { Context } from '../context.js';
import { findAttribute, type SourceAttribute, type SourceElement, textOf, without } from './source.js';

/** Stands for an expander's `class`, which adds to the element's own instead of losing to it. */
export const EXPANDER_CLASS = 'class of the expander';

function toExpression(value: Known): TS.Expression {
  const { factory } = ts;
  if (Array.isArray(value)) return factory.createArrayLiteralExpression(value.map(toExpression));
  if (typeof value === 'object' && value) {
    return factory.createObjectLiteralExpression(
      Object.entries(value).map(([key, item]) => factory.createPropertyAssignment(factory.createStringLiteral(key), toExpression(item))),
    );
  }
  if (typeof value === 'string') return factory.createStringLiteral(value);
  if (typeof value === 'boolean') return value ? factory.createTrue() : factory.createFalse();
  if (typeof value !== 'number') return factory.createNull();
  return value < 0 ? factory.createPrefixMinus(factory.createNumericLiteral(-value)) : factory.createNumericLiteral(value);
}

function whereIs(node: TS.Node): string {
  const file = node.getSourceFile();
  return `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function chooseExpander(context: Context, name: string, node: TS.Node): ExpanderClass | undefined {
  const { file, project } = context;
  const found = findExpanders(project, file, name, context.dependencies);
  if (found[0]?.declaration.getSourceFile() !== file) context.searches.push({ kind: 'expander', name });
  for (const { declaration } of found) context.dependencies.add(declaration.getSourceFile().fileName);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    context.report(node, 'duplicate-expander', name, found.map(({ declaration }) => whereIs(declaration)).join(', '));
  } else {
    const files = [file, ...project.filesMentioning('Expand', file.fileName)];
    for (const { fileName } of files) context.dependencies.add(fileName);
    const names = files.flatMap((other) => expandersIn(project, other)).map((expander) => expander.name);
    context.report(node, 'unknown-expander', name, nearest(name, names));
  }
  return undefined;
}

/** Replaces `n-expand` with the fields of its class. */
export function expand(context: Context, element: SourceElement): SourceElement {
  const attribute = findAttribute(element, 'n-expand');
  const name = textOf(attribute);
  if (!attribute || !name) return element;
  const { node } = attribute;
  const own = without(element, 'n-expand');
  const expander = chooseExpander(context, name, node);
  if (!expander) return own;

  let fields: Map<string, Known>;
  try {
    fields = expanderFields(new Evaluator(context.project, context.dependencies), expander.declaration);
  } catch (error) {
    if (!(error instanceof NotConstant)) throw error;
    context.report(node, 'dynamic-expander', error.node.getText().slice(0, 40), whereIs(error.node));
    return own;
  }

  const ownNames = new Set(own.attributes.map((other) => attributeInfo(other.name).attribute));
  const added = [...fields].flatMap(([field, value]): SourceAttribute[] => {
    const isClass = field === 'class' || field === 'className';
    if (/^(n-(if|else|else-if|repeat|expand)|key)$/.test(field)) context.report(node, 'misplaced-directive', `${field} in an expander`, 'on the element itself');
    else if (isClass || !ownNames.has(attributeInfo(field).attribute)) {
      const name = isClass ? EXPANDER_CLASS : field;
      return [typeof value === 'object' && value ? { name, expression: toExpression(value), node } : { name, constant: value, node }];
    }
    return [];
  });
  return { ...own, attributes: [...added, ...own.attributes] };
}
