// The state of one field. It belongs to the object that holds the field, so it moves with a row of a list.
import { readKey } from '../binder/binding.js';
import { report } from '../errors.js';
import { type Bag, entry } from '../values.js';
import { classOf, type Rule, rulesOf, translate } from './model-class.js';
import { originals, reactive } from './reactive.js';

export interface Field {
  _touched?: boolean;
  _dirty?: boolean;
  /** Whether a debounced control holds text that the model has not been given yet. */
  _waiting?: boolean;
  /** The ids of its `n-error` elements, with spaces between. */
  _messageIds?: string;
}

export interface Outcome {
  _name: string;
  _message: string;
  /** Undefined while an async check is under way. */
  _passed: boolean | undefined;
}

export type Located = [path: string, model: Bag, key: string];

const fields = /*#__PURE__*/ new WeakMap<object, Map<string, Field>>();

export function fieldOf(model: object, key: PropertyKey): Field {
  return entry(entry(fields, model, () => new Map()), String(key), () => reactive({}));
}

/** A check that throws has failed. */
export function check(rule: Rule, value: unknown, model: Bag): unknown {
  try {
    return rule._check(value, model);
  } catch (error) {
    report(error);
    return false;
  }
}

/** Rules are run on each read, so the result is always current, and the reader follows all that they read. */
export function outcomesOf(model: Bag, key: string): Outcome[] {
  return rulesOf(model, key).map((rule) => ({
    _name: rule._name,
    _message: translate(classOf(model), key, rule._message),
    _passed: rule._follow ? rule._follow(model, key) : !!check(rule, readKey(model, key), model),
  }));
}

export function errorsOf(model: Bag, key: string): string[] {
  return outcomesOf(model, key).filter((outcome) => outcome._passed === false).map((outcome) => outcome._message);
}

export function isPending(model: Bag, key: string): boolean {
  return outcomesOf(model, key).some((outcome) => outcome._passed === undefined);
}

/** Every field of a model, and of the objects and lists in it. */
export function fieldsIn(model: Bag, prefix = '', seen = new Set<unknown>()): Located[] {
  if (!originals.has(model) || seen.has(model)) return [];
  seen.add(model);
  const keys = new Set([...Object.keys(model), ...(classOf(model)?.$rules?.keys() ?? [])] as string[]);
  return [...keys].flatMap((key): Located[] => [[prefix + key, model, key], ...fieldsIn(model[key] as Bag, `${prefix}${key}.`, seen)]);
}
