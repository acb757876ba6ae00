import type TS from 'typescript';
import { ts } from '../typescript.js';
import { findAll, nameOf, stringOf, unwrap } from './nodes.js';
import { declarationOf } from './scope.js';

/** nyaf's packages, and the modules inside them, whose exports `enbind` has too. */
const NYAF_MODULE = /^@nyaf\/(lib|forms|store)(\/(?!.*\.(json|s?css)$).*)?$/;

export function isNyafModule(specifier: string | undefined): boolean {
  return specifier !== undefined && NYAF_MODULE.test(specifier);
}

export function isOurModule(specifier: string | undefined): boolean {
  return specifier === 'enbind' || isNyafModule(specifier);
}

/** The specifier in `require('name')`, `import('name')` or `import name = require('name')`. */
export function loadedModule(node: TS.Node): TS.Expression | undefined {
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression;
  return callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === 'require') ? node.arguments[0] : undefined;
}

/** Whether a text may load one of our modules by a call. */
export const LOADS_US = /\b(?:require|import)\s*\(\s*['"`](?:enbind|@nyaf\/)/;

/** Whether a text may give one of our exports a second name. Ours that matter here start with a capital. */
const MAY_RENAME = /\bconst\s+[\w$]+\s*=\s*[A-Z]\w*\s*(?:[;,\n]|$)/;

/** What a file imports from `enbind`, or from a nyaf package, which means the same. */
export class Imports {
  readonly declarations = new Set<TS.ImportDeclaration | TS.ExportDeclaration>();
  /** From a local name to its binding; `exported` is `*` for a namespace. */
  private readonly bindings = new Map<string, { exported: string; node: TS.Node }>();
  /** The constants that stand for an export, as in `const { Required } = enbind`. */
  private readonly aliases = new Map<TS.Node, string>();
  private readonly aliasNames = new Set<string>();
  usesNyaf = false;

  constructor(file: TS.SourceFile) {
    for (const statement of file.statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const specifier = stringOf(statement.moduleSpecifier);
      if (!isOurModule(specifier)) continue;
      this.declarations.add(statement);
      this.usesNyaf ||= specifier !== 'enbind';
      if (ts.isImportDeclaration(statement) && statement.importClause) this.addClause(statement.importClause);
    }
    const hasNamespace = [...this.bindings.values()].some(({ exported }) => exported === '*');
    if (hasNamespace || LOADS_US.test(file.text) || (this.bindings.size > 0 && MAY_RENAME.test(file.text))) this.addAliases(file);
  }

  /** Whether the file gets anything from us, in whichever way. */
  get isUsed(): boolean {
    return this.declarations.size > 0 || this.aliases.size > 0;
  }

  private addAliases(file: TS.SourceFile): void {
    const add = (node: TS.NamedDeclaration, exported: string | undefined): void => {
      // Calls of `GlobalProvider` would become a static import, which a file that loads us by a call has avoided.
      if (exported === undefined || exported === 'GlobalProvider' || !ts.isIdentifier(node.name!)) return;
      this.aliases.set(node, exported);
      this.aliasNames.add(node.name.text);
    };
    const isAlias = (node: TS.Node): node is TS.VariableDeclaration | TS.ImportEqualsDeclaration =>
      ts.isImportEqualsDeclaration(node) || (ts.isVariableDeclaration(node) && (node.parent.flags & ts.NodeFlags.Const) !== 0);
    for (const node of findAll(file, isAlias)) {
      const value = ts.isVariableDeclaration(node) ? node.initializer : node.moduleReference;
      const exported = value && this.loadedBy(value);
      add(node, exported);
      if (exported !== '*' || !ts.isObjectBindingPattern(node.name)) continue;
      for (const element of node.name.elements) add(element, element.dotDotDotToken ? '*' : nameOf(element.propertyName ?? (element.name as TS.Identifier)));
    }
  }

  /** Which of our exports the value of an alias is. */
  private loadedBy(wrapped: TS.Expression | TS.ModuleReference): string | undefined {
    const node = ts.isExpression(wrapped) ? unwrap(wrapped) : wrapped;
    if (ts.isPropertyAccessExpression(node) && !ts.isIdentifier(node.expression)) return this.loadedBy(node.expression) === '*' ? node.name.text : undefined;
    const specifier = stringOf(loadedModule(ts.isAwaitExpression(node) ? unwrap(node.expression) : node));
    if (!isOurModule(specifier)) return ts.isExternalModuleReference(node) ? undefined : this.exportOf(node);
    this.usesNyaf ||= specifier !== 'enbind';
    return '*';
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
    if (ts.isIdentifier(node)) return this.bindingOf(node)?.exported ?? (this.aliasNames.has(node.text) ? this.aliases.get(declarationOf(node)!) : undefined);
    if (ts.isQualifiedName(node)) return this.exportOf(node.left) === '*' ? node.right.text : undefined;
    if (!(ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) || !ts.isIdentifier(node.expression) || this.exportOf(node.expression) !== '*') return undefined;
    const name = ts.isPropertyAccessExpression(node) ? node.name.text : stringOf(node.argumentExpression);
    return name === 'GlobalProvider' && !this.bindingOf(node.expression) ? undefined : name;
  }

  /** `node` as a call of one of our exports. */
  callOf(wrapped: TS.Expression | undefined): { name: string; call: TS.CallExpression } | undefined {
    const call = wrapped && unwrap(wrapped);
    if (!call || !ts.isCallExpression(call)) return undefined;
    const name = this.exportOf(call.expression);
    return name === undefined ? undefined : { name, call };
  }
}

const importsByFile = new WeakMap<TS.SourceFile, Imports>();

/** The imports of the file that `node` is in. */
export function importsAt(node: TS.Node): Imports {
  const file = node.getSourceFile();
  if (!importsByFile.has(file)) importsByFile.set(file, new Imports(file));
  return importsByFile.get(file)!;
}

/** Whether `file` loads the module of that name, by an import or by `require`. */
export function importsFrom(file: TS.SourceFile, name: string): boolean {
  const loads = (node: TS.Node): node is TS.Node => stringOf(ts.isImportDeclaration(node) ? node.moduleSpecifier : loadedModule(node)) === name;
  return file.text.includes(name) && findAll(file, loads).length > 0;
}
