// A Standard Schema as the rules of a view model. It runs once for each edit, and only fields whose issues differ hear of it.
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { fieldAt, type FieldNode, fieldsIn } from '../fields/field.js';
import { say } from '../fields/wording.js';
import { type Check, type ModelBinder, type ModelOptions, viewModel } from '../form/model-binder.js';
import { isIssue, pathOf } from '../form/set-errors.js';
import type { StandardResult, StandardSchema } from '../form/standard-schema.js';
import type { ModelClass } from '../model/model-class.js';
import { locate } from '../model/walk.js';
import { type Derived, settle } from '../signals/derived.js';
import { isTracked } from '../signals/records.js';
import { isCollection } from '../signals/snapshot.js';
import { observe, track, trigger } from '../signals/watcher.js';
import { standing, weakObserver } from '../signals/weak.js';
import { type Bag, entry, isObject, isThenable } from '../values.js';
import { schemaInput } from './schema-input.js';

/** From an output of a schema to the values that it was made of. */
export const inputs = /*#__PURE__*/ new WeakMap<object, unknown>();

const UNCHECKED = 'The form could not be checked.';

function giveIssues(field: FieldNode, messages: string[] = []): void {
  const { _schema: last } = field;
  if (String(last ?? '') == String(messages) && last?.length == messages.length) return;
  field._schema = messages;
  field._notify();
  // The census has passed over a field without rules, unless it was there at the time.
  if (!last) trigger(field._record._target, fieldsIn);
}

class SchemaCheck implements Check {
  /** The messages that belong to no field. */
  private _others: string[] = [];
  _isPending = false;
  _version = 0;
  _output: unknown[] = [];
  private _failing = new Map<FieldNode, string[]>();
  private _scope?: Bag;
  /** It runs while this is held. */
  readonly _runner: Derived;
  /** After a check that could not be made, the next submit or `validate` tries again. */
  private readonly _observeSubmits = weakObserver(() => this._runner._notify());

  constructor(
    private readonly _model: ModelBinder,
    private readonly _schema: StandardSchema,
  ) {
    this._runner = standing(() => {
      const { scope } = _model;
      const values = schemaInput(scope);
      observe(undefined, () => this._check(scope, values));
    });
  }

  get _errors(): string[] {
    return this._others.map((message) => (message == UNCHECKED ? say('formUnchecked', message) : message));
  }

  _judged(): this {
    settle();
    track(this);
    return this;
  }

  private _check(scope: Bag, values: unknown): void {
    const version = ++this._version;
    const ifNewest = <Value>(action: (value: Value) => void) => (value: Value) => version == this._version && action(value);
    const show = (result: StandardResult<unknown>): void => this._show(result, values);
    const fail = (error: unknown): void => {
      report(error);
      show({ issues: [{ message: UNCHECKED }] });
    };
    const failForNow = (error: unknown): void => {
      fail(error);
      this._observeSubmits(() => track(this._model));
    };
    if (this._scope != (this._scope = scope)) show({ issues: [] });
    this._output = [];
    this._observeSubmits(() => {});
    try {
      const result = this._schema['~standard'].validate(values);
      if (!isThenable(result)) return show(result);
      this._isPending = true;
      trigger(this);
      Promise.resolve(result).then(ifNewest(show)).catch(ifNewest(failForNow));
    } catch (error) {
      fail(error);
    }
  }

  private _show(result: StandardResult<unknown>, values: unknown): void {
    const { issues = [] } = result ?? {};
    if (!isObject(result) || !Array.isArray(issues) || !issues.every(isIssue)) throw TypeError(DEV ? 'enbind: the schema has given neither { value } nor { issues }.' : 'Not a result');
    const found = new Map<FieldNode, string[]>();
    const others: string[] = [];
    for (const issue of issues) {
      // An issue inside a value that has no fields, such as a date or a Set, is one of that value.
      const path = pathOf(issue);
      const owner = (): Bag => locate(this._scope, path)[0]!;
      while (path.length && (!isTracked(owner()) || isCollection(owner()))) path.pop();
      (path.length ? entry(found, fieldAt(owner(), path.at(-1)!), () => []) : others).push(issue.message);
    }
    for (const field of new Set([...this._failing.keys(), ...found.keys()])) giveIssues(field, found.get(field));
    this._failing = found;
    if (!result.issues) {
      this._output.push(result.value);
      if (isObject(result.value) && result.value != values) inputs.set(result.value, values);
    }
    const isNews = this._isPending || others.join('\n') != this._others.join('\n');
    this._others = others;
    this._isPending = false;
    if (isNews) trigger(this);
  }
}

/** The options of a view model that may have a schema. */
export function withSchema(options: ModelOptions = {}): ModelOptions {
  const { schema } = options;
  if (DEV && schema && typeof schema['~standard']?.validate != 'function') throw TypeError('enbind: the schema of a view model is a Standard Schema, such as one of Zod, Valibot or ArkType.');
  return schema ? { ...options, _start: (model) => (model._schema = new SchemaCheck(model, schema)) } : options;
}

/** `@ViewModel` with options that may have a schema, or with a schema in place of the class. */
export function schemaModel(component: ComponentClass, source: unknown, options: ModelOptions = {}): void {
  // ArkType's schemas are functions.
  const isSchema = !!(source as Partial<StandardSchema> | undefined)?.['~standard'] && (!!options.initial || typeof source != 'function');
  if (DEV && isSchema && !options.initial) throw TypeError('enbind: @ViewModel with a schema needs the option initial, as in { initial: () => ({ name: "" }) }.');
  viewModel(component, isSchema ? Object : (source as ModelClass), withSchema(isSchema ? { ...options, schema: source as StandardSchema } : options));
}
