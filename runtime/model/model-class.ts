import type { Bag } from '../values.js';

/** One check of a field. */
export interface Rule {
  /** nyaf's name: the decorator's, in lower case. */
  _name: string;
  _message: string;
  /** Whether the field passes; a promise where only an async check can tell. */
  _check(value: unknown, model: Bag): unknown;
  /** For a form, in place of `_check`: the answer so far, which is undefined while the check is under way. */
  _follow?(model: Bag, key: string): boolean | undefined;
  /** The argument that nyaf's metadata shows. */
  _argument?: unknown;
}

/** A model class, with what its erased decorators have left on it. Subclasses inherit all of it. */
export interface ModelClass {
  new (...args: never[]): object;
  prototype: object;
  $rules?: Map<PropertyKey, Rule[]>;
  /** From a field to its hints, each with the arguments of its decorator. */
  $hints?: Map<string, Record<string, unknown[]>>;
  /** The declared classes of fields that hold models; in brackets for a list of them. */
  $nested?: Map<PropertyKey, () => ModelClass | [ModelClass]>;
  $translate?(key: PropertyKey, text: string): string | undefined;
}

/** The declared class of a plain object in a model, such as one from JSON; in brackets for a list. */
export const declaredTypes = /*#__PURE__*/ new WeakMap<object, ModelClass | [ModelClass]>();

export function classOf(model: object): ModelClass | undefined {
  return (declaredTypes.get(model) ?? Object.getPrototypeOf(model)?.constructor) as ModelClass | undefined;
}

export function rulesOf(model: object | undefined, key: PropertyKey): Rule[] {
  return (model && classOf(model)?.$rules?.get(key)) ?? [];
}

export function translate(type: ModelClass | undefined, key: PropertyKey, text: string): string {
  return type?.$translate?.(key, text) ?? text;
}
