// Short forms of the factory calls that emission makes most.
import type TS from 'typescript';
import type { Constant } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

export function identifier(name: string): TS.Identifier {
  return ts.factory.createIdentifier(name);
}

export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** `object.name`, or `object["na-me"]` */
export function member(object: TS.Expression, name: string): TS.Expression {
  const { factory } = ts;
  return isIdentifierName(name) ? factory.createPropertyAccessExpression(object, name) : factory.createElementAccessExpression(object, literal(name));
}

export function call(callee: TS.Expression, ...args: TS.Expression[]): TS.CallExpression {
  return ts.factory.createCallExpression(callee, undefined, args);
}

/** A closing script tag is split, because it would end a bundle that is inlined in a page. */
function stringLiteral(text: string): TS.Expression {
  const { factory } = ts;
  const parts = text.split(/(?<=<)(?=\/script)/i).map((part): TS.Expression => factory.createStringLiteral(part, part.includes('"')));
  return parts.reduce((sum, part) => factory.createAdd(sum, part));
}

export function literal(value: Constant): TS.Expression {
  const { factory } = ts;
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'boolean') return value ? factory.createTrue() : factory.createFalse();
  if (typeof value === 'number') return value < 0 ? factory.createPrefixMinus(factory.createNumericLiteral(-value)) : factory.createNumericLiteral(value);
  return value === null ? factory.createNull() : factory.createVoidZero();
}

export function parameter(name: string): TS.ParameterDeclaration {
  return ts.factory.createParameterDeclaration(undefined, undefined, name);
}

/** `(a, b) => body` */
export function arrow(parameters: string[], body: TS.Expression | TS.Statement[]): TS.ArrowFunction {
  const { factory } = ts;
  return factory.createArrowFunction(undefined, undefined, parameters.map(parameter), undefined, undefined, Array.isArray(body) ? factory.createBlock(body, true) : body);
}

/** `const name = value;` */
export function constantStatement(name: string, value: TS.Expression): TS.Statement {
  const { factory } = ts;
  return factory.createVariableStatement(undefined, factory.createVariableDeclarationList([factory.createVariableDeclaration(name, undefined, undefined, value)], ts.NodeFlags.Const));
}

/** `let a, b;` */
export function letStatement(names: string[]): TS.Statement {
  const { factory } = ts;
  return factory.createVariableStatement(undefined, factory.createVariableDeclarationList(names.map((name) => factory.createVariableDeclaration(name)), ts.NodeFlags.Let));
}

export function statement(expression: TS.Expression): TS.Statement {
  return ts.factory.createExpressionStatement(expression);
}

/** `target = value;` */
export function assignment(target: TS.Expression, value: TS.Expression): TS.Statement {
  return statement(ts.factory.createAssignment(target, value));
}

/** Lets a bundler drop the call where its result is not used. */
export function pure(node: TS.CallExpression): TS.CallExpression {
  return ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, '#__PURE__');
}

/** Makes the source map lead from `node` to `origin`. */
export function mappedTo<Node extends TS.Node>(node: Node, origin: TS.Node): Node {
  return ts.setSourceMapRange(node, { pos: origin.getStart(), end: origin.end });
}

/** Starts a list item on a line of its own. TypeScript's own JSX transform uses this, but it is not in the public types. */
export function onNewLine<Node extends TS.Node>(node: Node): Node {
  return (ts as { startOnNewLine?(node: Node): Node }).startOnNewLine?.(node) ?? node;
}
