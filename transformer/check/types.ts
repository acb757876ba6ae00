// Questions about a type. Each answers in favour of the user's code where it cannot be sure.
import type TS from 'typescript';
import { ts } from '../typescript.js';

/** What a control writes, or a validator understands. */
export type Kind = 'string' | 'number' | 'boolean' | 'Date' | 'File' | 'collection' | 'array' | 'files';

/** The members of a union, without `null` and `undefined`. */
export function alternativesOf(type: TS.Type): TS.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)));
}

function hasObjectFlag(type: TS.Type, flag: TS.ObjectFlags): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && ((type as TS.ObjectType).objectFlags & flag) !== 0;
}

function isGeneric(type: TS.Type): boolean {
  if (type.isUnionOrIntersection()) return type.types.some(isGeneric);
  if (hasObjectFlag(type, ts.ObjectFlags.Mapped)) return type.aliasTypeArguments?.some(isGeneric) ?? false;
  return (type.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index)) !== 0;
}

/** Whether `type` is like `Box<T>`, which is assignable to no `Box` with a given argument. */
function isOfGenericClass(type: TS.Type): boolean {
  const { target, typeArguments = [] } = type as TS.TypeReference;
  return typeArguments.slice(0, target?.typeParameters?.length ?? 0).some((argument) => isGeneric(argument) || isOfGenericClass(argument));
}

/** Whether `type` says nothing of its values: `any`, `unknown`, `object`, `{}`, a generic, or the `never` of `[]`. */
export function isVague(checker: TS.TypeChecker, type: TS.Type): boolean {
  const { Any, Unknown, Never, NonPrimitive } = ts.TypeFlags;
  if (type.flags & (Any | Unknown | Never | NonPrimitive) || isGeneric(type)) return true;
  const isObject = (type.flags & ts.TypeFlags.Object) !== 0;
  return isObject && !type.isClass() && type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
}

/** Whether values of `type` may have members that it does not list. */
export function isOpen(checker: TS.TypeChecker, type: TS.Type): boolean {
  if (isVague(checker, type) || hasObjectFlag(type, ts.ObjectFlags.JSLiteral)) return true;
  return checker.getIndexInfosOfType(type).some(({ keyType }) => !(keyType.flags & ts.TypeFlags.Number));
}

function globalType(checker: TS.TypeChecker, name: string): TS.Type {
  const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  return symbol ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getAnyType();
}

function isCollection(checker: TS.TypeChecker, type: TS.Type): boolean {
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return false;
  return checker.isArrayLikeType(type) || type.getProperties().some(({ name }) => name.startsWith('__@iterator'));
}

/** The type of the items of an array or a Set; nothing for any other type. */
export function itemTypes(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  if (!isCollection(checker, type)) return [];
  const item = type.getNumberIndexType() ?? (type as TS.TypeReference).typeArguments?.[0];
  return item ? [item] : [];
}

function isOfKind(checker: TS.TypeChecker, type: TS.Type, kind: Kind): boolean {
  // A narrower type, such as a union of literals, is the user's promise. A wider one takes the value anyway.
  const overlaps = (other: TS.Type): boolean => checker.isTypeAssignableTo(type, other) || checker.isTypeAssignableTo(other, type);
  switch (kind) {
    case 'string':
      return overlaps(checker.getStringType());
    case 'number':
      return overlaps(checker.getNumberType());
    case 'boolean':
      return overlaps(checker.getBooleanType());
    case 'Date':
    case 'File':
      return overlaps(globalType(checker, kind));
    case 'collection':
      return isCollection(checker, type);
    case 'array':
      return isCollection(checker, type) && checker.isArrayLikeType(type);
    case 'files': {
      const item = type.getNumberIndexType();
      return isCollection(checker, type) && (!item || mayBe(checker, [item], ['File']));
    }
  }
}

/** Whether a value of one of `types` may be of one of `kinds`. */
export function mayBe(checker: TS.TypeChecker, types: TS.Type[], kinds: Kind[]): boolean {
  const alternatives = types.flatMap(alternativesOf);
  return alternatives.length === 0 || alternatives.some((type) => isVague(checker, type) || kinds.some((kind) => isOfKind(checker, type, kind)));
}

/** Whether a value may be of both types. One that is narrower than the other is the user's promise. */
export function mayOverlap(checker: TS.TypeChecker, one: TS.Type, other: TS.Type): boolean {
  const [ones, others] = [one, other].map(alternativesOf);
  const fit = (a: TS.Type, b: TS.Type): boolean => isVague(checker, a) || isVague(checker, b) || isOfGenericClass(a) || isOfGenericClass(b) || checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
  return ones.length === 0 || others.length === 0 || ones.some((a) => others.some((b) => fit(a, b)));
}

export function mayBeFunction(checker: TS.TypeChecker, type: TS.Type): boolean {
  const alternatives = alternativesOf(type);
  return alternatives.length === 0 || alternatives.some((each) => isVague(checker, each) || checker.isTypeAssignableTo(each, globalType(checker, 'Function')));
}

/** The type that a field is read as, and that of its setter. */
export function typesOfField(checker: TS.TypeChecker, field: TS.Symbol): TS.Type[] {
  const parameters = (field.declarations ?? []).filter(ts.isSetAccessor).flatMap((setter) => setter.parameters);
  return [checker.getTypeOfSymbol(field), ...parameters.map((parameter) => checker.getTypeAtLocation(parameter))];
}

/** The names that a path can use, for a suggestion. */
export function fieldNames(type: TS.Type): string[] {
  return type.getProperties().flatMap(({ name, flags }) => (flags & ts.SymbolFlags.Method || /^(#|__@)/.test(name) ? [] : [name]));
}
