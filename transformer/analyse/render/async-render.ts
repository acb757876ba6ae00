// An app carries the code for async renders unless all its renders plainly give no promise.
import type TS from 'typescript';
import { branchesOf, hasModifier, isLogical, isStatic, literalOf, nameOf, returnsOf } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { localLineage } from '../classes/component-class.js';
import { mapCallback } from './list.js';

function isNeverPromise(node: TS.Expression): boolean {
  const opening = ts.isJsxElement(node) ? node.openingElement : ts.isJsxSelfClosingElement(node) ? node : undefined;
  // A function component may be async.
  if (opening) return ts.isIdentifier(opening.tagName) && /^[a-z]/.test(opening.tagName.text);
  // The left of `a && b` is the result only where it is falsy.
  if (isLogical(node.parent) && node.parent.left === node && node.parent.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) return true;
  return ts.isJsxFragment(node) || ts.isTemplateExpression(node) || ts.isArrayLiteralExpression(node) || !!literalOf(node) || !!mapCallback(node);
}

/** Whether the `render` of a class may give a promise. Where this file does not have it, `isComponent` decides. */
export function mayRenderAsync(owner: TS.ClassLikeDeclaration, isComponent: boolean): boolean {
  const renders = localLineage(owner).flatMap((type) => type.members.filter((member) => nameOf(member.name) === 'render' && !isStatic(member)));
  if (renders.length === 0) return isComponent;
  const isPlain = (member: TS.ClassElement): boolean =>
    ts.isMethodDeclaration(member) &&
    !member.modifiers?.some(ts.isDecorator) &&
    !hasModifier(member, ts.SyntaxKind.AsyncKeyword) &&
    returnsOf(member).flatMap(branchesOf).every(isNeverPromise);
  return !renders.every(isPlain);
}
