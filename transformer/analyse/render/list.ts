// What an expression between tags puts into its parent, as far as syntax shows it.
import type TS from 'typescript';
import { branchesOf, findAll, isInlineFunction, isJsx, returnsOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { needsOwnScope } from './identity.js';

export interface DirectResult {
  node: TS.Node;
  /** Whether it is made once per item of a list. */
  isRow: boolean;
}

export function mapCallback(node: TS.Node): TS.ArrowFunction | TS.FunctionExpression | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const callback = node.arguments[0] && unwrap(node.arguments[0]);
  return /^(map|flatMap)$/.test(node.expression.name.text) && callback && isInlineFunction(callback) ? callback : undefined;
}

/** The JSX expressions that become children of the parent with no other code in between. */
export function directResults(expression: TS.Expression, isRow = false): DirectResult[] {
  return branchesOf(expression).flatMap((node) => {
    if (isJsx(node)) return [{ node, isRow }];
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap((element) => directResults(element, isRow));
    const callback = mapCallback(node);
    return callback ? returnsOf(callback).flatMap((result) => directResults(result, true)) : [];
  });
}

/** Built-in functions that give text or numbers. */
const MAKES_NO_JSX = /^(to[A-Z]\w*(Case|String)|toString|toFixed|toPrecision|join|trim|padStart|padEnd|stringify|format|String|Number|round|floor|ceil|abs|min|max)$/;

/** Whether the expression calls a function that could evaluate JSX written elsewhere. */
export function mayMakeJsx(expression: TS.Expression): boolean {
  return findAll(expression, ts.isCallExpression, isJsx).some((call) => {
    const callee = unwrap(call.expression);
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    const isOwnMethod = ts.isPropertyAccessExpression(callee) && callee.expression.kind === ts.SyntaxKind.ThisKeyword;
    if (needsOwnScope(call)) return false;
    if (isOwnMethod || !ts.isIdentifier(name)) return true;
    // The calls inside an inline callback are looked at by themselves.
    const takesCallback = ts.isPropertyAccessExpression(callee) && call.arguments.length === 1 && isInlineFunction(call.arguments[0]);
    return !MAKES_NO_JSX.test(name.text) && !(takesCallback && /^(map|flatMap|filter|sort|toSorted|find|some|every)$/.test(name.text));
  });
}
