// A render that reads its element's children means those that the element was given.
import type TS from 'typescript';
import { isAssignment, isThisMember, memberAround, nameOf } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { isComponentClass, localLineage, renderMembers } from '../classes/component-class.js';
import type { Context } from '../context.js';
import { constant, helper, THIS } from '../ir.js';

const CHILD_MEMBERS = /^(children|childNodes|childElementCount|(first|last)(Element)?Child|textContent|innerText|innerHTML)$/;

/** `this.children` becomes `enbind.given(this).children`. */
export function readGivenChildren(context: Context, node: TS.PropertyAccessExpression): void {
  const name = node.name.text;
  if (!isThisMember(node) || !CHILD_MEMBERS.test(name) || (isAssignment(node.parent) && node.parent.left === node)) return;
  const member = memberAround(node);
  const owner = member?.parent as TS.ClassLikeDeclaration;
  if (!member || !isComponentClass(context, owner) || !renderMembers(owner).has(member)) return;
  if (localLineage(owner).some((type) => type.members.some((other) => nameOf(other.name) === name))) return;
  // Such a loop ends when it has taken all children away.
  const takes = ts.findAncestor(node, (outer) => ts.isWhileStatement(outer) || ts.isDoStatement(outer) || (ts.isForStatement(outer) && !outer.incrementor));
  context.rewrite(node.expression, helper('given', THIS, ...(takes ? [constant(true)] : [])));
}
