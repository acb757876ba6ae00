// `@Custom` passes on anything truthy, so a check that returns its message never fails.
import type TS from 'typescript';
import { Evaluator } from '../../project/evaluate.js';
import { branchesOf, isInlineFunction, returnsOf, stringOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';

function functionOf(evaluator: Evaluator, wrapped: TS.Expression): { body?: TS.Node } | undefined {
  const node = unwrap(wrapped);
  if (isInlineFunction(node)) return node;
  const declaration = evaluator.declarationOf(node);
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration;
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  return value && isInlineFunction(value) ? value : undefined;
}

/** Whether `node` is text that is never empty. A field's own text is a fair test of whether it is filled in. */
function isMessage(evaluator: Evaluator, node: TS.Expression): boolean {
  if (ts.isTemplateExpression(node)) return [node.head, ...node.templateSpans.map(({ literal }) => literal)].some(({ text }) => text !== '');
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) return [node.left, node.right].some((part) => isMessage(evaluator, unwrap(part)));
  return !!(stringOf(node) ?? evaluator.tryString(node));
}

export function checkCustomResults(context: Context): void {
  const evaluator = new Evaluator(context.project, new Set());
  for (const fact of context.facts) {
    if (fact.kind !== 'validator' || fact.validator !== 'Custom') continue;
    const test = functionOf(evaluator, fact.args[0]);
    const message = test && returnsOf(test).flatMap(branchesOf).find((result) => isMessage(evaluator, result));
    if (message) context.report(message.getSourceFile() === context.file ? message : fact.args[0], 'custom-returns-text');
  }
}
