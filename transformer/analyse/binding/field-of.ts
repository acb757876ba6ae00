import type TS from 'typescript';
import { unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context, Place } from '../context.js';
import { array, constant, helper, thunk, type Value } from '../ir.js';
import { ownerAt } from '../jsx/builder.js';
import { checkKeys, isAssignable, needsAccessors, optionalPath } from './path.js';

/** `fieldOf(line.price)` becomes `enbind.fieldIn(this, line, "price")`. */
export function fieldCall(context: Context, call: TS.CallExpression, place: Place): Value | undefined {
  if (call.arguments.length !== 1) {
    context.report(call, 'directive-value', 'fieldOf()', 'one field, as in fieldOf(scope.email)');
    return undefined;
  }
  const target = unwrap(call.arguments[0]);
  const component = ownerAt(context, call);
  const optional = optionalPath(target);
  if (optional) {
    checkKeys({ context }, optional.keys, call.arguments[0]);
    return helper('fieldBehind', component, context.code(optional.root, place), array(optional.keys.map((key) => (typeof key === 'string' ? constant(key) : context.code(key, place)))));
  }
  if (!isAssignable(context, target, call.arguments[0])) return undefined;
  if (needsAccessors(target)) return helper('variableField', component, thunk(context.code(target, place)), { kind: 'setter', target });

  const access = target as TS.PropertyAccessExpression | TS.ElementAccessExpression;
  const owner = context.code(access.expression, place);
  return helper('fieldIn', component, owner, ts.isPropertyAccessExpression(access) ? constant(access.name.text) : context.code(access.argumentExpression, place));
}
