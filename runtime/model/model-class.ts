import type { Bag } from '../values.js';
import type { Field } from './field.js';

/** One check of a field, as the compiler writes it. */
export interface Rule {
  /** nyaf's name: the decorator's, in lower case. */
  name: string;
  message?: string;
  /** Whether the value passes. `owner` holds the field. */
  test?(value: never, owner: never): unknown;
  /** The argument that nyaf's metadata shows. */
  argument?: unknown;
  /** For a check that may take time, in place of `test` in a form: its outcome so far. It gets those of the rules before it. */
  _follow?(field: Field, earlier: Outcome[]): Outcome;
  /** The same for `schemaOf`. */
  _ask?(owner: Bag, key: string, root: object): Outcome | PromiseLike<Outcome>;
  /** Set for a rule that runs after the others, and only while they pass. Lower runs first. */
  _turn?: number;
  _warns?: boolean;
}

/** The message of a rule that fails, `''` for one that passes, and undefined while its check is under way. */
export type Outcome = string | undefined;

export type Declared = ModelClass | [ModelClass];

/** A model class, with what its erased decorators have left on it. Subclasses inherit all of it. */
export interface ModelClass {
  new (...args: never[]): object;
  prototype: object;
  $rules?: Map<PropertyKey, Rule[]>;
  /** The conditions of `@When`. */
  $conditions?: Map<PropertyKey, (owner: never, root: never) => unknown>;
  /** From a field to its hints, each with the arguments of its decorator. */
  $hints?: Map<string, Record<string, unknown[]>>;
  /** The declared classes of fields that hold models; in brackets for a list of them. */
  $nested?: Map<PropertyKey, () => Declared | undefined>;
  $translate?(key: PropertyKey, text: string): string | undefined;
}

export function translate(type: ModelClass | undefined, key: PropertyKey, text: string): string {
  return type?.$translate?.(key, text) ?? text;
}
