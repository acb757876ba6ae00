import type TS from 'typescript';
import type { ClassPlan } from '../analyse/ir.js';
import { nameOf } from '../syntax/nodes.js';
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
    ...plan.statics.map((entry) => assignment(member(identifier(name), entry.name), emitValue(module, entry.value))),
    ...plan.calls.map(({ helper, args, origin }) => statement(mappedTo(module.call(helper, identifier(name), ...args.map((value) => emitValue(module, value))), origin))),
  ];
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
