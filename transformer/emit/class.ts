import type TS from 'typescript';
import type { ClassPlan } from '../analyse/ir.js';
import { decoratorsOf, isStatic, nameOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { arrow, assignment, call, identifier, mappedTo, member, statement } from './builders.js';
import type { Module } from './module.js';
import { emitValue } from './value.js';

/** `countInitial = this.count = 5`: an assignment, at the field's place in the order of initialisers */
export function emitHidingField(module: Module, field: TS.PropertyDeclaration): TS.ClassElement {
  const name = nameOf(field.name)!;
  const value = ts.factory.createAssignment(member(ts.factory.createThis(), name), module.visit(field.initializer!));
  return mappedTo(ts.factory.createPropertyDeclaration(undefined, module.freeName(name, 'initial'), undefined, undefined, value), field);
}

/** `Counter.$tag = "x-counter"; enbind.properties(Counter, …);` */
function emitSetup(module: Module, plan: ClassPlan, name: string): TS.Statement[] {
  return [
    ...plan.statics.map((entry) => assignment(member(identifier(name), entry.name), entry.value === 'class' ? identifier(name) : emitValue(module, entry.value))),
    ...plan.calls.map(({ helper, args, origin }) => statement(mappedTo(module.call(helper, identifier(name), ...args.map((value) => emitValue(module, value))), origin))),
  ];
}

/**
 * Below ES2022, TypeScript asks the class as it was parsed whether it has a decorator. If ours is all it had, the answer
 * misplaces the code for static members and for the decorators of members, so the class forgets where it came from.
 */
export function withoutErased(node: TS.ClassLikeDeclaration, { target = ts.ScriptTarget.ES5 }: TS.CompilerOptions): TS.ClassLikeDeclaration {
  const isAffected = (part: TS.ClassElement): boolean => isStatic(part) || ts.isClassStaticBlockDeclaration(part) || decoratorsOf(part).length > 0;
  if (target >= ts.ScriptTarget.ES2022 || decoratorsOf(node).length > 0 || decoratorsOf(ts.getOriginalNode(node)).length === 0 || !node.members.some(isAffected)) return node;
  const create = ts.isClassExpression(node) ? ts.factory.createClassExpression : ts.factory.createClassDeclaration;
  return ts.setTextRange(create(node.modifiers, node.name, node.typeParameters, node.heritageClauses, node.members), node);
}

/** A class, with its members rewritten already, and after it what its decorators have become. */
export function emitClass(module: Module, plan: ClassPlan, node: TS.ClassLikeDeclaration): TS.VisitResult<TS.Node> {
  if (plan.statics.length + plan.calls.length === 0) return node;
  if (ts.isClassExpression(node)) {
    // `((type) => { …; return type; })(class { … })`
    const name = module.freeName('type');
    return call(arrow([name], [...emitSetup(module, plan, name), ts.factory.createReturnStatement(identifier(name))]), node);
  }
  const name = node.name ?? identifier(module.freeName('default', 'class'));
  return [ts.factory.updateClassDeclaration(node, node.modifiers, name, node.typeParameters, node.heritageClauses, node.members), ...emitSetup(module, plan, name.text)];
}
