// What a name means, through imports, barrels and namespaces. A type checker would say the same, but it needs every
// file that the project imports, and this reads only those on the way, which are the ones that a host has to watch.
import { isBuiltin } from 'node:module';
import type TS from 'typescript';
import { isOurModule } from '../syntax/imports.js';
import { hasModifier, stringOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { Project } from './project.js';

/** A name can mean one thing as a value, and another as a type. */
export type Space = 'value' | 'type';

/** An import or a re-export that has been followed. */
export interface Hop {
  specifier: string;
  from: TS.SourceFile;
  to: TS.SourceFile;
}

export interface Declared {
  kind: 'declared';
  /** A declaration, or the file of a module. */
  node: TS.Node;
  hops: Hop[];
  /** Whether a `type` keyword on the way keeps it from run time. */
  isTypeOnly: boolean;
}

export type Meaning =
  | Declared
  /** An export of enbind, or `*` for all of it. */
  | { kind: 'ours'; name: string }
  /** The last of `hops` has no such export, or else `specifier` leads to no file. */
  | { kind: 'lost'; specifier: string; hops: Hop[]; isMissing: boolean }
  /** No module declares it: a global, a member of a value, or an export of Node. */
  | { kind: 'foreign' };

const FOREIGN: Meaning = { kind: 'foreign' };

function declared(node: TS.Node): Declared {
  return { kind: 'declared', node, hops: [], isTypeOnly: false };
}

/** `meaning`, as it is reached by way of `before`. */
export function after(before: Pick<Declared, 'hops' | 'isTypeOnly'>, meaning: Meaning): Meaning {
  if (meaning.kind === 'lost') return { ...meaning, hops: [...before.hops, ...meaning.hops] };
  return meaning.kind === 'declared' ? { ...meaning, hops: [...before.hops, ...meaning.hops], isTypeOnly: before.isTypeOnly || meaning.isTypeOnly } : meaning;
}

function typeOnlyIf(isTypeOnly: boolean, meaning: Meaning): Meaning {
  return after({ hops: [], isTypeOnly }, meaning);
}

function statementsOf(node: TS.Node): readonly TS.Statement[] {
  const body = ts.isModuleDeclaration(node) ? node.body : node;
  if (body && body !== node && ts.isModuleDeclaration(body)) return [body];
  return body && (ts.isSourceFile(body) || ts.isBlock(body) || ts.isModuleBlock(body)) ? body.statements : [];
}

function variablesIn(node: TS.VariableDeclaration | TS.BindingElement): TS.NamedDeclaration[] {
  return ts.isIdentifier(node.name) ? [node] : [...node.name.elements].filter(ts.isBindingElement).flatMap(variablesIn);
}

function declarationsIn(statement: TS.Statement): readonly TS.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(variablesIn);
  if (!ts.isImportDeclaration(statement)) return [statement as TS.DeclarationStatement];
  const clause = statement.importClause;
  const bindings = clause?.namedBindings;
  return [...(clause ? [clause] : []), ...(!bindings ? [] : ts.isNamespaceImport(bindings) ? [bindings] : bindings.elements)];
}

function textOf({ name }: TS.NamedDeclaration): string | undefined {
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** Of the declarations that share a name, the one that counts in `space`. A class outranks what is merged into it. */
function pick(declarations: TS.Node[], space: Space): TS.Node | undefined {
  const isType = (node: TS.Node): boolean => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isValue = (node: TS.Node): boolean => ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
  return declarations.find(ts.isClassDeclaration) ?? declarations.find(space === 'type' ? isType : isValue) ?? declarations[0];
}

function localDeclaration(name: TS.Identifier, space: Space): TS.Node | undefined {
  const value = declarationOf(name);
  if (value && space === 'value') return value;
  for (let scope = name.parent; scope; scope = scope.parent) {
    const parameters = (scope as { typeParameters?: readonly TS.TypeParameterDeclaration[] }).typeParameters ?? [];
    const all = [...parameters, ...(ts.isModuleDeclaration(scope) ? [] : statementsOf(scope)).flatMap(declarationsIn)];
    const found = pick(all.filter((declaration) => textOf(declaration) === name.text), space);
    if (found) return found;
  }
  return value;
}

function isExported(statement: TS.Statement, container: TS.Node): boolean {
  const isAmbient = container.getSourceFile().isDeclarationFile || hasModifier(container, ts.SyntaxKind.DeclareKeyword);
  return hasModifier(statement, ts.SyntaxKind.ExportKeyword) || (statement.parent === container && ts.isModuleDeclaration(container)) || (isAmbient && !ts.isSourceFile(container));
}

export class Names {
  /** The exports that are being looked up, since barrels may export each other. */
  private readonly underWay = new Map<TS.Node, Set<string>>();

  /** Every file that is looked into is added to `dependencies`. */
  constructor(
    private readonly project: Project,
    private readonly dependencies: Set<string>,
  ) {}

  meaningOf(wrapped: TS.Expression | TS.EntityName, space: Space): Meaning {
    const node = ts.isQualifiedName(wrapped) ? wrapped : unwrap(wrapped);
    if (ts.isQualifiedName(node)) return this.memberOf(this.meaningOf(node.left, space), node.right.text, space);
    if (ts.isPropertyAccessExpression(node)) return this.memberOf(this.meaningOf(node.expression, space), node.name.text, space);
    const declaration = ts.isIdentifier(node) ? localDeclaration(node, space) : undefined;
    return declaration ? this.follow(declaration, space) : FOREIGN;
  }

  moduleOf(specifierNode: TS.Expression): Meaning {
    const specifier = stringOf(specifierNode) ?? '';
    if (isOurModule(specifier)) return { kind: 'ours', name: '*' };
    const from = specifierNode.getSourceFile();
    const to = this.project.resolve(specifier, from);
    if (!to) return isBuiltin(specifier) ? FOREIGN : { kind: 'lost', specifier, hops: [], isMissing: true };
    this.dependencies.add(to.fileName);
    return { ...declared(to), hops: [{ specifier, from, to }] };
  }

  /** What a module or a namespace exports as `name`. */
  memberOf(owner: Meaning, name: string, space: Space): Meaning {
    if (owner.kind === 'ours') return owner.name === '*' ? { kind: 'ours', name } : FOREIGN;
    if (owner.kind !== 'declared') return owner;
    const found = this.exportOf(owner.node, name, space);
    if (found) return after(owner, found);
    return ts.isSourceFile(owner.node) ? { kind: 'lost', specifier: owner.hops.at(-1)?.specifier ?? '', hops: owner.hops, isMissing: false } : FOREIGN;
  }

  /** The names that a module or a namespace exports. */
  exportNames(container: TS.Node, seen = new Set<TS.Node>()): string[] {
    if (seen.has(container)) return [];
    seen.add(container);
    return statementsOf(container).flatMap((statement) => {
      if (ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return ['default'];
      if (!ts.isExportDeclaration(statement)) return isExported(statement, container) ? declarationsIn(statement).flatMap((each) => textOf(each) ?? []) : [];
      const clause = statement.exportClause;
      if (clause) return ts.isNamedExports(clause) ? clause.elements.map(({ name }) => name.text) : [clause.name.text];
      const other = this.moduleOf(statement.moduleSpecifier!);
      return other.kind === 'declared' ? this.exportNames(other.node, seen) : [];
    });
  }

  /** What an import stands for; any other declaration is itself. */
  private follow(node: TS.Node, space: Space): Meaning {
    if (ts.isImportEqualsDeclaration(node)) {
      const reference = node.moduleReference;
      if (!ts.isExternalModuleReference(reference)) return this.guarded(node, '', () => this.meaningOf(reference, space)) ?? FOREIGN;
      const module = this.moduleOf(reference.expression);
      return typeOnlyIf(node.isTypeOnly, module.kind === 'declared' ? after(module, this.assignedExport(module.node, space) ?? declared(module.node)) : module);
    }
    if (!ts.isImportClause(node) && !ts.isImportSpecifier(node) && !ts.isNamespaceImport(node)) return declared(node);
    const module = this.moduleOf(ts.findAncestor(node, ts.isImportDeclaration)!.moduleSpecifier);
    const name = ts.isImportSpecifier(node) ? (node.propertyName ?? node.name).text : 'default';
    return typeOnlyIf(ts.isTypeOnlyImportDeclaration(node), ts.isNamespaceImport(node) ? module : this.memberOf(module, name, space));
  }

  private guarded(node: TS.Node, name: string, find: () => Meaning | undefined): Meaning | undefined {
    const names = this.underWay.get(node) ?? new Set();
    if (names.has(name)) return undefined;
    this.underWay.set(node, names.add(name));
    try {
      return find();
    } finally {
      names.delete(name);
    }
  }

  /** `export = Name` */
  private assignedExport(container: TS.Node, space: Space): Meaning | undefined {
    const assignment = statementsOf(container).filter(ts.isExportAssignment).find(({ isExportEquals }) => isExportEquals);
    return assignment && this.guarded(assignment, '', () => this.meaningOf(assignment.expression, space));
  }

  private exportOf(container: TS.Node, name: string, space: Space): Meaning | undefined {
    return this.guarded(container, name, () => {
      const statements = statementsOf(container);
      const nameOut = (statement: TS.Statement, declaration: TS.NamedDeclaration): string | undefined => (hasModifier(statement, ts.SyntaxKind.DefaultKeyword) ? 'default' : textOf(declaration));
      const own = statements.filter((statement) => isExported(statement, container)).flatMap((statement) => declarationsIn(statement).filter((each) => nameOut(statement, each) === name));
      const declaration = pick(own, space);
      if (declaration) return this.follow(declaration, space);
      for (const statement of statements) {
        const found = this.namedExport(statement, name, space);
        if (found) return found;
      }
      const assigned = this.assignedExport(container, space);
      return assigned ? this.memberOf(assigned, name, space) : name === 'default' ? undefined : this.starExport(statements, name, space);
    });
  }

  private namedExport(statement: TS.Statement, name: string, space: Space): Meaning | undefined {
    if (ts.isExportAssignment(statement)) return name === 'default' ? this.meaningOf(statement.expression, space) : undefined;
    if (!ts.isExportDeclaration(statement) || !statement.exportClause) return undefined;
    const { exportClause: clause, moduleSpecifier, isTypeOnly } = statement;
    if (!ts.isNamedExports(clause)) return clause.name.text === name ? typeOnlyIf(isTypeOnly, this.moduleOf(moduleSpecifier!)) : undefined;
    const element = clause.elements.find((each) => each.name.text === name);
    if (!element) return undefined;
    const inner = element.propertyName ?? element.name;
    return typeOnlyIf(isTypeOnly || element.isTypeOnly, moduleSpecifier ? this.memberOf(this.moduleOf(moduleSpecifier), inner.text, space) : this.meaningOf(inner, space));
  }

  private starExport(statements: readonly TS.Statement[], name: string, space: Space): Meaning | undefined {
    // Either of these may have the name, but only a module that can be read can show it.
    let ours: Meaning | undefined;
    let missing: Meaning | undefined;
    for (const { exportClause, moduleSpecifier, isTypeOnly } of statements.filter(ts.isExportDeclaration)) {
      if (exportClause) continue;
      const found = typeOnlyIf(isTypeOnly, this.memberOf(this.moduleOf(moduleSpecifier!), name, space));
      if (found.kind === 'declared') return found;
      if (found.kind === 'ours') ours = found;
      if (found.kind === 'lost' && found.isMissing) missing ??= found;
    }
    return missing ?? ours;
  }
}
