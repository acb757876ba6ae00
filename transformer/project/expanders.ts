import { dirname, relative, resolve, sep } from 'node:path';
import type TS from 'typescript';
import { Imports } from '../syntax/imports.js';
import { baseClassOf, decoratorsOf, findAll, isAssignment, isStatic, isThisMember, literalOf, nameOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { Evaluator, type Known, NotConstant } from './evaluate.js';
import type { Project, Reach } from './project.js';

export interface ExpanderClass {
  name: string;
  declaration: TS.ClassLikeDeclaration;
}

const decorated = new WeakMap<TS.SourceFile, { argument: TS.Expression; declaration: TS.ClassLikeDeclaration }[]>();

/** The files that the names come from are added to `dependencies`. */
export function expandersIn(project: Project, file: TS.SourceFile, dependencies = new Set<string>()): ExpanderClass[] {
  let classes = decorated.get(file);
  if (!classes) {
    const imports = new Imports(file);
    const candidates = imports.isUsed && file.text.includes('Expand') ? findAll(file, ts.isClassLike) : [];
    classes = candidates.flatMap((declaration) =>
      decoratorsOf(declaration).flatMap(({ expression }) => {
        const found = imports.callOf(expression);
        return found?.name === 'Expand' && found.call.arguments[0] ? [{ argument: found.call.arguments[0], declaration }] : [];
      }),
    );
    decorated.set(file, classes);
  }
  // The name may be a constant of another file, which can change while this one does not.
  return classes.flatMap(({ argument, declaration }) => {
    const name = new Evaluator(project, dependencies).tryString(argument);
    return name === undefined ? [] : [{ name, declaration }];
  });
}

/** The expanders called `name` that are nearest to `file`: in the file itself, or the fewest folders up. */
export function findExpanders(project: Project, file: TS.SourceFile, name: string, dependencies: Set<string>): ExpanderClass[] {
  const named = (source: TS.SourceFile): ExpanderClass[] => expandersIn(project, source, dependencies).filter((expander) => expander.name === name);
  const own = named(file);
  if (own.length > 0) return own;
  const within = (reach: Reach): ExpanderClass[] =>
    project.filesMentioning('Expand', file.fileName, reach).filter(({ fileName }) => resolve(fileName) !== resolve(file.fileName)).flatMap(named);
  const near = within('near');
  const found = near.length > 0 ? near : within('far');
  const stepsUp = ({ declaration }: ExpanderClass): number =>
    relative(dirname(file.fileName), declaration.getSourceFile().fileName).split(sep).filter((step) => step === '..').length;
  const fewest = Math.min(...found.map(stepsUp));
  return found.filter((expander) => stepsUp(expander) === fewest);
}

function addConstructorFields(evaluator: Evaluator, body: TS.Block, fields: Map<string, Known>): void {
  for (const statement of body.statements) {
    const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (expression && ts.isCallExpression(expression) && expression.expression.kind === ts.SyntaxKind.SuperKeyword && expression.arguments.length === 0) continue;
    if (!expression || !isAssignment(expression) || expression.operatorToken.kind !== ts.SyntaxKind.EqualsToken) throw new NotConstant(statement);
    const { left } = expression;
    const isIndexed = ts.isElementAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
    const name = isThisMember(left) ? left.name.text : isIndexed ? literalOf(left.argumentExpression)?.value : undefined;
    if (typeof name !== 'string') throw new NotConstant(statement);
    fields.set(name, evaluator.evaluate(expression.right));
  }
}

/**
 * The fields that an instance of an expander would have, inherited ones too.
 * @throws NotConstant
 */
export function expanderFields(evaluator: Evaluator, declaration: TS.ClassLikeDeclaration, seen = new Set<TS.Node>()): Map<string, Known> {
  const base = baseClassOf(declaration);
  let fields = new Map<string, Known>();
  if (base && new Imports(declaration.getSourceFile()).exportOf(base) !== 'Expander') {
    const parent = evaluator.declarationOf(base);
    // A declaration file has the fields without their values.
    if (!parent || !ts.isClassLike(parent) || parent.getSourceFile().isDeclarationFile || seen.has(parent)) throw new NotConstant(base);
    fields = expanderFields(evaluator, parent, seen.add(parent));
  }
  for (const member of declaration.members) {
    if (ts.isMethodDeclaration(member) && nameOf(member.name) === 'expand') throw new NotConstant(member.name);
    if (!ts.isPropertyDeclaration(member) || isStatic(member) || !member.initializer || ts.isPrivateIdentifier(member.name)) continue;
    const name = ts.isComputedPropertyName(member.name) ? String(evaluator.evaluate(member.name.expression)) : member.name.text;
    fields.set(name, evaluator.evaluate(member.initializer));
  }
  const body = declaration.members.findLast(ts.isConstructorDeclaration)?.body;
  if (body) addConstructorFields(evaluator, body, fields);
  return fields;
}
