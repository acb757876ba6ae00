import type TS from 'typescript';
import { ts } from '../typescript.js';

function specifierOf(node: TS.Expression): TS.Expression {
  return (node as TS.StringLiteral).text === 'enbind' ? node : ts.factory.createStringLiteral('enbind');
}

/** `export … from '@nyaf/lib'` leads to `enbind`. */
export function emitExport(node: TS.ExportDeclaration): TS.ExportDeclaration {
  return ts.factory.updateExportDeclaration(node, node.modifiers, node.isTypeOnly, node.exportClause, specifierOf(node.moduleSpecifier!), node.attributes);
}

/**
 * An import of ours, with only the names that the output reads. TypeScript does not remove the types from an import
 * that has been edited, so that is done here too.
 */
export function emitImport(node: TS.ImportDeclaration, used: Set<TS.Node>): TS.ImportDeclaration | undefined {
  const { factory } = ts;
  const clause = node.importClause;
  if (!clause || clause.isTypeOnly) return undefined;
  const bindings = clause.namedBindings;
  const elements = bindings && ts.isNamedImports(bindings) ? bindings.elements.filter((element) => used.has(element) && !element.isTypeOnly) : [];

  // `export { Name }` does not say whether Name is a type; only TypeScript can tell, and it needs the import unedited.
  const isExported = (name: string): boolean =>
    node.getSourceFile().statements.some(
      (other) => ts.isExportDeclaration(other) && !other.moduleSpecifier && (other.exportClause as TS.NamedExports).elements.some((element) => (element.propertyName ?? element.name).text === name),
    );
  if (specifierOf(node.moduleSpecifier) === node.moduleSpecifier && elements.some(({ name }) => isExported(name.text))) return node;

  const name = used.has(clause) ? clause.name : undefined;
  const kept = bindings && used.has(bindings) ? bindings : elements.length > 0 ? factory.updateNamedImports(bindings as TS.NamedImports, elements) : undefined;
  if (!name && !kept) return undefined;
  return factory.updateImportDeclaration(node, node.modifiers, factory.updateImportClause(clause, undefined, name, kept), specifierOf(node.moduleSpecifier), node.attributes);
}
