import { messageOf, type Outcome, outcomeOf, type Rule, type RuledClass, rulesOf } from '../../fields/rule.js';
import { reworded } from '../../fields/wording.js';
import { classOf, type Declared, type ModelClass, translate } from '../../model/model-class.js';
import { recordOf } from '../../model/tracked.js';
import type { Path } from '../../model/walk.js';
import { isContainer } from '../../signals/snapshot.js';
import { type Bag, isObject, isThenable } from '../../values.js';
import { isOpen } from '../conditions.js';
import { type ListingClass, ruleItems } from '../each.js';
import { classFor, type Union, type UnionClass } from '../union.js';
import { checkDepth, jsonSource, typeMessage } from './json-source.js';
import { convert, INVALID, LimitError, MAX_DEPTH, REQUIRED, type Source, tooDeep, type Typing, UNFIT } from './typed.js';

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
  /** The instances that have been filled in already, by their types. */
  _models?: Set<unknown>;
  /** The objects around the one that is being built, to which a default may lead back. */
  _outer: Set<unknown>;
}

/** The options of `schemaOf`. */
export interface SchemaOptions {
  /** Also checks the declared types of the fields, and drops unknown keys. */
  strict?: boolean;
}

/** Without `strict`, only what would overflow the stack is too deep. */
const MAX_LOOSE_DEPTH = 1000;

/** A declared class counts only if it has something to check. */
function asModel(declared: Declared | undefined): Declared | undefined {
  const type = Array.isArray(declared) ? declared[0] : declared;
  return (type as RuledClass | undefined)?.$rules || type?.$nested ? declared : undefined;
}

/** The class of a field's default value, where that is a model. It serves where the compiler has seen no type. */
function inferred(value: unknown): Declared | undefined {
  const sample: unknown = Array.isArray(value) ? value[0] : value;
  const type = isObject(sample) ? classOf(sample) : undefined;
  return type && asModel(Array.isArray(value) ? [type] : type);
}

function countsIn(type: ModelClass, model: Bag, key: PropertyKey, root: object): boolean {
  return isOpen('$conditions', type, model, key, () => root) && isOpen('$disabling', type, model, key, () => root);
}

/** Such an object has its data elsewhere than in its keys, and would pass as an empty one. */
function isKeyless(input: object): boolean {
  return / (FormData|URLSearchParams|Map|Set|Date|Blob|File|Promise)]/.test({}.toString.call(input));
}

/** Tells whether the model has let it pass. Input must not replace a method, `constructor` or the prototype. */
function assign(model: Bag, key: string, value: unknown): boolean {
  try {
    if (key != '__proto__' && value !== undefined && typeof model[key] != 'function') Reflect.set(model, key, value);
    return true;
  } catch {
    return false;
  }
}

type Counts = (root: object) => boolean;

/** Finds the models in a value that has its types already, wherever they are: in a union, a record or a list of lists. */
function search(value: unknown, path: Path, survey: Survey, counts: Counts): void {
  if (!isObject(value) || !isContainer(value) || survey._outer.has(value)) return;
  const type = classOf(value);
  if (survey._models!.has(value) || asModel(type)) return void build(type!, value, path, survey, counts, true);
  survey._outer.add(value);
  const entries = Array.isArray(value) || value instanceof Set ? [...value].entries() : Object.entries(value);
  for (const [key, item] of entries) if (isObject(item)) search(item, [...path, key], survey, counts);
  survey._outer.delete(value);
}

function build(given: Declared | Union | [Union], input: unknown, path: Path, survey: Survey, counts: Counts, isFilled = survey._models?.has(input)): unknown {
  const declared = isFilled ? classOf(input as object)! : typeof given == 'function' || Array.isArray(given) ? given : classFor(given, (input as Bag | undefined)?.[given._key]);
  const isList = Array.isArray(declared);
  if (path.length > MAX_LOOSE_DEPTH) throw tooDeep(MAX_LOOSE_DEPTH);
  if (!isObject(input) || Array.isArray(input) != isList || (!isList && isKeyless(input))) {
    survey._steps.push((root) => (counts(root) ? [{ message: typeMessage([isList ? 'list' : 'object']), path }] : []));
    return input;
  }
  if (isList) return (input as unknown as unknown[]).map((item, index) => build(declared[0], item, [...path, index], survey, counts));

  const model = isFilled ? input : (new declared() as Bag);
  const nested = new Map<PropertyKey, Declared | Union | [Union] | undefined>(Object.keys(model).map((key) => [key, isFilled ? undefined : inferred(model[key])]));
  for (const [key, type] of declared.$nested ?? []) nested.set(key, asModel(type()));
  const defaults = { ...model };
  const required = new Set(Object.keys(model).filter((key) => model[key] != null));
  const countsAt = (key: PropertyKey) => (root: object) => counts(root) && countsIn(declared, model, key, root);
  const refused = isFilled ? [] : Object.keys(input).filter((key) => !assign(model, key, input[key]));
  for (const key of refused) survey._steps.push(() => [{ message: translate(declared, key, reworded({ name: 'custom', message: INVALID }, model, key)), path: [...path, key] }]);
  for (const [key, union] of ((declared as UnionClass).$unions ?? []) as Map<string, Union>) {
    const value = model[key];
    const standard = defaults[key];
    nested.set(key, isFilled ? undefined : Array.isArray(standard ?? value) ? [union] : union);
    // Without its key, an object is of the default's class.
    if (isObject(value) && isObject(standard) && value[union._key] == null && standard[union._key] != null) model[key] = { ...value, [union._key]: standard[union._key] };
  }
  survey._outer.add(model);
  for (const [key, type] of nested) {
    if (!type && isFilled) search(model[key], [...path, key as string], survey, countsAt(key));
    if (survey._outer.has(model[key])) continue;
    if (type && (model[key] != null || required.has(key as string))) Reflect.set(model, key, build(type, model[key], [...path, key as string], survey, countsAt(key)));
  }
  survey._outer.delete(model);

  /** Checks the field `key`, or with `items` the one at `index` of it. */
  const addCheck = (rules: Rule[], key: string, items?: Bag, ...index: number[]): void => {
    const toIssues = (outcomes: Outcome[]): SchemaIssue[] => outcomes.flatMap((message) => (message ? { message: translate(declared, key, message), path: [...path, key, ...index] } : []));
    survey._steps.push((root) => (!refused.includes(key) && countsAt(key)(root) ? after(check(rules, items ?? model, String(index[0] ?? key), root), toIssues) : []));
  };
  for (const [key, rules] of ((declared as RuledClass).$rules ?? []) as Map<string, Rule[]>) addCheck(rules, key);
  for (const [key, rules] of ((declared as ListingClass).$each ?? []) as Map<string, Rule[]>) {
    const list = model[key];
    if (Array.isArray(list)) {
      // A copy, as the list may be the caller's.
      const items = recordOf([...list]);
      ruleItems(declared, model, key, items);
      for (const index of list.keys()) addCheck(rules, key, items._target, index);
    } else if ((list != null || required.has(key)) && !nested.get(key)) {
      survey._steps.push((root) => (countsAt(key)(root) ? [{ message: typeMessage(['list']), path: [...path, key] }] : []));
    }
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
  const ask = (rule: Rule): Outcome | PromiseLike<Outcome> => (rule._ask ? rule._ask(model, key, root) : outcomeOf(rule, model, key));
  const first = all(rules.filter((rule) => !rule._turn).map(ask));
  return rules.filter((rule) => rule._turn && !rule._warns).reduce((earlier, rule) => after(earlier, (outcomes) => (outcomes.some(Boolean) ? outcomes : all([ask(rule)]))), first);
}

/** The model that `input` makes, and the issues of its rules. */
function applyRules(type: ModelClass, input: unknown, models?: Set<unknown>): [model: object, issues: Findings] {
  const survey: Survey = { _steps: [], _models: models, _outer: new Set() };
  const model = build(type, input, [], survey, () => true) as object;
  return [model, after(all(survey._steps.map((step) => step(model))), (found) => found.flat())];
}

/** An issue of a type, in the words of the field's class. A value that is only missing counts as `@Required` does. */
function worded({ message, path }: SchemaIssue, root: object): SchemaIssue[] {
  let owner: unknown = root;
  let text = message;
  for (const [index, key] of path.entries()) {
    const type = isObject(owner) ? classOf(owner) : undefined;
    if (!type) break;
    if (message == REQUIRED && !countsIn(type, owner as Bag, key, root)) return [];
    if (index < path.length - 1) owner = (owner as Bag)[key];
    else text = translate(type, key, message == REQUIRED ? messageOf(rulesOf(owner as Bag, key).find(({ name }) => name == 'required') ?? { name: 'required', message }, owner as Bag, key) : reworded({ name: 'type', message }, owner as Bag, key));
  }
  return [{ message: text, path }];
}

/** Like `applyRules`, by the declared types. A field whose input does not fit has only that issue, and keeps its default. */
export function applyTypes<Input>(type: ModelClass, input: Input, source: Source<Input>): [model: object | undefined, issues: Findings, unfit: SchemaIssue[]] {
  const typing: Typing<Input> = { _source: source, _issues: [], _models: new Set(), _trials: new Map() };
  const typed = convert(typing, { type }, input, []);
  if (typed === UNFIT) return [undefined, typing._issues, []];
  const unfit = new Set(typing._issues.map(({ path }) => path.join('.')));
  const counts = ({ path }: SchemaIssue): boolean => !path.some((_, index) => unfit.has(path.slice(0, index + 1).join('.')));
  const [model, found] = applyRules(type, typed, typing._models);
  const ofTypes = typing._issues.flatMap((issue) => worded(issue, model));
  return [model, after(found, (issues) => [...ofTypes, ...issues.filter(counts)]), ofTypes];
}

/** What `read` gives, as a result. Input over a limit has that as its only issue. */
export function resultOf<Model>(read: () => [model: unknown, issues: Findings, ...unknown[]]): SchemaResult<Model> | Promise<SchemaResult<Model>> {
  try {
    const [value, found] = read();
    return after(found, (issues) => (issues.length ? { issues } : { value })) as SchemaResult<Model> | Promise<SchemaResult<Model>>;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { issues: [{ message: error.message, path: error.path }] };
  }
}

/** The rules of a model class as a Standard Schema, which needs no DOM. A field that the input lacks keeps its default. */
export function schemaOf<Model extends object>(type: new (...args: never[]) => Model, { strict }: SchemaOptions = {}): ModelSchema<Model> {
  const validate = (input: unknown): SchemaResult<Model> | Promise<SchemaResult<Model>> =>
    resultOf(() => {
      checkDepth(input, strict ? MAX_DEPTH : MAX_LOOSE_DEPTH);
      return strict ? applyTypes(type, input, jsonSource) : applyRules(type, input);
    });
  return { '~standard': { version: 1, vendor: 'enbind', validate } };
}
