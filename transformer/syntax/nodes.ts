import type TS from 'typescript';
import { ts } from '../typescript.js';

export type Constant = string | number | boolean | null | undefined;

export type Jsx = TS.JsxElement | TS.JsxSelfClosingElement | TS.JsxFragment;

export function isJsx(node: TS.Node): node is Jsx {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

/** The parser has noted this on every node, so the answer takes no walk. The flags are not in the public types. */
export function containsJsx(node: TS.Node): boolean {
  const { TransformFlags } = ts as unknown as { TransformFlags: { ContainsJsx: number } };
  return ((node as unknown as { transformFlags: number }).transformFlags & TransformFlags.ContainsJsx) !== 0;
}

type Wrapper = TS.ParenthesizedExpression | TS.AssertionExpression | TS.SatisfiesExpression | TS.NonNullExpression;

/** Whether `node` only wraps an expression, with no effect at run time. */
export function isWrapper(node: TS.Node): node is Wrapper {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node);
}

export function unwrap(node: TS.Expression): TS.Expression {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The value of a literal, in a box because it may be undefined. */
export function literalOf(wrapped: TS.Expression): { value: Constant } | undefined {
  const node = unwrap(wrapped);
  if (ts.isStringLiteralLike(node)) return { value: node.text };
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
  if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  if (ts.isIdentifier(node) && node.text === 'undefined') return { value: undefined };
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken && ts.isNumericLiteral(node.operand)) {
    // Minus zero has no literal in the output.
    return Number(node.operand.text) === 0 ? undefined : { value: -Number(node.operand.text) };
  }
  return undefined;
}

export function stringOf(node: TS.Expression | undefined): string | undefined {
  const value = node && literalOf(node)?.value;
  return typeof value === 'string' ? value : undefined;
}

/** The name of a member or a property, unless it is private or computed at run time. */
export function nameOf(name: TS.PropertyName | undefined): string | undefined {
  if (!name || ts.isPrivateIdentifier(name)) return undefined;
  return ts.isComputedPropertyName(name) ? stringOf(name.expression) : name.text;
}

export function hasModifier(node: TS.Node, kind: TS.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node)?.some((modifier) => modifier.kind === kind) ?? false);
}

export function isStatic(node: TS.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.StaticKeyword);
}

/** Decorators as written, also where TypeScript does not allow them. */
export function decoratorsOf(node: TS.Node): TS.Decorator[] {
  return (node as { modifiers?: readonly TS.ModifierLike[] }).modifiers?.filter(ts.isDecorator) ?? [];
}

export function baseClassOf(node: TS.ClassLikeDeclaration): TS.Expression | undefined {
  return node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

export function isInlineFunction(node: TS.Node): node is TS.ArrowFunction | TS.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isThisMember(node: TS.Node): node is TS.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

export function isAssignment(node: TS.Node): node is TS.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment && node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether `node` is `a && b`, `a || b` or `a ?? b`. */
export function isLogical(node: TS.Node): node is TS.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind === ts.SyntaxKind.AmpersandAmpersandToken || kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken;
}

/** The nodes below and at `root` that pass `test`; the walk does not enter those that pass `skip`. */
export function findAll<Found extends TS.Node>(root: TS.Node, test: (node: TS.Node) => node is Found, skip?: (node: TS.Node) => boolean): Found[] {
  const found: Found[] = [];
  const visit = (node: TS.Node): void => {
    if (test(node)) found.push(node);
    if (!skip?.(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The expressions that a function returns. */
export function returnsOf(node: { body?: TS.Node }): TS.Expression[] {
  if (!node.body) return [];
  if (!ts.isBlock(node.body)) return [node.body as TS.Expression];
  const isLeaf = (inner: TS.Node): boolean => ts.isFunctionLike(inner) || ts.isExpression(inner);
  return findAll(node.body, ts.isReturnStatement, isLeaf).flatMap((statement) => statement.expression ?? []);
}

/** The expressions that can be the value of `node`, through conditions. */
export function branchesOf(wrapped: TS.Expression): TS.Expression[] {
  const node = unwrap(wrapped);
  if (ts.isConditionalExpression(node)) return [...branchesOf(node.whenTrue), ...branchesOf(node.whenFalse)];
  return isLogical(node) ? [...branchesOf(node.left), ...branchesOf(node.right)] : [node];
}

/** Whether evaluating `node` can give way to other code, by `await` or `yield`. */
export function suspends(node: TS.Node): boolean {
  const owner = ts.findAncestor(node.parent, ts.isFunctionLike);
  if (owner && !hasModifier(owner, ts.SyntaxKind.AsyncKeyword) && !(owner as TS.FunctionDeclaration).asteriskToken) return false;
  const isPause = (inner: TS.Node): inner is TS.Expression => ts.isAwaitExpression(inner) || ts.isYieldExpression(inner);
  return findAll(node, isPause, ts.isFunctionLike).length > 0;
}

/** The instance member of a class in which `this`, at `node`, is the instance. */
export function memberAround(node: TS.Node): TS.ClassElement | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    if (ts.isDecorator(inner) || ts.isComputedPropertyName(inner)) return undefined;
    if (ts.isClassElement(inner) && ts.isClassLike(inner.parent)) {
      return isStatic(inner) || ts.isClassStaticBlockDeclaration(inner) ? undefined : inner;
    }
    if (ts.isFunctionLike(inner) && !ts.isArrowFunction(inner)) return undefined;
  }
  return undefined;
}

export function classAround(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  return memberAround(node)?.parent as TS.ClassLikeDeclaration | undefined;
}

/** The path of a selector such as `(model) => model.address.city`. */
export function selectorPath(wrapped: TS.Expression | undefined): string[] | undefined {
  const selector = wrapped && unwrap(wrapped);
  if (!selector) return undefined;
  if (!isInlineFunction(selector)) return stringOf(selector)?.split('.');
  const [result, another] = returnsOf(selector);
  if (!result || another) return undefined;
  const path: string[] = [];
  let step = unwrap(result);
  while (ts.isPropertyAccessExpression(step) || ts.isElementAccessExpression(step)) {
    const key = ts.isPropertyAccessExpression(step) ? step.name.text : literalOf(step.argumentExpression)?.value;
    if (key == null) return undefined;
    path.unshift(String(key));
    step = unwrap(step.expression);
  }
  const parameter = selector.parameters[0]?.name;
  const startsAtParameter = parameter && ts.isIdentifier(parameter) && ts.isIdentifier(step) && step.text === parameter.text;
  return startsAtParameter && path.length > 0 ? path : undefined;
}
