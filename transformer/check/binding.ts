import type TS from 'typescript';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';
import { checkControl } from './control.js';
import { type Missing, type Path, pathText, resolvePath } from './model.js';
import { typesOfField } from './types.js';

/** nyaf's name for a hint of a field, as in `__displayText__email`. */
const HINT_PREFIX = /^__[a-z]\w*?__(?=.)/i;

function reportMissing(context: CheckContext, node: TS.Node, path: Path, { index, owner, nearest }: Missing): void {
  context.report(context.spanOfKey(node, path.slice(0, index + 1)), 'unknown-model-field', path[index]!, owner, nearest);
}

export function checkPath(context: CheckContext, { node, owner, path, control }: FactOf<'path'>): void {
  const resolution = resolvePath(context, owner, path);
  if (resolution.outcome === 'found' && control) checkControl(context, node, pathText(path), resolution, control);
  if (resolution.outcome === 'missing' && !HINT_PREFIX.test(path[resolution.index]!)) reportMissing(context, node, path, resolution);
}

export function checkEitherPath(context: CheckContext, { node, owner, paths }: FactOf<'either-path'>): void {
  const misses = paths.flatMap((path) => {
    const missing = resolvePath(context, owner, path);
    return missing.outcome === 'missing' && !HINT_PREFIX.test(path[missing.index]) ? [{ path, missing }] : [];
  });
  if (misses.length < paths.length) return;
  // The half that comes close to a field is the one that was meant as a path.
  const { path, missing } = misses.find((miss) => miss.missing.index > 0 || miss.missing.nearest) ?? misses[0];
  reportMissing(context, node, path, missing);
}

/** A name that the expression lacks is an error of TypeScript's own. */
export function checkTarget(context: CheckContext, { node, target, control }: FactOf<'target'>): void {
  if (!control) return;
  const { checker } = context;
  const key = ts.isElementAccessExpression(target) ? target.argumentExpression : undefined;
  const symbol = key && !ts.isStringLiteralLike(key) ? undefined : checker.getSymbolAtLocation(key ?? target);
  const fields = symbol && symbol.flags & (ts.SymbolFlags.PropertyOrAccessor | ts.SymbolFlags.Variable) ? [symbol] : [];
  // The declared type, because a condition around the binding may have narrowed that of the expression.
  const types = fields.length > 0 ? typesOfField(checker, fields[0]) : [checker.getTypeAtLocation(target)];
  checkControl(context, node, target.getText(), { outcome: 'found', types, fields }, control);
}
