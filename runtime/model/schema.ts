import { type Bag, isObject, isThenable } from '../values.js';
import { verdictOf } from './custom-rule.js';
import { check } from './field.js';
import { classOf, type ModelClass, translate } from './model-class.js';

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

type Path = (string | number)[];
type Finding = SchemaIssue | undefined;
type Declared = ModelClass | [ModelClass];

/** The class of a field's default value, where that is a model. It serves where the compiler has seen no type. */
function inferred(value: unknown): Declared | undefined {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  const type = isObject(sample) ? classOf(sample) : undefined;
  return type?.$rules || type?.$nested ? (Array.isArray(value) ? [type] : type) : undefined;
}

function build(declared: Declared, input: unknown, path: Path, findings: (Finding | PromiseLike<Finding>)[]): unknown {
  const isList = Array.isArray(declared);
  if (!isObject(input) || Array.isArray(input) != isList) {
    findings.push({ message: isList ? 'Expected a list.' : 'Expected an object.', path });
    return input;
  }
  if (isList) return (input as unknown as unknown[]).map((item, index) => build(declared[0], item, [...path, index], findings));

  const model = new declared() as Bag;
  const nested = new Map<PropertyKey, Declared | undefined>(Object.keys(model).map((key) => [key, inferred(model[key])]));
  for (const [key, type] of declared.$nested ?? []) nested.set(key, type());
  const required = new Set(Object.keys(model).filter((key) => model[key] != null));
  // Input must not replace a method, `constructor` or the prototype.
  for (const key of Object.keys(input)) if (key != '__proto__' && typeof model[key] != 'function' && input[key] !== undefined) Reflect.set(model, key, input[key]);
  for (const [key, type] of nested) {
    if (type && (model[key] != null || required.has(key as string))) Reflect.set(model, key, build(type, model[key], [...path, key as string], findings));
  }

  for (const [key, rules] of declared.$rules ?? []) {
    for (const rule of rules) {
      const finding = (passed: unknown): Finding => (passed ? undefined : { message: translate(declared, key, rule._message), path: [...path, key as string] });
      const result = check(rule, model[key], model);
      findings.push(isThenable(result) ? verdictOf(result).then(finding) : finding(result));
    }
  }
  return model;
}

/** The rules of a model class as a Standard Schema, which needs no DOM. A field that the input lacks keeps its default. */
export function schemaOf<Model extends object>(type: new (...args: never[]) => Model): ModelSchema<Model> {
  const validate = (input: unknown): SchemaResult<Model> | Promise<SchemaResult<Model>> => {
    const findings: (Finding | PromiseLike<Finding>)[] = [];
    const value = build(type, input, [], findings) as Model;
    const conclude = (settled: Finding[]): SchemaResult<Model> => {
      const issues = settled.filter((finding) => finding !== undefined);
      return issues.length ? { issues } : { value };
    };
    return findings.some(isThenable) ? Promise.all(findings).then(conclude) : conclude(findings as Finding[]);
  };
  return { '~standard': { version: 1, vendor: 'enbind', validate } };
}
