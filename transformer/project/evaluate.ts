import type TS from 'typescript';
import { type Constant, literalOf, nameOf, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { Names } from './names.js';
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
  private readonly names: Names;

  /** Every file that is looked into is added to `dependencies`. */
  constructor(project: Project, dependencies: Set<string>) {
    this.names = new Names(project, dependencies);
  }

  /** What a name, or a member of a namespace, is declared as, in whichever file. */
  declarationOf(node: TS.Expression): TS.Node | undefined {
    const meaning = this.names.meaningOf(node, 'value');
    return meaning.kind === 'declared' && !ts.isSourceFile(meaning.node) ? meaning.node : undefined;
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
