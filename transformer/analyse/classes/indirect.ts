// Our decorators and markers are recognised by their import. One that comes by way of another module would stay in the output, and throw.
import type TS from 'typescript';
import { Names } from '../../project/names.js';
import { importsAt } from '../../syntax/imports.js';
import { findAll, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { decoratorPlace, INLINE_MARKERS, lookUp } from '../markers.js';

/** Which of our exports `callee` is, through re-exports and variables. */
function exportBehind(names: Names, callee: TS.Expression, seen = new Set<TS.Node>()): string | undefined {
  const meaning = names.meaningOf(callee, 'value');
  if (meaning.kind !== 'declared') return meaning.kind === 'ours' ? meaning.name : undefined;
  const { node } = meaning;
  if (seen.has(node) || !(ts.isVariableDeclaration(node) || ts.isBindingElement(node)) || !ts.isIdentifier(node.name)) return undefined;
  return importsAt(node).exportOf(node.name) ?? (node.initializer && exportBehind(names, node.initializer, seen.add(node)));
}

export function checkIndirectMarkers(context: Context): void {
  const { file, imports } = context;
  const mayBeMarker = (node: TS.ImportSpecifier): boolean => lookUp(INLINE_MARKERS, (node.propertyName ?? node.name).text) !== undefined;
  const others = file.statements.filter(ts.isImportDeclaration).filter((node) => !imports.declarations.has(node));
  const imported = others.flatMap((node) => findAll(node, ts.isImportSpecifier)).filter(mayBeMarker).map(({ name }) => name);
  const decorators = [...context.plan.classes].flatMap(([owner, { erased }]) =>
    [owner, ...(owner as TS.ClassLikeDeclaration).members].flatMap((node) => (ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).filter((node) => !erased.has(node)),
  );
  const callees = decorators.map(({ expression }) => unwrap(expression)).map((node) => (ts.isCallExpression(node) ? node.expression : node));
  // The remedy is an edit of this file, so no other has to be watched.
  const names = new Names(context.project, new Set());
  for (const node of [...imported, ...callees]) {
    const name = exportBehind(names, node);
    if (name !== undefined && (decoratorPlace(name) || lookUp(INLINE_MARKERS, name))) context.report(node, 'indirect-marker', name);
  }
}
