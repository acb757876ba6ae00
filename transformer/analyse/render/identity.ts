// JSX is matched with the last render's by its order. Where the order says too little, a scope is added.
import type TS from 'typescript';
import { branchesOf, findAll, isAssignment, isJsx, isThisMember, literalOf, returnsOf, suspends, unwrap } from '../../syntax/nodes.js';
import { declarationOf, identifiersIn, isReference } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { localFunction } from './escape.js';
import type { Value } from '../ir.js';

function keyOf(node: TS.Node): TS.Expression | undefined {
  const opening = ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined;
  const value = opening?.attributes.properties.filter(ts.isJsxAttribute).findLast(({ name }) => name.getText() === 'key')?.initializer;
  return value && ts.isJsxExpression(value) ? value.expression : undefined;
}

function resultsOf(owner: TS.SignatureDeclaration): TS.Expression[] {
  return returnsOf(owner as TS.FunctionLikeDeclaration).flatMap(branchesOf);
}

function isPlain(owner: TS.SignatureDeclaration): boolean {
  const { asteriskToken, modifiers } = owner as TS.FunctionExpression;
  return !asteriskToken && !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
}

/**
 * Whether `call` is one of several calls of a helper that returns JSX without a key. Without a scope each, leaving
 * out one call would hand its nodes to the next.
 */
export function needsOwnScope(call: TS.CallExpression): boolean {
  const helper = localFunction(call.expression);
  if (!helper || !isPlain(helper) || !ts.findAncestor(call, ts.isFunctionLike)) return false;
  const results = resultsOf(helper).filter((result) => !literalOf(result));
  if (results.length === 0 || !results.every((result) => isJsx(result) && !keyOf(result))) return false;
  const callee = unwrap(call.expression);
  const name = (isThisMember(callee) ? callee.name : callee) as TS.Identifier;
  // The declaration and this call are two.
  return identifiersIn(ts.findAncestor(helper, (node) => node.pos <= call.pos && node.end >= call.end)!, name.text).length > 2 && !suspends(call);
}

/** Whether `callback` gives rows with a key. */
export function makesKeyedRows(callback: TS.SignatureDeclaration): boolean {
  return resultsOf(callback).some(keyOf);
}

/** A key such as `row.id` as `row?.id`, which can be read earlier or more often than it was written. */
export function harmlessKey(context: Context, wrapped: TS.Expression): Value | undefined {
  const key = unwrap(wrapped);
  if (ts.isIdentifier(key)) return context.code(key);
  const object = ts.isPropertyAccessExpression(key) && ts.isIdentifier(key.name) && harmlessKey(context, key.expression);
  return object ? { kind: 'member', object, name: key.name.text, optional: true } : undefined;
}

/** The JSX that a loop's body makes, outside its inner loops and functions, and with a key. */
function keyedIn(body: TS.Block): TS.Expression[] {
  const isKeyed = (node: TS.Node): node is TS.Expression => keyOf(node) !== undefined;
  return findAll(body, isKeyed, (node) => isJsx(node) || ts.isFunctionLike(node) || ts.isIterationStatement(node, false));
}

/** What one run of `body` gives to a list: a callback's results, or else the keyed JSX in it. */
function rowsOf(body: TS.Block): TS.Expression[] {
  const { parent } = body;
  if (!ts.isFunctionLike(parent)) return suspends(body) ? [] : keyedIn(body);
  if (!isPlain(parent)) return [];
  const results = resultsOf(parent);
  return results.length === 0 && ts.isCallExpression(parent.parent) ? keyedIn(body) : results;
}

/**
 * In `(row) => { const field = <input />; return <li key={row.id}>{field}</li>; }` the input belongs to the row,
 * but is made before the key is seen. The statements from the first such one on get a scope with the row's key.
 * `body` is that of a function or of a loop.
 */
export function analyseRowBody(context: Context, body: TS.Block): void {
  const all = rowsOf(body);
  if (!all.some(keyOf)) return;
  const makesJsx = (node: TS.Node): node is TS.Node =>
    isJsx(node) ? !all.includes(node) : ts.isCallExpression(node) && resultsOf(localFunction(node.expression) ?? ({} as TS.SignatureDeclaration)).some(isJsx);
  const from = body.statements.findIndex((statement) => findAll(statement, makesJsx, (node) => isJsx(node) || ts.isReturnStatement(node)).length > 0);
  if (from < 0) return;

  const start = body.statements[from].pos;
  const results = all.filter((result) => result.pos >= start);
  const [key, ...others] = results.filter((result) => !literalOf(result)).map(keyOf);
  if (!key || others.some((other) => other?.getText() !== key.getText())) return;

  // The key is read earlier than it was written, and the later statements move into a block.
  const isDeclaredBefore = (name: TS.Identifier): boolean => {
    const declaration = isReference(name) ? declarationOf(name) : undefined;
    return !declaration || declaration.pos >= body.end || declaration.pos < start;
  };
  const isWritten = ({ parent, pos }: TS.Node): boolean =>
    pos >= start && ((isAssignment(parent) && parent.left.pos === pos) || ts.isPostfixUnaryExpression(parent) || ts.isPrefixUnaryExpression(parent));
  const isSettled = (name: TS.Identifier): boolean => isDeclaredBefore(name) && !identifiersIn(body, name.text).some((use) => isWritten(isReference(use) ? use : use.parent));
  if (findAll(key, ts.isCallLikeExpression).length > 0 || !findAll(key, ts.isIdentifier).every(isSettled)) return;
  if (!body.statements.slice(0, from).every((statement) => findAll(statement, ts.isIdentifier).every(isDeclaredBefore))) return;

  // Where a row may be left out, its key may not be there to read.
  const alwaysHasKey = results.every((result) => keyOf(result) && ts.findAncestor(result, ts.isReturnStatement));
  const value = alwaysHasKey ? context.code(key) : harmlessKey(context, key);
  if (!value) return;
  context.plan.rowBodies.set(body, { start, key: value });
  context.touch(body);
}
