import type TS from 'typescript';
import { nearest } from '../diagnostics.js';
import { importsAt } from '../syntax/imports.js';
import { decoratorsOf } from '../syntax/nodes.js';
import { instanceType, lineageOf, usersOf } from './classes.js';
import type { CheckContext, FactOf } from './context.js';
import { defaultsOf, hasUnlistedMembers, memberType } from './model.js';
import { isOpen, mayBeFunction } from './types.js';

/** Other people's decorators and `@Extends` add members that the class's type does not show. */
function addsMembers(decorator: TS.Decorator): boolean {
  return (importsAt(decorator).callOf(decorator.expression)?.name ?? 'Extends') === 'Extends';
}

function mayHaveMethod(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, name: string): boolean {
  const instance = instanceType(checker, owner);
  const member = instance.getProperty(name);
  if (member) return mayBeFunction(checker, checker.getTypeOfSymbol(member));
  const { classes, hasAllSources } = lineageOf(checker, owner);
  if (hasUnlistedMembers(checker, instance) || classes.flatMap(decoratorsOf).some(addsMembers)) return true;
  // A key of @Properties can hold a function. Of a library's keys, only the type of `data` is left.
  const data = hasAllSources ? undefined : memberType(checker, instance, 'data');
  return data?.getProperty(name) !== undefined || defaultsOf(checker, classes).some((type) => isOpen(checker, type) || type.getProperty(name));
}

export function checkMethod(context: CheckContext, { node, owner, name }: FactOf<'method'>): void {
  const { checker, program } = context;
  for (const user of usersOf(program, owner)) if (mayHaveMethod(checker, user, name)) return;
  // The hundreds of members of HTMLElement would make any name look like a misspelling.
  const isOwn = ({ declarations = [] }: TS.Symbol): boolean => declarations.some((each) => !program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const methods = instanceType(checker, owner).getProperties().filter((member) => isOwn(member) && mayBeFunction(checker, checker.getTypeOfSymbol(member)));
  context.report(node, 'unknown-method', name, owner.name?.text ?? 'This class', nearest(name, methods.map((method) => method.name)));
}
