// Name resolution from syntax alone: most hosts have no type checker.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import { findAll } from './nodes.js';

type Declarations = Map<string, TS.Declaration>;

const scopes = new WeakMap<TS.Node, Declarations>();

function addBinding(declaration: TS.VariableDeclaration | TS.ParameterDeclaration | TS.BindingElement, names: Declarations): void {
  if (ts.isIdentifier(declaration.name)) names.set(declaration.name.text, declaration);
  else for (const element of declaration.name.elements) if (ts.isBindingElement(element)) addBinding(element, names);
}

function addStatement(statement: TS.Statement, names: Declarations): void {
  if (ts.isVariableStatement(statement)) {
    for (const declaration of statement.declarationList.declarations) addBinding(declaration, names);
  } else if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement) || ts.isImportEqualsDeclaration(statement)) {
    if (statement.name) names.set(statement.name.text, statement);
  } else if (ts.isImportDeclaration(statement) && statement.importClause) {
    const { name, namedBindings } = statement.importClause;
    if (name) names.set(name.text, statement.importClause);
    if (!namedBindings) return;
    for (const binding of ts.isNamespaceImport(namedBindings) ? [namedBindings] : namedBindings.elements) names.set(binding.name.text, binding);
  }
}

/** A `var` belongs to its function, in whichever block it stands. */
function addHoisted(body: TS.Node, names: Declarations): void {
  const isLeaf = (node: TS.Node): boolean => ts.isExpression(node) || ts.isFunctionLike(node) || ts.isClassLike(node);
  for (const list of findAll(body, ts.isVariableDeclarationList, isLeaf)) {
    if (!(list.flags & ts.NodeFlags.BlockScoped)) for (const declaration of list.declarations) addBinding(declaration, names);
  }
}

function collect(scope: TS.Node): Declarations {
  const names: Declarations = new Map();
  if (ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)) {
    if (!ts.isBlock(scope) || ts.isFunctionLike(scope.parent)) addHoisted(scope, names);
    for (const statement of scope.statements) addStatement(statement, names);
  } else if (ts.isCaseBlock(scope)) {
    for (const clause of scope.clauses) for (const statement of clause.statements) addStatement(statement, names);
  } else if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope)) {
    const { initializer } = scope;
    if (initializer && ts.isVariableDeclarationList(initializer)) for (const declaration of initializer.declarations) addBinding(declaration, names);
  } else if (ts.isCatchClause(scope)) {
    if (scope.variableDeclaration) addBinding(scope.variableDeclaration, names);
  } else {
    if ((ts.isFunctionExpression(scope) || ts.isClassExpression(scope)) && scope.name) names.set(scope.name.text, scope);
    if (ts.isFunctionLike(scope)) for (const parameter of scope.parameters) addBinding(parameter, names);
  }
  return names;
}

/** The declaration in this file that `name` means at `node`. */
export function declarationIn(node: TS.Node, name: string): TS.Declaration | undefined {
  for (let scope: TS.Node | undefined = node.parent; scope; scope = scope.parent) {
    let names = scopes.get(scope);
    if (!names) scopes.set(scope, (names = collect(scope)));
    const declaration = names.get(name);
    if (declaration) return declaration;
  }
  return undefined;
}

export function declarationOf(identifier: TS.Identifier): TS.Declaration | undefined {
  return declarationIn(identifier, identifier.text);
}

/** Whether `identifier` reads a variable, as opposed to naming a declaration, a property or a label. */
export function isReference(identifier: TS.Identifier): boolean {
  const parent = identifier.parent as TS.Node & { name?: TS.Node; propertyName?: TS.Node; label?: TS.Node };
  if (!parent) return false;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === identifier;
  return parent.name !== identifier && parent.propertyName !== identifier && parent.label !== identifier;
}

const identifiersByName = new WeakMap<TS.Node, Map<string, TS.Identifier[]>>();

/** Every identifier of a file with the text `name`, property names included. */
function identifiersNamed(file: TS.SourceFile, name: string): TS.Identifier[] {
  let byName = identifiersByName.get(file);
  if (!byName) {
    identifiersByName.set(file, (byName = new Map()));
    for (const identifier of findAll(file, ts.isIdentifier)) {
      const same = byName.get(identifier.text);
      if (same) same.push(identifier);
      else byName.set(identifier.text, [identifier]);
    }
  }
  return byName.get(name) ?? [];
}

/** The identifiers called `name` inside `scope`. */
export function identifiersIn(scope: TS.Node, name: string): TS.Identifier[] {
  const all = identifiersNamed(scope.getSourceFile(), name);
  // They are in source order, and a name such as `row` may occur in thousands of other functions.
  const firstFrom = (position: number): number => {
    let low = 0;
    for (let high = all.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (all[middle].pos < position) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return all.slice(firstFrom(scope.pos), firstFrom(scope.end));
}

/** Where the variable that `name` declares is used. */
export function referencesTo(name: TS.Identifier): TS.Identifier[] {
  const declaration = declarationOf(name);
  if (!declaration) return [];
  const scope = ts.findAncestor(declaration.parent, (node) => ts.isFunctionLike(node) || ts.isSourceFile(node))!;
  return identifiersIn(scope, name.text).filter((other) => isReference(other) && declarationOf(other) === declaration);
}
