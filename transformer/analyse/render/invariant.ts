// A key of `data` that every row of a list reads is read once, before the list.
import type TS from 'typescript';
import { classAround, containsJsx, findAll, isAssignment, isInlineFunction, isThisMember, suspends } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { isComponentClass } from '../classes/component-class.js';
import type { Context } from '../context.js';
import { needsOwnScope } from './identity.js';
import type { Value } from '../ir.js';
import { mapCallback, mayMakeJsx } from './list.js';

function isHandler(node: TS.Node): boolean {
  return isInlineFunction(node) && ts.isJsxExpression(node.parent) && ts.isJsxAttribute(node.parent.parent);
}

/** Whether `node` could write `data`, or run code that does. */
function mayWrite(node: TS.Node): node is TS.Node {
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
  if (ts.isJsxOpeningLikeElement(node)) return !/^[a-z][a-zA-Z0-9]*$/.test(node.tagName.getText());
  if (ts.isCallExpression(node)) return mayMakeJsx(node) || needsOwnScope(node);
  return isAssignment(node) || ts.isPostfixUnaryExpression(node) || ts.isDeleteExpression(node) || ts.isNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** `this.data.key`, where only its value matters: it is neither called nor the target of a binding. */
function isDataRead(node: TS.Node): node is TS.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || !isThisMember(node.expression) || node.expression.name.text !== 'data') return false;
  const attribute = ts.findAncestor(node, ts.isJsxAttribute);
  return !(attribute && /^(n-bind|n-error|n-add|data)$/.test(attribute.name.getText())) && !(ts.isCallExpression(node.parent) && node.parent.expression === node);
}

/** `((selected) => rows.map(…))(this.data.selected)` */
export function hoistInvariants(context: Context, call: TS.CallExpression): Value | undefined {
  const callback = mapCallback(call);
  if (!callback || !ts.isArrowFunction(callback) || !containsJsx(callback) || !context.ownsJsx) return undefined;
  // What follows in an optional chain is cut short with it, which it would not be after a function.
  if (ts.isOptionalChain(call) && ts.isOptionalChain(call.parent)) return undefined;
  const owner = classAround(call);
  // An async callback may run on after `data` has changed.
  if (!owner || !isComponentClass(context, owner) || callback.modifiers || suspends(call)) return undefined;
  const reads = findAll(callback.body, isDataRead, ts.isFunctionLike);
  if (reads.length === 0 || findAll(call, mayWrite, isHandler).length > 0) return undefined;

  const firstReads = new Map<string, TS.PropertyAccessExpression>();
  const variableOf = (key: string): string => context.freeName(`${key}Now`);
  for (const read of reads) {
    if (!firstReads.has(read.name.text)) firstReads.set(read.name.text, read);
    context.rewrite(read, { kind: 'name', name: variableOf(read.name.text) });
  }
  const list: Value = { kind: 'function', parameters: [...firstReads.keys()].map(variableOf), body: { kind: 'original', node: call } };
  return { kind: 'call', callee: list, args: [...firstReads.values()].map((node) => ({ kind: 'original', node })) };
}
