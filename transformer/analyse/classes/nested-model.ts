// A field such as `items: LineItem[] = []` holds no instance that could tell a server which rules its items have.
// Its declared type does, and is kept for run time.
import type TS from 'typescript';
import { type Declared, Names } from '../../project/names.js';
import { type Route, routeTo } from '../../project/route.js';
import { importsFrom } from '../../syntax/imports.js';
import { findAll } from '../../syntax/nodes.js';
import { declarationIn, isReference } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { array, type Entry, thunk, type Value } from '../ir.js';
import { endsInOurLibrary, hasNoMethods, RuleFinder } from './has-rules.js';
import { classOf, type Field, fieldsOf, hasOneOf, type Held, HeldClasses, isPublic, keyOf, topScope } from './held-classes.js';

type HeldClass = Extract<Held, { kind: 'class' }>;

/** A field, and the place in this file that gives it its type. */
interface Candidate {
  field: Field;
  place: TS.Node;
  holds: Held[];
}

function members(root: Value, path: string[]): Value {
  return path.reduce((object, name): Value => ({ kind: 'member', object, name }), root);
}

function importOf({ specifier, path }: Route): Value {
  return members({ kind: 'imported', module: specifier, name: path[0] }, path.slice(1));
}

/** `Name` or `Namespace.Name`, for a class of this file, unless another name hides it at `place`. */
function localReference(node: TS.Node, place: TS.Node): Value | undefined {
  const name = ts.getNameOfDeclaration(node as TS.Declaration)?.getText();
  if (name === undefined) return undefined;
  if (declarationIn(place, name) === node) return { kind: 'name', name };
  const path = [name];
  for (let outer = ts.findAncestor(node.parent, ts.isModuleDeclaration); outer; outer = ts.findAncestor(outer.parent, ts.isModuleDeclaration)) path.unshift(outer.name.text);
  return path.length > 1 ? members({ kind: 'name', name: path[0] }, path.slice(1)) : undefined;
}

export class NestedModels {
  private readonly names: Names;
  private readonly held: HeldClasses;
  private readonly rules: RuleFinder;
  /** In a file with nothing of ours, a class with methods is more likely a service, where a warning would be noise. */
  private readonly mayBeModel: boolean;

  constructor(
    private readonly context: Context,
    private readonly owner: TS.ClassLikeDeclaration,
  ) {
    this.names = new Names(context.project, context.dependencies);
    this.held = new HeldClasses(this.names);
    this.rules = new RuleFinder(context.project, this.held, context.dependencies);
    this.mayBeModel = context.imports.isUsed || hasNoMethods(owner);
  }

  entries(): Entry[] {
    const own = fieldsOf(this.owner).map((field): Candidate => ({ field, place: field.type ?? field.name, holds: this.held.ofField(field, topScope()) }));
    const inherited = this.inherited(this.owner).filter(({ field }) => !own.some((other) => keyOf(other.field) === keyOf(field)));
    return [...inherited, ...own].flatMap((candidate) => {
      const key = keyOf(candidate.field);
      const value = key === undefined || hasOneOf(candidate.field) ? undefined : this.valueOf(key, candidate);
      return value ? [{ key, value: thunk(value) }] : [];
    });
  }

  /** The fields that get their class from a type argument, as in `extends Page<Item>`. */
  private inherited(heir: TS.ClassLikeDeclaration, scope = topScope(), place?: TS.Node, seen = new Set<TS.Node>()): Candidate[] {
    const base = heir.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const meaning = base?.typeArguments && this.held.meaningIn(scope, base.expression, 'value');
    if (meaning?.kind !== 'declared') return [];
    const parent = classOf(meaning.node);
    if (!parent || seen.has(parent)) return [];
    const inner = this.held.inside(meaning, base!.typeArguments!, scope);
    const given = [...inner.bound.values()].flat().flatMap((held) => (held.kind === 'class' || held.kind === 'lost' ? [held.meaning] : []));
    const fields = fieldsOf(parent).map((field): Candidate => ({ field, place: place ?? base!, holds: this.held.ofField(field, inner) }));
    const generic = fields.filter(({ holds }) => holds.some((held) => 'meaning' in held && given.includes(held.meaning)));
    return [...this.inherited(parent, inner, place ?? base, seen.add(parent)), ...generic];
  }

  private valueOf(key: string, { field, place, holds }: Candidate): Value | undefined {
    const { context } = this;
    const isReported = this.mayBeModel && isPublic(field);
    let value: Value | undefined;
    let isSettled = false;
    for (const held of holds) {
      if (held.kind === 'lost') this.reportLost(held, place, isReported);
      if (held.kind !== 'class') continue;
      const verdict = this.rules.verdictOn(held.meaning);
      if (verdict === 'no') continue;
      isSettled = true;
      const reference = held.depth === 'buried' ? undefined : this.referenceTo(held, place, isReported && (verdict === 'yes' || hasNoMethods(held.declaration)));
      if (reference) value = held.depth === 'list' ? array([reference]) : reference;
      if (held.depth === 'buried' && isReported && verdict === 'yes') context.report(place, 'unchecked-nested-model', key, nameOfClass(held.meaning), held.isAlternative);
    }
    if (isReported && !isSettled && field.parent === this.owner && holds.some(({ kind }) => kind === 'opaque')) context.facts.push({ kind: 'plain-field', node: place, field, name: key });
    return value;
  }

  private reportLost({ name, meaning: { specifier, hops, isMissing } }: Extract<Held, { kind: 'lost' }>, place: TS.Node, isReported: boolean): void {
    const { context } = this;
    if (isMissing) context.searches.push({ kind: 'module', specifier, from: (hops.at(-1)?.to ?? context.file).fileName });
    // Libraries declare their types in many ways, and most have nothing to do with us.
    const isInLibrary = hops.some(({ to }) => to.isDeclarationFile || to.fileName.includes('/node_modules/'));
    if (isReported && (!isInLibrary || endsInOurLibrary(context.project, hops))) context.report(place, 'unresolved-type', name, specifier, isMissing);
  }

  private referenceTo({ meaning }: HeldClass, place: TS.Node, isReported: boolean): Value | undefined {
    const { context } = this;
    const refuse = (remedy: string): undefined => void (isReported && context.report(place, 'unreachable-model', nameOfClass(meaning), remedy));
    const home = meaning.node.getSourceFile();
    if (meaning.hops.length === 0) return localReference(meaning.node, this.owner) ?? refuse('Another name hides it here: rename that');
    // The user's import may be for types only, and then TypeScript removes it.
    const route = routeTo(context.project, this.names, context.file, meaning);
    if (!route) return refuse(`Export it as a value from "${meaning.hops.findLast(({ from }) => !from.isDeclarationFile)!.specifier}", not only as a type`);
    if (!context.imports.isUsed) {
      if (this.needsThisFile(route)) return refuse('Its file needs this one while it loads, so importing it would make a cycle: move one of the classes');
      if (!context.project.resolve('enbind', context.file) && context.project.resolve('enbind', home)) return refuse('Add enbind to the dependencies of this package');
    }
    return importOf(route);
  }

  /** A class of the project's own that this file can import without harm: its module is one of models, or has no imports. */
  harmlessReference(meaning: Declared): Value | undefined {
    const { project, file } = this.context;
    const home = meaning.node.getSourceFile();
    const isAlone = home.statements.every((each) => !ts.isImportDeclaration(each) || each.importClause?.isTypeOnly);
    const route = !home.isDeclarationFile && (isAlone || importsFrom(home, 'enbind')) ? routeTo(project, this.names, file, meaning) : undefined;
    return route?.file === home && !this.needsThisFile(route) ? importOf(route) : undefined;
  }

  /** Whether the module of `route` uses a value of this file as it loads, as `extends` does. */
  private needsThisFile({ file }: Route): boolean {
    const isLater = (node: TS.Node): boolean =>
      ts.isFunctionLike(node) || ts.isPropertyDeclaration(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isInterfaceDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node));
    return findAll(file, ts.isIdentifier, isLater).filter(isReference).some((name) => {
      const meaning = this.names.meaningOf(name, 'value');
      return meaning.kind === 'declared' && !meaning.isTypeOnly && meaning.node.getSourceFile().fileName === this.context.file.fileName;
    });
  }
}

function nameOfClass({ node }: Declared): string {
  return ts.getNameOfDeclaration(node as TS.Declaration)?.getText() ?? 'the class';
}

/** `{ items: () => [LineItem], address: () => Address }`, for the fields whose class has rules, or may have. */
export function nestedModels(context: Context, owner: TS.ClassLikeDeclaration): Entry[] {
  const isAmbient = ts.findAncestor(owner, (node) => ts.isModuleDeclaration(node) && (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) !== 0);
  return isAmbient ? [] : new NestedModels(context, owner).entries();
}
