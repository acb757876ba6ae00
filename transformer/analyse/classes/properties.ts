// `@Properties`. Where the defaults are written out, their attributes' converters are chosen here.
import type TS from 'typescript';
import { isInlineFunction, literalOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationIn } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { type Entry, type Helper, helper, object, reference, thunk, type Value } from '../ir.js';

/** Whether evaluating `wrapped` again gives an equal value that shares nothing mutable with the first. */
function makesOwnCopy(wrapped: TS.Expression): boolean {
  const node = unwrap(wrapped);
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(makesOwnCopy);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every((entry) => ts.isPropertyAssignment(entry) && nameOf(entry.name) !== undefined && makesOwnCopy(entry.initializer));
  // Only the user's own constructor call can give each instance its own object of a class.
  return literalOf(node) !== undefined || isInlineFunction(node) || ts.isNewExpression(node);
}

/** None for a string; undefined where only the run time can tell. */
function converterOf(entry: TS.ObjectLiteralElementLike): Entry[] | undefined {
  const key = nameOf(entry.name);
  if (!ts.isPropertyAssignment(entry) || key === undefined || key !== key.toLowerCase() || key in Object.prototype) return undefined;
  const value = unwrap(entry.initializer);
  if (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value)) return [{ key, value: reference('fromJson') }];
  const type = typeof literalOf(value)?.value;
  if (type === 'boolean') return [{ key, value: reference('toFlag') }];
  if (type === 'number' && !declarationIn(entry, 'Number')) return [{ key, value: { kind: 'name', name: 'Number' } }];
  return type === 'string' ? [] : undefined;
}

export function propertiesCall(context: Context, argument: TS.Expression): { helper: Helper; args: Value[] } {
  const code = context.code(argument);
  const defaults = makesOwnCopy(argument) ? thunk(code) : helper('copies', code);
  const literal = unwrap(argument);
  const converters = ts.isObjectLiteralExpression(literal) ? literal.properties.map(converterOf) : [undefined];
  if (!converters.every((each) => each !== undefined)) return { helper: 'anyProperties', args: [defaults] };
  const entries = converters.flat();
  return { helper: 'properties', args: entries.length > 0 ? [defaults, object(entries)] : [defaults] };
}
