// `n-async` calls a handler when its event has been dispatched, and can be neither cancelled nor stopped.
import type TS from 'typescript';
import { classAround, findAll, isInlineFunction, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { localFunction } from '../render/escape.js';
import type { SourceAttribute } from './source.js';

const TOO_LATE = /^(preventDefault|stopPropagation|stopImmediatePropagation)$/;

function functionOf({ expression, constant: name, node }: SourceAttribute): TS.SignatureDeclaration | undefined {
  if (!expression) {
    const member = classAround(node)?.members.find((each) => nameOf(each.name) === name);
    const method = member && ts.isPropertyDeclaration(member) ? member.initializer : member;
    return method && ts.isFunctionLike(method) ? method : undefined;
  }
  const value = unwrap(expression);
  if (isInlineFunction(value)) return value;
  const isBound = ts.isCallExpression(value) && ts.isPropertyAccessExpression(value.expression) && value.expression.name.text === 'bind' && value.arguments.length === 1;
  return localFunction(isBound ? (value.expression as TS.PropertyAccessExpression).expression : value);
}

/** The first such method that `handler`, or a function of this file that it calls, calls on the parameter at `index`. */
function lateCall(handler: TS.SignatureDeclaration | undefined, index: number, seen: Set<TS.Node>): string | undefined {
  const parameter = handler?.parameters.filter(({ name }) => name.getText() !== 'this')[index];
  if (!parameter || seen.has(parameter)) return undefined;
  seen.add(parameter);
  const isEvent = (wrapped: TS.Expression): boolean => {
    const node = unwrap(wrapped);
    return ts.isIdentifier(node) && declarationOf(node) === parameter;
  };
  for (const { expression: callee, arguments: args } of findAll(handler!, ts.isCallExpression)) {
    if (ts.isPropertyAccessExpression(callee) && TOO_LATE.test(callee.name.text) && isEvent(callee.expression)) return callee.name.text;
    const inner = args.some(isEvent) ? lateCall(localFunction(callee), args.findIndex(isEvent), seen) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

/** Warns of a handler beside `n-async` that tries to cancel or stop its event. */
export function checkLateHandler(context: Context, attribute: SourceAttribute): void {
  const method = lateCall(functionOf(attribute), 0, new Set());
  if (method) context.report(attribute.node, 'late-event-call', method);
}
