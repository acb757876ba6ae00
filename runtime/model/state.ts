import { type Bag, isObject } from '../values.js';
import { errorsOf, fieldOf, fieldsIn, isPending, type Outcome, outcomesOf } from './field.js';
import { rulesOf } from './model-class.js';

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
  readonly state: ByField<Model, FieldState>;
  readonly validators: ByField<Model, FieldValidators>;
  /** From validator to message, only for the fields that fail. */
  readonly summary: Partial<ByField<Model, Record<string, string>>>;
}

/** The object that holds the field at `path`, and the field's key. */
export function locate(scope: Bag, path: string): [model: Bag | undefined, key: string] {
  const keys = path.split('.');
  const key = keys.pop()!;
  return [keys.reduce<Bag | undefined>((model, step) => model?.[step] as Bag | undefined, scope), key];
}

/** An object that describes a field only when it is asked for it, so that a render follows just the fields it reads. */
function byField(scope: () => Bag, describe: (model: Bag, key: string) => unknown): never {
  const get = (target: Bag, path: string | symbol): unknown => {
    if (typeof path != 'string' || path in target) return target[path];
    const [model, key] = locate(scope(), path);
    return isObject(model) && (key in model || rulesOf(model, key).length) ? describe(model, key) : undefined;
  };
  return new Proxy({} as Bag, {
    get,
    has: (target, path) => !!get(target, path),
    ownKeys: (target) => fieldsIn(scope()).map(([path]) => path).filter((path) => get(target, path)),
    getOwnPropertyDescriptor: (target, path) => (get(target, path) ? { value: get(target, path), enumerable: true, configurable: true } : undefined),
  }) as never;
}

function byName<Value>(outcomes: Outcome[], pick: (outcome: Outcome) => Value): Record<string, Value> {
  // Of two rules with one name, the one that fails shows.
  return Object.fromEntries([...outcomes, ...outcomes.filter((outcome) => !outcome._passed).reverse()].map((outcome) => [outcome._name, pick(outcome)]));
}

export function createState<Model>(scope: () => Bag): ModelState<Model> {
  const all = (): Outcome[] => fieldsIn(scope()).flatMap(([, model, key]) => outcomesOf(model, key));
  return {
    get isValid() {
      return all().every((outcome) => outcome._passed);
    },
    get pending() {
      return all().some((outcome) => outcome._passed === undefined);
    },
    errors: byField(scope, errorsOf),
    state: byField(scope, (model, key): FieldState => {
      const { _touched: touched = false, _dirty: dirty = false } = fieldOf(model, key);
      return { touched, pristine: !touched && !dirty, dirty, pending: isPending(model, key) };
    }),
    validators: byField(scope, (model, key): FieldValidators => {
      const outcomes = outcomesOf(model, key);
      return { type: byName(outcomes, (outcome) => outcome._name), error: byName(outcomes, (outcome) => outcome._message), isValid: byName(outcomes, (outcome) => !!outcome._passed) };
    }),
    summary: byField(scope, (model, key) => {
      const failures = outcomesOf(model, key).filter((outcome) => outcome._passed === false);
      return failures.length ? byName(failures, (outcome) => outcome._message) : undefined;
    }),
  };
}
