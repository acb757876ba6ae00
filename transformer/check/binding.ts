import type TS from 'typescript';
import { ts } from '../typescript.js';
import { checkBoundField } from './bound-field.js';
import type { CheckContext, FactOf } from './context.js';
import { checkControl } from './control.js';
import { mayBeTakenOver } from './handlers.js';
import { type Missing, type Path, pathText, resolvePath } from './model.js';
import { typesOfField } from './types.js';

/** nyaf's name for a hint of a field, as in `__displayText__email`. */
export const HINT_PREFIX = /^__[a-z]\w*?__(?=.)/i;

export function reportMissing(context: CheckContext, node: TS.Node, path: Path, { index, owner, nearest }: Missing): void {
  context.report(context.spanOfKey(node, path.slice(0, index + 1)), 'unknown-model-field', path[index]!, owner, nearest);
}

/** A function may be what a handler, a property or a custom element is meant to get. A control or a text never is. */
function isBoundMethod(node: TS.Node, fields: TS.Symbol[], hasControl: boolean): boolean {
  const isText = ts.isJsxAttribute(node) && !node.getText().includes(':') && /^([a-z][^-.]*|n-bind)$/.test(node.parent.parent.tagName.getText());
  return (hasControl || isText) && fields.length > 0 && fields.every(({ flags }) => flags & ts.SymbolFlags.Method);
}

export function checkPath(context: CheckContext, { node, owner, path, control }: FactOf<'path'>): void {
  const resolution = resolvePath(context, owner, path);
  if (resolution.outcome === 'found' && isBoundMethod(node, resolution.fields, !!control) && !mayBeTakenOver(context, node)) return context.report(context.spanOfKey(node, path), 'bound-method', pathText(path));
  if (resolution.outcome === 'found' && control) checkControl(context, node, pathText(path), resolution, control);
  if (resolution.outcome !== 'missing') checkBoundField(context, { node, name: pathText(path), target: path, types: resolution.outcome === 'found' ? resolution.types : [], hasControl: !!control });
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
  const { checker } = context;
  const key = ts.isElementAccessExpression(target) ? target.argumentExpression : undefined;
  const symbol = key && !ts.isStringLiteralLike(key) ? undefined : checker.getSymbolAtLocation(key ?? target);
  if (symbol && isBoundMethod(node, [symbol], !!control) && !mayBeTakenOver(context, node)) return context.report(target, 'bound-method', target.getText());
  const fields = symbol && symbol.flags & (ts.SymbolFlags.PropertyOrAccessor | ts.SymbolFlags.Variable) ? [symbol] : [];
  // The declared type, because a condition around the binding may have narrowed that of the expression.
  const types = fields.length > 0 ? typesOfField(checker, fields[0]) : [checker.getTypeAtLocation(target)];
  if (control) checkControl(context, node, target.getText(), { outcome: 'found', types, fields }, control);
  checkBoundField(context, { node, name: target.getText(), target, types, hasControl: !!control });
}
