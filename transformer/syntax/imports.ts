import type TS from 'typescript';
import { ts } from '../typescript.js';
import { stringOf, unwrap } from './nodes.js';
import { declarationOf } from './scope.js';

const NYAF_MODULES = new Set(['@nyaf/lib', '@nyaf/forms', '@nyaf/store']);

export function isNyafModule(specifier: string | undefined): boolean {
  return specifier !== undefined && NYAF_MODULES.has(specifier);
}

/** What a file imports from `enbind`, or from a nyaf package, which means the same. */
export class Imports {
  readonly declarations = new Set<TS.ImportDeclaration | TS.ExportDeclaration>();
  /** From a local name to its binding; `exported` is `*` for a namespace. */
  private readonly bindings = new Map<string, { exported: string; node: TS.Node }>();
  usesNyaf = false;

  constructor(file: TS.SourceFile) {
    for (const statement of file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const specifier = stringOf(statement.moduleSpecifier);
      if (specifier !== 'enbind' && !isNyafModule(specifier)) continue;
      this.declarations.add(statement);
      this.usesNyaf ||= specifier !== 'enbind';
      if (ts.isImportDeclaration(statement) && statement.importClause) this.addClause(statement.importClause);
    }
  }

  private addClause(clause: TS.ImportClause): void {
    const { name, namedBindings } = clause;
    if (name) this.bindings.set(name.text, { exported: 'default', node: clause });
    if (!namedBindings) return;
    if (ts.isNamespaceImport(namedBindings)) {
      this.bindings.set(namedBindings.name.text, { exported: '*', node: namedBindings });
    } else {
      for (const node of namedBindings.elements) this.bindings.set(node.name.text, { exported: (node.propertyName ?? node.name).text, node });
    }
  }

  /** The import that `identifier` means, unless an inner declaration hides it. */
  bindingOf(identifier: TS.Identifier): { exported: string; node: TS.Node } | undefined {
    const binding = this.bindings.get(identifier.text);
    return binding && declarationOf(identifier) === binding.node ? binding : undefined;
  }

  /** Which of our exports `node` is, however it is spelled. */
  exportOf(wrapped: TS.Expression | TS.EntityName): string | undefined {
    const node = ts.isQualifiedName(wrapped) ? wrapped : unwrap(wrapped);
    if (ts.isIdentifier(node)) return this.bindingOf(node)?.exported;
    if (ts.isQualifiedName(node)) return this.exportOf(node.left) === '*' ? node.right.text : undefined;
    if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
    return this.exportOf(node.expression) === '*' ? node.name.text : undefined;
  }

  /** `node` as a call of one of our exports. */
  callOf(wrapped: TS.Expression | undefined): { name: string; call: TS.CallExpression } | undefined {
    const call = wrapped && unwrap(wrapped);
    if (!call || !ts.isCallExpression(call)) return undefined;
    const name = this.exportOf(call.expression);
    return name === undefined ? undefined : { name, call };
  }
}
