import { attempt, report } from '../errors.js';
import { classOf, type ModelClass } from '../model/model-class.js';
import type { Tracked } from '../model/tracked.js';
import type { Bag } from '../values.js';
import type { FieldNode } from './field.js';
import { reworded } from './wording.js';

/** The message of a rule that fails, `''` for one that passes, and undefined while its check is under way. */
export type Outcome = string | undefined;

/** One check of a field, as the compiler writes it. */
export interface Rule {
  /** nyaf's name: the decorator's, in lower case. */
  name: string;
  message?: string | (() => string);
  /** Whether the value passes. `owner` holds the field. */
  test?(value: never, owner: never): unknown;
  /** The argument that nyaf's metadata shows. */
  argument?: unknown;
  /** What the default message tells of, for other languages. */
  values?: Bag;
  /** For a check that may take time, in place of `test` in a form: its outcome so far. It gets those of the rules before it. */
  _follow?(field: FieldNode, counts: boolean, earlier: Outcome[]): Outcome;
  /** The same for `schemaOf`. */
  _ask?(owner: Bag, key: string, root: object): Outcome | PromiseLike<Outcome>;
  /** Set for a rule that runs after the others, and only while they pass. Lower runs first. */
  _turn?: number;
  _warns?: boolean;
}

/** What a class says of its own fields and of all inside them. */
export interface Surroundings {
  _adopt(child: Tracked): void;
  /** Whether the field's rules count. */
  _counts(field: FieldNode): boolean;
  _isDisabled(field: FieldNode): boolean;
  /** Takes the field out of the copy of its object, if its `@When` is false. */
  _omit?(field: FieldNode, copies: Map<unknown, Bag>): void;
  /** Does what else that means for a control of the field. */
  _mark?(field: FieldNode, control: Element): void;
}

export interface RuledClass extends ModelClass {
  $rules?: Map<PropertyKey, Rule[]>;
  $surroundings?: Surroundings;
}

export function rulesOf(owner: object, key: PropertyKey): Rule[] {
  return classOf<RuledClass>(owner)?.$rules?.get(key) ?? [];
}

/** The text of a rule that fails. */
export function messageOf(rule: Rule, owner: object, key: PropertyKey): string {
  const { message } = rule;
  let text: string | undefined;
  attempt(() => (text = typeof message == 'function' ? message() : reworded(rule, owner, key)));
  // An empty text would pass.
  return text || ' ';
}

/** Gives a rule's message where it fails. A check that throws has failed. */
export function outcomeOf(rule: Rule, owner: Bag, key: PropertyKey): string {
  try {
    if (rule.test!(owner[key] as never, owner as never)) return '';
  } catch (error) {
    report(error);
  }
  return messageOf(rule, owner, key);
}
