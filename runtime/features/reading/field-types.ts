// The declared types of a model's fields, for `load`, `readForm` and strict schemas.
import type { ModelClass } from '../../model/model-class.js';
import { isContainer } from '../../signals/snapshot.js';
import { type Bag, isObject } from '../../values.js';
import type { Union, UnionClass } from '../union.js';

export type FieldTypes = Record<string, FieldType>;

/** A type, as the compiler writes it. `never` is a private field; `model` is a class that `$nested` names. `union` comes from `@OneOf`. */
export type FieldType =
  | 'any' | 'never' | 'model' | 'null' | 'undefined' | 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'file'
  | { is: string | number | boolean }
  | { oneOf: FieldType[] }
  | { list: FieldType }
  | { set: FieldType }
  | { tuple: FieldType[] }
  | { record: FieldType }
  | { fields: FieldTypes }
  | { type: ModelClass }
  | { union: Union };

let declared: WeakMap<object, () => FieldTypes> | undefined;

/** The types of those fields whose default value does not tell. */
export function fieldTypes(type: ModelClass, fields: () => FieldTypes): void {
  declared?.set(type, fields);
}

function startKeeping(): (type: ModelClass) => FieldTypes {
  const types = (declared = new WeakMap());
  const read = (type: ModelClass | null): FieldTypes => (type ? { ...read(Object.getPrototypeOf(type)), ...types.get(type)?.() } : {});
  return read;
}

/** Where nothing reads the types, a bundler drops this call, and with it each call of `fieldTypes` and its argument. */
export const declaredTypesOf = /*#__PURE__*/ startKeeping();

/** The type that a default value stands for. `outer` has the objects around it, to which it may lead back. */
export function inferredType(value: unknown, outer: unknown[] = []): FieldType {
  if (/^(string|number|bigint|boolean)$/.test(typeof value)) return typeof value as FieldType;
  if (typeof value == 'function') return 'never';
  if (!isObject(value) || outer.includes(value)) return 'any';
  if (value instanceof Date) return 'date';
  if (value instanceof Blob) return 'file';
  const inner = (item: unknown): FieldType => inferredType(item, [...outer, value]);
  if (Array.isArray(value)) return { list: value.every((item) => typeof item == typeof value[0]) ? inner(value[0]) : 'any' };
  if (value instanceof Set) return { set: inner([...value][0]) };
  if (value instanceof Map || !isContainer(value)) return 'never';
  const type = Object.getPrototypeOf(value)?.constructor as ModelClass | undefined;
  if (type && type != Object) return { type };
  return Object.keys(value).length ? { fields: Object.fromEntries(Object.keys(value).map((key) => [key, inner(value[key])])) } : { record: 'any' };
}

/** Puts `nested` in the place of `model`. */
function withModel(type: FieldType, nested: ModelClass): FieldType {
  if (typeof type == 'string') return type == 'model' ? { type: nested } : type;
  if ('oneOf' in type) return { oneOf: type.oneOf.map((each) => withModel(each, nested)) };
  return 'list' in type ? { list: withModel(type.list, nested) } : type;
}

/** Puts `union` in the place of the objects. */
function withUnion(type: FieldType, union: Union): FieldType {
  if (type == 'any') return { oneOf: [{ union }, { list: { union } }, 'null', 'undefined'] };
  if (typeof type == 'string' || 'is' in type) return type == 'model' ? { union } : type;
  if ('list' in type) return { list: withUnion(type.list, union) };
  if ('set' in type) return { set: withUnion(type.set, union) };
  if (!('oneOf' in type)) return { union };
  const choices = choicesOf(type).flatMap((each) => choicesOf(withUnion(each, union)));
  const isUnion = (each: FieldType): boolean => typeof each == 'object' && 'union' in each;
  return { oneOf: choices.filter((each) => !isUnion(each) || each == choices.find(isUnion)) };
}

/** Every field of `type` that input may fill. `model` is a new instance. */
export function fieldTypesOf(type: ModelClass, model: Bag): FieldTypes {
  const known = declaredTypesOf(type);
  // In the order of the class, which becomes that of the issues.
  const types: FieldTypes = { ...Object.fromEntries(Object.keys(model).map((key) => [key, Object.hasOwn(known, key) ? known[key] : inferredType(model[key], [model])])), ...known };
  for (const [key, rules] of ((type as UnionClass).$rules ?? []) as Map<string, { name: string; argument?: unknown }[]>) {
    if (!Object.hasOwn(types, key)) types[key] = inferredType(model[key], [model]);
    // JavaScript has no way to say what `age = null` will hold.
    if (types[key] == 'any' && rules.some(({ name }) => name == 'range')) types[key] = { oneOf: ['number', 'date', 'null', 'undefined'] };
  }
  for (const [key, find] of (type.$nested ?? []) as Map<string, () => ModelClass | [ModelClass] | undefined>) {
    const nested = [find()].flat()[0];
    if (nested && Object.hasOwn(types, key)) types[key] = withModel(types[key], nested);
  }
  for (const [key, union] of ((type as UnionClass).$unions ?? []) as Map<string, Union>) types[key] = withUnion(types[key] ?? 'any', union);
  return types;
}

/** The members of a union, or the type itself. */
export function choicesOf(type: FieldType): FieldType[] {
  return typeof type == 'object' && 'oneOf' in type ? type.oneOf.flatMap(choicesOf) : [type];
}
