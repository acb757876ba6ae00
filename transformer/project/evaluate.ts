import type TS from 'typescript';
import { type Constant, hasModifier, literalOf, nameOf, stringOf, unwrap } from '../syntax/nodes.js';
import { declarationOf } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import type { Project } from './project.js';

export type Known = Constant | Known[] | { [key: string]: Known };

export class NotConstant extends Error {
  constructor(readonly node: TS.Node) {
    super();
  }
}

/** Follows names through the project's imports, and works out the values that literals and constants give. */
export class Evaluator {
  private readonly underWay = new Set<TS.Node>();

  /** Every file that is looked into is added to `dependencies`. */
  constructor(
    private readonly project: Project,
    private readonly dependencies: Set<string>,
  ) {}

  /** What a name, or a member of an imported namespace, is declared as, in whichever file. */
  declarationOf(wrapped: TS.Expression): TS.Node | undefined {
    const node = unwrap(wrapped);
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
      const namespace = declarationOf(node.expression);
      return namespace && ts.isNamespaceImport(namespace) ? this.exportOf(namespace.parent.parent as TS.ImportDeclaration, node.name.text) : undefined;
    }
    const declaration = ts.isIdentifier(node) ? declarationOf(node) : undefined;
    const statement = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
    if (!statement) return declaration;
    if (ts.isNamespaceImport(declaration)) return undefined;
    return this.exportOf(statement, ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : 'default');
  }

  private exportOf(via: TS.ImportDeclaration | TS.ExportDeclaration, name: string): TS.Node | undefined {
    const file = this.project.resolve(stringOf(via.moduleSpecifier) ?? '', via.getSourceFile());
    if (!file || this.underWay.has(via)) return undefined;
    this.dependencies.add(file.fileName);
    this.underWay.add(via);
    try {
      for (const statement of file.statements) {
        const found = this.exportIn(statement, name);
        if (found) return found;
      }
      return undefined;
    } finally {
      this.underWay.delete(via);
    }
  }

  private exportIn(statement: TS.Statement, name: string): TS.Node | undefined {
    if (ts.isExportAssignment(statement)) return name === 'default' ? this.declarationOf(statement.expression) : undefined;
    if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause;
      if (!clause) return this.exportOf(statement, name);
      const element = ts.isNamedExports(clause) ? clause.elements.find((each) => each.name.text === name) : undefined;
      const local = element && (element.propertyName ?? element.name);
      return local && (statement.moduleSpecifier ? this.exportOf(statement, local.text) : this.declarationOf(local));
    }
    if (!hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return undefined;
    if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return name === 'default' ? statement : undefined;
    const declarations: readonly TS.NamedDeclaration[] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement as TS.DeclarationStatement];
    return declarations.find((declaration) => declaration.name && ts.isIdentifier(declaration.name) && declaration.name.text === name);
  }

  /** @throws NotConstant */
  evaluate(wrapped: TS.Expression): Known {
    const node = unwrap(wrapped);
    const literal = literalOf(node);
    if (literal) return literal.value;
    if (ts.isTemplateExpression(node)) return node.templateSpans.reduce((text, span) => text + String(this.evaluate(span.expression)) + span.literal.text, node.head.text);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) return (this.evaluate(node.left) as string) + (this.evaluate(node.right) as string);
    if (ts.isArrayLiteralExpression(node)) return node.elements.map((element) => this.evaluate(element));
    if (ts.isObjectLiteralExpression(node)) return Object.fromEntries(node.properties.map((entry) => this.evaluateEntry(entry)));

    const declaration = this.declarationOf(node);
    if (declaration) return this.evaluateDeclaration(declaration, node);
    const owner = ts.isPropertyAccessExpression(node) && this.evaluate(node.expression);
    if (owner && typeof owner === 'object' && Object.hasOwn(owner, node.name.text)) return (owner as Record<string, Known>)[node.name.text];
    throw new NotConstant(node);
  }

  /** The string that `node` is, where that can be known. */
  tryString(node: TS.Expression): string | undefined {
    try {
      const value = this.evaluate(node);
      return typeof value === 'string' ? value : undefined;
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      return undefined;
    }
  }

  private evaluateEntry(entry: TS.ObjectLiteralElementLike | TS.EnumMember): [string, Known] {
    const name = nameOf(entry.name);
    const value = ts.isShorthandPropertyAssignment(entry) ? entry.name : 'initializer' in entry ? entry.initializer : undefined;
    if (name === undefined || !value) throw new NotConstant(entry);
    return [name, this.evaluate(value)];
  }

  private evaluateDeclaration(declaration: TS.Node, use: TS.Node): Known {
    if (this.underWay.has(declaration)) throw new NotConstant(use);
    this.underWay.add(declaration);
    try {
      if (ts.isEnumDeclaration(declaration)) return Object.fromEntries(declaration.members.map((member) => this.evaluateEntry(member)));
      if (ts.isVariableDeclaration(declaration) && declaration.initializer && declaration.parent.flags & ts.NodeFlags.Const) return this.evaluate(declaration.initializer);
      throw new NotConstant(use);
    } finally {
      this.underWay.delete(declaration);
    }
  }
}
