// `@ViewModel`. Its options say which of the optional parts of a form an app has to carry.
import type TS from 'typescript';
import { decoratorsOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { helper, type Value } from '../ir.js';
import { localLineage } from './component-class.js';

export function hasViewModel(context: Context, owner: TS.ClassLikeDeclaration | undefined): boolean {
  return !!owner && localLineage(owner).flatMap(decoratorsOf).some(({ expression }) => context.imports.callOf(expression)?.name === 'ViewModel');
}

/** Whether `options` has one of these keys, or may have: by a spread, or by not being written out. */
function mayHave(options: TS.Expression | undefined, ...keys: string[]): boolean {
  const literal = options && unwrap(options);
  if (!literal) return false;
  return !ts.isObjectLiteralExpression(literal) || literal.properties.some((entry) => [undefined, ...keys].includes(nameOf(entry.name)));
}

export function mayHaveSchema(options: TS.Expression | undefined): boolean {
  return mayHave(options, 'schema', 'initial');
}

/** `value`, which is that of `options`, with the code for handlers where it may name some. */
export function withHandlersIfAny(options: TS.Expression, value: Value): Value {
  return mayHave(options, 'handlers', 'handler') ? helper('withHandlers', value) : value;
}

/** Adds to the options of `ModelBinder.initialize` what they ask for. */
export function completeOptions(context: Context, options: TS.Expression | undefined): void {
  if (!options || ts.isSpreadElement(options)) return;
  const value = withHandlersIfAny(options, { kind: 'original', node: options });
  if (mayHaveSchema(options)) context.rewrite(options, helper('withSchema', value));
  else if (value.kind === 'helper') context.rewrite(options, value);
}
