// `@ViewModel`. Its options say which of the optional parts of a form an app has to carry.
import type TS from 'typescript';
import { decoratorsOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import type { Helper } from '../ir.js';
import { localLineage } from './component-class.js';

export function hasViewModel(context: Context, owner: TS.ClassLikeDeclaration | undefined): boolean {
  return !!owner && localLineage(owner).flatMap(decoratorsOf).some(({ expression }) => context.imports.callOf(expression)?.name === 'ViewModel');
}

/** Has the module load what `options` may need, and gives the helper that takes them. */
export function useModelOptions(context: Context, options: TS.Expression | undefined): Helper {
  if (!options) return 'viewModel';
  const literal = unwrap(options);
  // An undefined name is that of a spread, or of options that are not written out.
  const names = ts.isObjectLiteralExpression(literal) ? literal.properties.map((entry) => nameOf(entry.name)) : [undefined];
  const mayHave = (...wanted: string[]): boolean => names.some((each) => each === undefined || wanted.includes(each));
  if (mayHave('showErrors')) context.callOnLoad('useSurroundings');
  if (!mayHave('schema', 'initial')) return 'viewModel';
  context.callOnLoad('useSchemas');
  return 'schemaModel';
}
