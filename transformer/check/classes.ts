// Classes across files: their ancestors, their subclasses and our decorators on them.
import type TS from 'typescript';
import { importsAt } from '../syntax/imports.js';
import { baseClassOf, decoratorsOf, findAll } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

const derivedClasses = new WeakMap<TS.Program, TS.ClassLikeDeclaration[]>();

export function sourcesOf(program: TS.Program): TS.SourceFile[] {
  return program.getSourceFiles().filter((file) => !file.isDeclarationFile);
}

/** The arguments of each `@name(…)` of ours on `classes`. */
export function decoratorArguments(classes: TS.ClassLikeDeclaration[], name: string): (readonly TS.Expression[])[] {
  return classes.flatMap(decoratorsOf).flatMap((decorator) => {
    const found = importsAt(decorator).callOf(decorator.expression);
    return found?.name === name ? [found.call.arguments] : [];
  });
}

export function instanceType(checker: TS.TypeChecker, node: TS.ClassLikeDeclaration): TS.Type {
  // The type of a class expression is that of its constructor.
  return checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);
}

export interface Lineage {
  /** The class and its ancestors, nearest first, without `BaseComponent`. */
  classes: TS.ClassLikeDeclaration[];
  /** False where decorators may be out of sight: in a mixin, or in a library, which ships without them. */
  hasAllSources: boolean;
  /** False where an ancestor's type is not known, so that members may be out of sight too. */
  hasAllMembers: boolean;
}

export function lineageOf(checker: TS.TypeChecker, node: TS.ClassLikeDeclaration): Lineage {
  const classes = [node];
  for (;;) {
    const last = classes.at(-1)!;
    const base = baseClassOf(last);
    if (!base || importsAt(last).exportOf(base) === 'BaseComponent') return { classes, hasAllSources: true, hasAllMembers: true };
    const [type] = instanceType(checker, last).getBaseTypes() ?? [];
    const parent = type?.getSymbol()?.valueDeclaration;
    const isDeclared = parent?.getSourceFile().isDeclarationFile;
    if (!parent || !ts.isClassLike(parent) || isDeclared || classes.includes(parent)) {
      return { classes, hasAllSources: !!isDeclared && type.symbol.name === 'BaseComponent', hasAllMembers: type !== undefined };
    }
    classes.push(parent);
  }
}

/** The classes of the program that extend `node`, directly or not. */
function subclassesOf(program: TS.Program, node: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
  if (!derivedClasses.has(program)) derivedClasses.set(program, sourcesOf(program).flatMap((file) => findAll(file, ts.isClassLike).filter(baseClassOf)));
  return derivedClasses.get(program)!.filter((other) => other !== node && lineageOf(program.getTypeChecker(), other).classes.includes(node));
}

/** `node`, and its subclasses where it has no tag: its code then runs only as theirs, and may count on what they add. */
export function* usersOf(program: TS.Program, node: TS.ClassLikeDeclaration): Generator<TS.ClassLikeDeclaration> {
  yield node;
  if (decoratorArguments([node], 'CustomElement').length === 0) yield* subclassesOf(program, node);
}
