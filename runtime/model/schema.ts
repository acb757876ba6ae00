import { type Bag, isObject, isThenable } from '../values.js';
import { holds } from './condition.js';
import { outcomeOf } from './field.js';
import { type Declared, type ModelClass, type Outcome, type Rule, translate } from './model-class.js';
import { classOf } from './tracked.js';
import type { Path } from './walk.js';

/** A rule that the input fails. */
export interface SchemaIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/** An instance of the class with the input's values, or what is wrong with the input. */
export type SchemaResult<Model> = { readonly value: Model; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A Standard Schema, version 1. */
export interface ModelSchema<Model> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    /** Gives a promise only where an async check has run. */
    readonly validate: (input: unknown) => SchemaResult<Model> | Promise<SchemaResult<Model>>;
    readonly types?: { readonly input: Model; readonly output: Model };
  };
}

type Findings = SchemaIssue[] | PromiseLike<SchemaIssue[]>;

/** The checks that wait until the whole model is built, because they may look at any part of it. */
interface Survey {
  _steps: ((root: object) => Findings)[];
}

/** A declared class counts only if it has something to check. */
function asModel(declared: Declared | undefined): Declared | undefined {
  const type = Array.isArray(declared) ? declared[0] : declared;
  return type?.$rules || type?.$nested ? declared : undefined;
}

/** The class of a field's default value, where that is a model. It serves where the compiler has seen no type. */
function inferred(value: unknown): Declared | undefined {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  const type = isObject(sample) ? classOf(sample) : undefined;
  return type && asModel(Array.isArray(value) ? [type] : type);
}

function countsIn(type: ModelClass, model: Bag, key: PropertyKey, root: object): boolean {
  const condition = type.$conditions?.get(key);
  return !condition || holds(condition, model, root);
}

function build(declared: Declared, input: unknown, path: Path, survey: Survey, counts: (root: object) => boolean): unknown {
  const isList = Array.isArray(declared);
  if (!isObject(input) || Array.isArray(input) != isList) {
    survey._steps.push((root) => (counts(root) ? [{ message: isList ? 'Expected a list.' : 'Expected an object.', path }] : []));
    return input;
  }
  if (isList) return (input as unknown as unknown[]).map((item, index) => build(declared[0], item, [...path, index], survey, counts));

  const model = new declared() as Bag;
  const nested = new Map<PropertyKey, Declared | undefined>(Object.keys(model).map((key) => [key, inferred(model[key])]));
  for (const [key, type] of declared.$nested ?? []) nested.set(key, asModel(type()));
  const required = new Set(Object.keys(model).filter((key) => model[key] != null));
  const countsAt = (key: PropertyKey) => (root: object) => counts(root) && countsIn(declared, model, key, root);
  // Input must not replace a method, `constructor` or the prototype.
  for (const key of Object.keys(input)) if (key != '__proto__' && typeof model[key] != 'function' && input[key] !== undefined) Reflect.set(model, key, input[key]);
  for (const [key, type] of nested) {
    if (type && (model[key] != null || required.has(key as string))) Reflect.set(model, key, build(type, model[key], [...path, key as string], survey, countsAt(key)));
  }

  for (const [key, rules] of (declared.$rules ?? []) as Map<string, Rule[]>) {
    const toIssues = (outcomes: Outcome[]): SchemaIssue[] => outcomes.flatMap((message) => (message ? { message: translate(declared, key, message), path: [...path, key] } : []));
    survey._steps.push((root) => (countsAt(key)(root) ? after(check(rules, model, key, root), toIssues) : []));
  }
  return model;
}

/** `next` of `value`, at once unless that is a promise. */
function after<Value, Next>(value: Value | PromiseLike<Value>, next: (value: Value) => Next | PromiseLike<Next>): Next | PromiseLike<Next> {
  return isThenable(value) ? (value as PromiseLike<Value>).then(next) : next(value);
}

function all<Value>(values: (Value | PromiseLike<Value>)[]): Value[] | PromiseLike<Value[]> {
  return values.some(isThenable) ? Promise.all(values) : (values as Value[]);
}

function check(rules: Rule[], model: Bag, key: string, root: object): Outcome[] | PromiseLike<Outcome[]> {
  const ask = (rule: Rule): Outcome | PromiseLike<Outcome> => (rule._ask ? rule._ask(model, key, root) : outcomeOf(rule, model[key], model));
  const first = all(rules.filter((rule) => !rule._turn).map(ask));
  return rules.filter((rule) => rule._turn && !rule._warns).reduce((earlier, rule) => after(earlier, (outcomes) => (outcomes.some(Boolean) ? outcomes : all([ask(rule)]))), first);
}

/** The rules of a model class as a Standard Schema, which needs no DOM. A field that the input lacks keeps its default. */
export function schemaOf<Model extends object>(type: new (...args: never[]) => Model): ModelSchema<Model> {
  const validate = (input: unknown): SchemaResult<Model> | Promise<SchemaResult<Model>> => {
    const survey: Survey = { _steps: [] };
    const value = build(type, input, [], survey, () => true) as Model;
    const conclude = (found: SchemaIssue[][]): SchemaResult<Model> => (found.flat().length ? { issues: found.flat() } : { value });
    return after(all(survey._steps.map((step) => step(value))), conclude) as SchemaResult<Model> | Promise<SchemaResult<Model>>;
  };
  return { '~standard': { version: 1, vendor: 'enbind', validate } };
}
