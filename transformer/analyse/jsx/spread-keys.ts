// Of the `n-*` attributes only `n-on-*` works in a spread. The others are resolved at build time.
import type TS from 'typescript';
import { nearest } from '../../diagnostics.js';
import { Evaluator } from '../../project/evaluate.js';
import { branchesOf, containsJsx, findAll, nameOf } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { lookUp } from '../markers.js';
import { DIRECTIVES, isDirective } from './directives.js';
import { EVENT_PREFIX } from './events.js';

/** Reports `key` if a spread would leave it out. */
export function checkSpreadKey(context: Pick<Context, 'report'>, spread: TS.JsxSpreadAttribute, key: string, place: TS.Node = spread): void {
  const isWrittenOut = spread.parent.properties.some((other) => other.name?.getText() === key);
  if (!isDirective(key) || key.startsWith(EVENT_PREFIX) || isWrittenOut) return;
  if (lookUp(DIRECTIVES, key)) context.report(place, 'spread-directive', key);
  else context.report(place, 'unknown-directive', key, /^n-on/.test(key) ? key.replace(/^n-on:?/, EVENT_PREFIX) : nearest(key, Object.keys(DIRECTIVES)));
}

/** The names in the object literals that `expression` may be; undefined stands for a value that only its type tells about. */
function keysIn(evaluator: Evaluator, expression: TS.Expression, seen = new Set<TS.Node>()): (TS.PropertyName | undefined)[] {
  return branchesOf(expression).flatMap((node) => {
    if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap((entry) => (ts.isSpreadAssignment(entry) ? keysIn(evaluator, entry.expression, seen) : [entry.name]));
    const declaration = evaluator.declarationOf(node);
    const isConstant = declaration && !seen.has(declaration) && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    return isConstant && declaration.initializer ? keysIn(evaluator, declaration.initializer, seen.add(declaration)) : [undefined];
  });
}

export function checkSpreads(context: Context): void {
  const { file } = context;
  if (!context.ownsJsx || !/\{\s*\.\.\./.test(file.text)) return;
  const evaluator = new Evaluator(context.project, context.dependencies);
  for (const spread of findAll(file, ts.isJsxSpreadAttribute, (node) => !containsJsx(node))) {
    // To a component these are props like any other.
    if (!/^[a-z][^.]*$|-/.test(spread.parent.parent.tagName.getText())) continue;
    const keys = keysIn(evaluator, spread.expression);
    if (keys.includes(undefined)) context.facts.push({ kind: 'spread', node: spread });
    else for (const key of keys) checkSpreadKey(context, spread, nameOf(key) ?? '', key!.getSourceFile() === file ? key : spread);
  }
}
