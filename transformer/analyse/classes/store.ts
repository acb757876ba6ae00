// Finds the stores that `plainStore` can serve. Whatever is not recognised here keeps the whole `Store`.
import type TS from 'typescript';
import { isAssignment, isInlineFunction, literalOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { helper } from '../ir.js';
import { entriesOf, usesOfPrivateConstant } from './literals.js';

/** The methods of an array that leave it as it is and give another. */
const COPYING = ['concat', 'filter', 'map', 'slice', 'toReversed', 'toSorted', 'toSpliced', 'with'];

/** Tells the expressions that are known to be arrays. */
type IsList = (node: TS.Expression) => boolean;

interface Formula {
  parameters: readonly TS.ParameterDeclaration[];
  result: TS.Expression;
}

/** The values of an object literal that has only `key: value` entries. */
function valuesOf(node: TS.Expression | undefined): Map<string | TS.Node, TS.Expression> | undefined {
  const entries = node && entriesOf(node);
  if (!entries?.every(ts.isPropertyAssignment) || entries.some(({ name }) => nameOf(name) === '__proto__')) return undefined;
  return new Map(entries.map((entry) => [nameOf(entry.name) ?? entry, unwrap(entry.initializer)]));
}

/** A synchronous function that is a single expression. */
function formulaOf(node: TS.Node): Formula | undefined {
  if (!isInlineFunction(node) || node.modifiers?.length || node.asteriskToken) return undefined;
  const { body, parameters } = node;
  if (!ts.isBlock(body)) return { parameters, result: unwrap(body) };
  const [first] = body.statements;
  return body.statements.length === 1 && ts.isReturnStatement(first) && first.expression ? { parameters, result: unwrap(first.expression) } : undefined;
}

function isCopyingCall(node: TS.Node, isList: IsList): node is TS.CallExpression & { expression: TS.PropertyAccessExpression } {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const method = node.expression.name.text;
  const receiver = unwrap(node.expression.expression);
  // A callback from elsewhere may do anything.
  const hidesCallback = /^(filter|map|toSorted)$/.test(method) && !node.arguments.every(isInlineFunction);
  return COPYING.includes(method) && !hidesCallback && (isList(receiver) || isCopyingCall(receiver, isList));
}

/** Whether evaluating `node` changes nothing. */
function isPure(node: TS.Node, isList: IsList): boolean {
  const { SyntaxKind } = ts;
  if (ts.isTypeNode(node)) return true;
  if (ts.isCallExpression(node)) return isCopyingCall(node, isList) && [node.expression, ...node.arguments].every((part) => isPure(part, isList));
  const isStep = (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) && [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
  const runsOtherCode = ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node) || ts.isClassLike(node) || ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  if (isStep || runsOtherCode || isAssignment(node) || ts.isDeleteExpression(node) || node.kind === SyntaxKind.ThisKeyword) return false;
  if (ts.isFunctionLike(node) && !formulaOf(node)) return false;
  return !ts.forEachChild(node, (child) => !isPure(child, isList));
}

/** Whether an action's result cannot be a promise. */
function isPlainAction(action: TS.Expression): boolean {
  const result = formulaOf(action)?.result;
  const isLiteral = result && (literalOf(result) || ts.isArrayLiteralExpression(result) || valuesOf(result)?.has('then') === false);
  return !!isLiteral && isPure(action, () => false);
}

function isPlainReducer(reducer: TS.Expression, state: Map<unknown, TS.Expression> | undefined): boolean {
  const formula = formulaOf(reducer);
  if (!formula || !ts.isObjectLiteralExpression(formula.result)) return false;
  const isList: IsList = (node) => {
    if (!ts.isPropertyAccessExpression(node)) return ts.isArrayLiteralExpression(node);
    const initial = state?.get(node.name.text);
    const isOfState = ts.isIdentifier(node.expression) && declarationOf(node.expression) === formula.parameters[0];
    return isOfState && initial !== undefined && ts.isArrayLiteralExpression(initial);
  };
  return isPure(reducer, isList);
}

function isPlainUse({ parent }: TS.Identifier): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  return parent.name.text === 'state' || (parent.name.text === 'dispatch' && ts.isCallExpression(parent.parent) && parent.parent.expression === parent);
}

/** Compiles `new Store({ … })` to `plainStore({ … })` where that behaves alike. Tells whether it has. */
export function plainStore(context: Context, node: TS.NewExpression): boolean {
  if (context.imports.exportOf(node.expression) !== 'Store' || node.arguments?.length !== 1 || !ts.isVariableDeclaration(node.parent)) return false;
  const params = valuesOf(node.arguments[0]);
  const [actions, reducers, state] = ['actions', 'reducer', 'state'].map((name) => valuesOf(params?.get(name)));
  if (!actions || !reducers || !usesOfPrivateConstant(node.parent)?.every(isPlainUse)) return false;
  if (![...actions.values()].every(isPlainAction) || ![...reducers.values()].every((reducer) => isPlainReducer(reducer, state))) return false;
  context.rewrite(node, helper('plainStore', context.code(node.arguments[0])));
  return true;
}
