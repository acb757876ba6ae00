// What syntax shows of a variable or a field: whether it is written, and whether its value is the same for good.
import type TS from 'typescript';
import { Imports } from '../../syntax/imports.js';
import { branchesOf, isAssignment, isThisMember, isWrapper, literalOf, unwrap } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;

const imports = new WeakMap<TS.SourceFile, Imports>();

/** Which of our exports `node` is, in whichever file it stands. */
export function ourExport(node: TS.Expression): string | undefined {
  const file = node.getSourceFile();
  if (!imports.has(file)) imports.set(file, new Imports(file));
  return imports.get(file)!.exportOf(node);
}

export function isMember(node: TS.Node): node is TS.PropertyAccessExpression | TS.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** `a.b[c].d`, from its `a`. */
export function chainFrom(start: TS.Node): TS.Node {
  let node = start;
  while (isWrapper(node.parent) || (isMember(node.parent) && node.parent.expression === node)) node = node.parent;
  return node;
}

/** The variable, or the `this.name`, that a chain of members starts with. */
export function rootOf(chain: TS.Expression): TS.Expression {
  let node = unwrap(chain);
  while (isMember(node) && !isThisMember(node)) node = unwrap(node.expression);
  return node;
}

function isUpdate(node: TS.Node): boolean {
  const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  return (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && [PlusPlusToken, MinusMinusToken].includes(node.operator as never);
}

function isAssigned(node: TS.Node): boolean {
  const { parent } = node;
  const isInPattern = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isSpreadElement(parent) || (ts.isPropertyAssignment(parent) && parent.initializer === node);
  if (isInPattern || isWrapper(parent)) return isAssigned(parent);
  const isBound = ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && parent.parent.name.getText() === 'n-bind';
  const isLoopVariable = (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) && parent.initializer === node;
  return isBound || isLoopVariable || isUpdate(parent) || ts.isDeleteExpression(parent) || (isAssignment(parent) && parent.left === node);
}

/** The assignment or call by which `root`, or something inside it, is changed where it stands. */
export function writeThrough(root: TS.Node): TS.Node | undefined {
  const chain = chainFrom(root);
  const { parent } = chain;
  if (isAssigned(chain)) return parent;
  if (!ts.isCallExpression(parent)) return undefined;
  const isMutator = parent.expression === chain && ts.isPropertyAccessExpression(chain) && chain !== root && MUTATORS.test(chain.name.text);
  return isMutator || (parent.arguments[0] === chain && /^(Object\.assign|Reflect\.set)$/.test(parent.expression.getText())) ? parent : undefined;
}

export function isReassigned(name: TS.Identifier): boolean {
  return referencesTo(name).some(isAssigned);
}

/** Whether the object that `name` holds may be changed, by this file or under another name. With `countsCalls`, also by a function that gets it. */
export function mayBeChanged(name: TS.Identifier, countsCalls: boolean): boolean {
  const isHandedOn = (use: TS.Node): boolean => {
    const { parent } = use;
    if (isWrapper(parent)) return isHandedOn(parent);
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return countsCalls && !/^(Object|JSON)\./.test(parent.expression.getText());
    return isAssignment(parent) || ts.isArrowFunction(parent) || ts.isReturnStatement(parent) || ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) || ts.isVariableDeclaration(parent);
  };
  return referencesTo(name).some((use) => writeThrough(use) || isHandedOn(use));
}

/** Whether `initializer` gives something that never changes, or only in ways that are tracked. */
export function isImmutable(initializer: TS.Expression): boolean {
  return branchesOf(initializer).every((node) => {
    if (ts.isNewExpression(node) || ts.isCallExpression(node)) return /^Intl\.\w+$/.test(node.expression.getText()) || /^(Store|numberFormat|schemaOf|metadataOf)$/.test(ourExport(node.expression) ?? '');
    const isOperation = ts.isPrefixUnaryExpression(node) || (ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.CommaToken && !isAssignment(node));
    return isOperation || ts.isTemplateExpression(node) || ts.isRegularExpressionLiteral(node) || literalOf(node) !== undefined;
  });
}

/** Whether all that counts of `use` is which value it is, not what is inside that. */
export function isOnlyCompared(use: TS.Node): boolean {
  const { parent } = use;
  const { EqualsEqualsToken, EqualsEqualsEqualsToken, ExclamationEqualsToken, ExclamationEqualsEqualsToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) return [EqualsEqualsToken, EqualsEqualsEqualsToken, ExclamationEqualsToken, ExclamationEqualsEqualsToken].includes(parent.operatorToken.kind);
  if (ts.isNewExpression(parent) || ts.isCallExpression(parent)) return parent.expression !== use && /^Intl\.|\.toLocale\w+$/.test(parent.expression.getText());
  return ts.isElementAccessExpression(parent) && parent.argumentExpression === use;
}
