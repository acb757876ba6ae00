import { fieldAt, type FieldNode } from '../fields/field.js';
import { messageOf, type Outcome, type Rule, rulesOf } from '../fields/rule.js';
import { translate } from '../model/model-class.js';
import { locate } from '../model/walk.js';
import { Derived } from '../signals/derived.js';
import { asTracked } from '../signals/records.js';
import { type Bag, isObject } from '../values.js';
import { warningsOf } from './messages.js';
import type { ModelBinder } from './model-binder.js';

/** Something that is wrong with a value, as in Standard Schema. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The flags of one field. */
export interface FieldState {
  /** The user has left its control, or has tried to submit. */
  touched: boolean;
  /** Neither touched nor dirty. */
  pristine: boolean;
  /** The user has edited it. */
  dirty: boolean;
  /** An async check is under way. */
  pending: boolean;
  /** Its value differs from the baseline. */
  readonly changed: boolean;
}

/** The rules of one field, each under its validator's name in lower case. */
export interface FieldValidators {
  type: Record<string, string>;
  /** The message, whether or not the rule fails. */
  error: Record<string, string>;
  isValid: Record<string, boolean>;
}

/** One entry for each field of `Model`, and for each path such as `address.city` or `items.0.name`. */
export type ByField<Model, Entry> = { readonly [Key in keyof Model]-?: Entry } & { readonly [path: `${string}.${string}`]: Entry };

/** The validation state of a view model. Every member is current whenever it is read. */
export interface ModelState<Model = Bag> {
  /** No rule fails, and no check is under way. */
  readonly isValid: boolean;
  /** Some async check is under way. */
  readonly pending: boolean;
  /** The messages of the rules that fail. */
  readonly errors: ByField<Model, string[]>;
  /** The messages of the checks that only warn. */
  readonly warnings: ByField<Model, string[]>;
  /** Every error of every field, with its path, and those that belong to no field. */
  readonly issues: Issue[];
  /** The messages that belong to no field. */
  readonly formErrors: string[];
  /** The scope differs from the baseline, which is what a reset restores. */
  readonly changed: boolean;
  /** A submit is waiting for a check or for its handler. */
  readonly submitting: boolean;
  /** How often the user has submitted, refused submits included. */
  readonly submitCount: number;
  readonly state: ByField<Model, FieldState>;
  readonly validators: ByField<Model, FieldValidators>;
  /** From validator to message, only for the fields that fail. */
  readonly summary: Partial<ByField<Model, Record<string, string>>>;
}

/** An object that describes a field only when it is asked for it, so that a render follows just the fields it reads. */
function byField(model: ModelBinder, describe: (field: FieldNode, path: string) => unknown): never {
  const get = (target: Bag, path: string | symbol): unknown => {
    if (typeof path != 'string' || path in target) return target[path];
    const [owner, key] = locate(model.scope, path);
    // A schema may miss a key that the scope lacks.
    return isObject(owner) && (key in owner || rulesOf(owner, key).length || model._schema) ? describe(fieldAt(owner, key)._judged(), path) : undefined;
  };
  return asTracked(
    new Proxy({} as Bag, {
      get,
      has: (target, path) => !!get(target, path),
      ownKeys: (target) => [...model._fields().values()].map((path) => path.join('.')).filter((path) => get(target, path)),
      getOwnPropertyDescriptor: (target, path) => (get(target, path) ? { value: get(target, path), enumerable: true, configurable: true } : undefined),
    }),
  ) as never;
}

/** An entry for each rule of `field` for which `pick` gives one. Of two rules with one name, the first that fails shows. */
function byName<Value>({ _rules: rules, _outcomes: outcomes }: FieldNode, pick: (outcome: Outcome, rule: Rule) => Value | undefined): Record<string, Value> {
  const entries: Record<string, Value> = {};
  const failed = new Set<string>();
  rules.forEach((rule, index) => {
    const value = pick(outcomes[index], rule);
    if (value == null || rule._warns || failed.has(rule.name)) return;
    entries[rule.name] = value;
    if (outcomes[index] != '') failed.add(rule.name);
  });
  return entries;
}

export function createState<Model>(model: ModelBinder): ModelState<Model> {
  const { _own: own, _census: census } = model;
  const isValid = new Derived(() => !census._read().size && !model._schema?._judged()._errors.length && !model._schema?._isPending);
  const isPending = new Derived(() => [...census._read(), model._schema?._judged()].some((check) => check?._isPending));
  const state: ModelState<Model> = {
    get isValid() {
      return isValid._read();
    },
    get pending() {
      return isPending._read();
    },
    get issues() {
      return [...[...model._fields()].flatMap(([field, path]) => field._judged()._errors.map((message): Issue => ({ message, path }))), ...state.formErrors.map((message) => ({ message }))];
    },
    get formErrors() {
      return [...(model._schema?._judged()._errors ?? []), ...(own._reply?._errors ?? [])];
    },
    get changed() {
      return model._isChanged();
    },
    get submitting() {
      return own._isSubmitting;
    },
    get submitCount() {
      return own._submitCount;
    },
    errors: byField(model, (field) => [...field._errors]),
    warnings: byField(model, warningsOf),
    state: byField(model, ({ _flags: { _touched: touched = false, _dirty: dirty = false }, _isPending: pending }, path): FieldState => ({
      touched,
      pristine: !touched && !dirty,
      dirty,
      pending,
      get changed() {
        return model._isChanged(path);
      },
    })),
    validators: byField(model, (field): FieldValidators => ({
      type: byName(field, (_, { name }) => name),
      error: byName(field, (outcome, rule) => outcome || (rule.message ? translate(field._record._type, field._key, messageOf(rule, field._record._proxy, field._key)) : '')),
      isValid: byName(field, (outcome) => outcome == ''),
    })),
    summary: byField(model, (field) => {
      const failures = byName(field, (outcome) => outcome || undefined);
      return Object.keys(failures).length ? failures : undefined;
    }),
  };
  return asTracked(state);
}
