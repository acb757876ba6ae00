// What the paths of a component start from, and where they lead.
import type TS from 'typescript';
import { nearest } from '../diagnostics.js';
import { importsAt } from '../syntax/imports.js';
import { findAll } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { decoratorArguments, instanceType, lineageOf, usersOf } from './classes.js';
import type { CheckContext } from './context.js';
import { alternativesOf, fieldNames, isOpen, isVague, typesOfField } from './types.js';

export type Path = (string | undefined)[];

/** The end of a path: `fields` has an entry for each alternative that declares it, and none for an item of a list. */
export interface Found {
  outcome: 'found';
  types: TS.Type[];
  fields: TS.Symbol[];
}

export interface Missing {
  outcome: 'missing';
  /** Which step of the path. */
  index: number;
  /** What lacks it, for a message. */
  owner: string;
  nearest?: string;
}

export type Resolution = Found | Missing | { outcome: 'unknown' };

const UNKNOWN: Resolution = { outcome: 'unknown' };

export interface Root {
  types: TS.Type[];
  /** Set where the root is `data`, whose type seldom has a telling name. */
  name?: string;
  /** The defaults of `@Properties`. Their keys are in `data`, but a default does not tell the type of a key. */
  defaults: TS.Type[];
}

export function memberType(checker: TS.TypeChecker, type: TS.Type, name: string): TS.Type | undefined {
  const member = checker.getNonNullableType(type).getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

export function defaultsOf(checker: TS.TypeChecker, classes: TS.ClassLikeDeclaration[]): TS.Type[] {
  return decoratorArguments(classes, 'Properties').flatMap(([defaults]) => (defaults ? alternativesOf(checker.getTypeAtLocation(defaults)) : []));
}

function initializesModel(node: TS.ClassLikeDeclaration): boolean {
  return findAll(node, ts.isPropertyAccessExpression).some(({ expression, name }) => name.text === 'initialize' && importsAt(node).exportOf(expression) === 'ModelBinder');
}

/** The input or the output type of a Standard Schema; undefined for what is none. */
export function schemaType(checker: TS.TypeChecker, schema: TS.Type, side: 'input' | 'output'): TS.Type | undefined {
  const standard = memberType(checker, schema, '~standard');
  const types = standard && memberType(checker, standard, 'types');
  return standard && ((types && memberType(checker, types, side)) ?? checker.getAnyType());
}

/** The types of the model that the first argument of `@ViewModel` makes: a class, or a schema. */
export function modelTypes(checker: TS.TypeChecker, argument: TS.Expression): TS.Type[] {
  const type = checker.getTypeAtLocation(argument);
  const made = type.getConstructSignatures().map((signature) => signature.getReturnType());
  return made.length > 0 ? made : [schemaType(checker, type, 'input') ?? []].flat();
}

export function rootOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration): Root | undefined {
  const { classes, hasAllSources } = lineageOf(checker, owner);
  const instance = instanceType(checker, owner);
  const binder = memberType(checker, instance, 'model');
  const scope = binder && checker.getNonNullableType(binder).getSymbol()?.name === 'ModelBinder' ? memberType(checker, binder, 'scope') : undefined;
  const [modelClass] = decoratorArguments(classes, 'ViewModel')[0] ?? [];
  if (modelClass) {
    const made = modelTypes(checker, modelClass);
    // A scope that is assigned later may be of the declared type, which can be a subclass. `any` adds nothing.
    return { types: [...new Set([...made, ...(scope && !(scope.flags & ts.TypeFlags.Any) ? [scope] : [])])], defaults: [] };
  }
  if (scope) return { types: [scope], defaults: [] };
  const data = memberType(checker, instance, 'data');
  if (!data || !hasAllSources || (binder && isVague(checker, binder)) || classes.some(initializesModel)) return undefined;
  return { types: [data], name: `The data of ${owner.name?.text ?? 'this component'}`, defaults: defaultsOf(checker, classes) };
}

export function hasUnlistedMembers(checker: TS.TypeChecker, type: TS.Type): boolean {
  const declaration = type.getSymbol()?.valueDeclaration;
  return isOpen(checker, type) || (declaration !== undefined && ts.isClassLike(declaration) && !lineageOf(checker, declaration).hasAllMembers);
}

/** What `key` of one alternative is: nothing, one thing, or undefined where that cannot be told. */
function stepInto(checker: TS.TypeChecker, type: TS.Type, key: string | undefined): Found[] | undefined {
  if (isVague(checker, type)) return undefined;
  const apparent = checker.getApparentType(type);
  const field = key === undefined ? undefined : apparent.getProperty(key);
  if (field) return [{ outcome: 'found', types: typesOfField(checker, field), fields: [field] }];
  if (hasUnlistedMembers(checker, type)) return undefined;
  const item = apparent.getNumberIndexType();
  if (item && (key === undefined || /^\d+$/.test(key))) return [{ outcome: 'found', types: [item], fields: [] }];
  return key === undefined ? undefined : [];
}

/** The name of what has the step `index`: that of its type, unless the type is spelled out. */
function ownerName(checker: TS.TypeChecker, root: Root, types: TS.Type[], path: Path, index: number): string {
  if (index === 0 && root.name) return root.name;
  const text = checker.typeToString(checker.getNonNullableType(types[0]));
  if (!text.includes('{')) return text;
  return index > 0 ? pathText(path.slice(0, index)) : 'The model';
}

export function pathText(path: Path): string {
  return path.map((key) => key ?? '${…}').join('.');
}

function follow(checker: TS.TypeChecker, root: Root, path: Path): Resolution {
  let found: Found = { outcome: 'found', types: root.types, fields: [] };
  for (const [index, key] of path.entries()) {
    const alternatives = found.types.flatMap(alternativesOf);
    const steps = alternatives.map((type) => stepInto(checker, type, key));
    if (steps.length === 0 || steps.includes(undefined)) return UNKNOWN;
    const next = steps.flatMap((step) => step!);
    if (next.length === 0) {
      const defaults = index === 0 ? root.defaults : [];
      if (defaults.some((type) => isOpen(checker, type) || type.getProperty(key!))) return UNKNOWN;
      return { outcome: 'missing', index, owner: ownerName(checker, root, found.types, path, index), nearest: nearest(key!, [...alternatives, ...defaults].flatMap(fieldNames)) };
    }
    found = { outcome: 'found', types: [...new Set(next.flatMap((step) => step.types))], fields: next.flatMap((step) => step.fields) };
  }
  return found;
}

/** Follows `path` from a value of one of `types`. */
export function followFrom(checker: TS.TypeChecker, types: TS.Type[], path: Path): Resolution {
  return follow(checker, { types, defaults: [] }, path);
}

/** Follows `path` from the view model of `owner`, or from its `data`. */
export function resolvePath({ checker, program }: CheckContext, owner: TS.ClassLikeDeclaration, path: Path): Resolution {
  let missing: Missing | undefined;
  for (const user of usersOf(program, owner)) {
    const root = rootOf(checker, user);
    const resolution = root ? follow(checker, root, path) : UNKNOWN;
    if (resolution.outcome !== 'missing') return resolution;
    missing ??= resolution;
  }
  return missing!;
}
