import { read, settle } from '../signals/derived.js';
import { type Bag, isObject } from '../values.js';
import { censusOf } from './census.js';
import { errorsOf, type Field, fieldAt, flagsOf, judged, rulesOf, translated, warningsOf } from './field.js';
import type { Outcome, Rule } from './model-class.js';
import type { ModelBinder } from './model-binder.js';
import { asTracked } from './tracked.js';
import { locate, pathTo, walk } from './walk.js';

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
function byField(model: ModelBinder, describe: (field: Field, path: string) => unknown): never {
  const get = (target: Bag, path: string | symbol): unknown => {
    if (typeof path != 'string' || path in target) return target[path];
    const [owner, key] = locate(model.scope, path);
    // A schema may miss a key that the scope lacks.
    return isObject(owner) && (key in owner || rulesOf(owner, key).length || model._options.schema) ? describe(fieldAt(owner, key), path) : undefined;
  };
  const described = new Proxy({} as Bag, {
    get,
    has: (target, path) => !!get(target, path),
    ownKeys(target) {
      const paths: string[] = [];
      walk(model.scope, (owner, key, path) => paths.push(pathTo(owner, key, path).join('.')));
      return paths.filter((path) => get(target, path));
    },
    getOwnPropertyDescriptor: (target, path) => (get(target, path) ? { value: get(target, path), enumerable: true, configurable: true } : undefined),
  });
  return asTracked(described) as never;
}

/** An entry for each rule of `field` for which `pick` gives one. Of two rules with one name, the one that fails shows. */
function byName<Value>(field: Field, pick: (rule: Rule, outcome: Outcome) => Value | undefined): Record<string, Value> {
  const { _rules: rules, _outcomes: outcomes } = judged(field);
  const all = rules.map((rule, index) => [rule.name, pick(rule, outcomes[index]), outcomes[index]] as const).filter(([, value], index) => value != null && !rules[index]._warns);
  return Object.fromEntries([...all, ...all.filter(([, , outcome]) => outcome != '').reverse()]);
}

export function createState<Model>(model: ModelBinder): ModelState<Model> {
  const { _progress: progress } = model;
  const state: ModelState<Model> = {
    get isValid() {
      return read(censusOf(model.scope)._isValid) && !progress._schemaErrors?.length && !progress._isSchemaPending;
    },
    get pending() {
      return read(censusOf(model.scope)._isPending) || !!progress._isSchemaPending;
    },
    get issues() {
      const issues = model._failures().flatMap(([path, field]) => errorsOf(field).map((message): Issue => ({ message, path })));
      return [...issues, ...state.formErrors.map((message) => ({ message }))];
    },
    get formErrors() {
      settle();
      return [...(progress._schemaErrors ?? []), ...(progress._formErrors ?? [])];
    },
    get changed() {
      return model._baseline._isChanged();
    },
    get submitting() {
      return !!progress._isSubmitting;
    },
    get submitCount() {
      return progress._submitCount ?? 0;
    },
    errors: byField(model, errorsOf),
    warnings: byField(model, warningsOf),
    state: byField(model, (field, path): FieldState => {
      const { _touched: touched = false, _dirty: dirty = false } = flagsOf(field);
      return {
        touched,
        pristine: !touched && !dirty,
        dirty,
        pending: judged(field)._isPending,
        get changed() {
          return model._baseline._isChanged(path);
        },
      };
    }),
    validators: byField(model, (field): FieldValidators => ({
      type: byName(field, ({ name }) => name),
      error: byName(field, ({ message = '' }, outcome) => translated(field, outcome || message)),
      isValid: byName(field, (_, outcome) => outcome == ''),
    })),
    summary: byField(model, (field) => {
      const failures = byName(field, (_, outcome) => (outcome ? translated(field, outcome) : undefined));
      return Object.keys(failures).length ? failures : undefined;
    }),
  };
  return asTracked(state);
}
