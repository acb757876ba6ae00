// JSX is matched with the last render's by its order. Where the order says too little, a scope is added.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import type { Context } from './context.js';
import { localFunction } from './escape.js';
import { declarationOf, identifiersIn, isReference } from './scope.js';
import { branchesOf, findAll, isJsx, isThisMember, literalOf, returnsOf, suspends, unwrap } from './syntax.js';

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

/**
 * In `(row) => { const field = <input />; return <li key={row.id}>{field}</li>; }` the input belongs to the row,
 * but is made before the key is seen. The statements from the first such one on get a scope with the row's key.
 */
export function analyseRowFunction(context: Context, owner: TS.SignatureDeclaration): void {
  const { body } = owner as TS.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body) || !isPlain(owner)) return;
  const makesJsx = (node: TS.Node): node is TS.Node =>
    isJsx(node) || (ts.isCallExpression(node) && resultsOf(localFunction(node.expression) ?? ({} as TS.SignatureDeclaration)).some(isJsx));
  const from = body.statements.findIndex((statement) => findAll(statement, makesJsx, (node) => isJsx(node) || ts.isReturnStatement(node)).length > 0);
  if (from < 0) return;

  const start = body.statements[from].pos;
  const results = resultsOf(owner).filter((result) => result.pos >= start);
  const [key, ...others] = results.map(keyOf);
  if (!key || others.some((other) => other?.getText() !== key.getText())) return;

  // The key is read earlier than it was written, and the later statements move into a function.
  const isDeclaredBefore = (name: TS.Identifier): boolean => {
    const declaration = isReference(name) ? declarationOf(name) : undefined;
    if (!declaration || declaration.pos >= body.end) return true;
    return declaration.pos < start && !(ts.isVariableDeclaration(declaration) && declaration.pos > body.pos && !declaration.initializer);
  };
  const isSafe = (node: TS.Node): boolean => findAll(node, ts.isIdentifier).every(isDeclaredBefore);
  if (findAll(key, ts.isCallLikeExpression).length > 0 || !isSafe(key) || !body.statements.slice(0, from).every(isSafe)) return;
  context.plan.rowBodies.set(body, { start, key: context.code(key) });
  context.touch(body);
}
