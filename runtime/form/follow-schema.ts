// A Standard Schema as the rules of a view model. It runs once for each edit, and only fields whose issues differ hear of it.
import { allowAsyncChecks } from '../binder/wait.js';
import type { ComponentClass } from '../component/statics.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { installFollowSchema } from '../hooks.js';
import { type Field, fieldAt } from '../model/field.js';
import { type IViewDecoratorOptions, type ModelBinder, type Progress, viewModel } from '../model/model-binder.js';
import { retryLater } from '../model/retry.js';
import { trackedOf } from '../model/tracked.js';
import { locate } from '../model/walk.js';
import { derive } from '../signals/derived.js';
import { lead } from '../signals/lead.js';
import { observe } from '../signals/watcher.js';
import { type Bag, entry, isObject, isThenable } from '../values.js';
import { giveIssues, isIssue, pathOf } from './issues.js';
import { inputs, outputs } from './outputs.js';
import { plainCopy } from './plain-copy.js';
import type { StandardResult, StandardSchema } from './standard-schema.js';

const UNCHECKED = 'The form could not be checked.';

function follow(scope: Bag, schema: StandardSchema, progress: Progress): () => void {
  let failing = new Map<Field, string[]>();
  let newest: unknown;

  const show = (result: StandardResult<unknown>): void => {
    const { issues = [] } = result ?? {};
    if (!isObject(result) || !Array.isArray(issues) || !issues.every(isIssue)) throw TypeError(DEV ? 'enbind: the schema has given neither { value } nor { issues }.' : 'Not a result');
    const found = new Map<Field, string[]>();
    const others: string[] = [];
    for (const issue of issues) {
      // An issue inside a value that has no fields, such as a date or a Set, is one of that value.
      const path = pathOf(issue);
      const holdsField = (): boolean => !!trackedOf(locate(scope, path)[0]) && /Object|Array/.test({}.toString.call(locate(scope, path)[0]));
      while (path.length && !holdsField()) path.pop();
      const [owner, key] = locate(scope, path);
      (path.length ? entry(found, fieldAt(owner!, key), () => []) : others).push(issue.message);
    }
    for (const field of new Set([...failing.keys(), ...found.keys()])) giveIssues(field, { _schema: found.get(field) ?? [] });
    failing = found;
    if (others.join('\n') != (progress._schemaErrors?.join('\n') ?? '')) progress._schemaErrors = others;
    if (result.issues) {
      outputs.delete(progress);
    } else {
      outputs.set(progress, { _value: result.value });
      if (isObject(result.value)) inputs.set(result.value, newest);
    }
    progress._isSchemaPending = false;
  };
  const fail = (error: unknown): void => {
    report(error);
    show({ issues: [{ message: UNCHECKED }] });
  };
  const failForNow = (error: unknown): void => {
    fail(error);
    retryLater(runner, progress);
  };

  const runner = derive(() => {
    if (!runner._leads) return;
    const values = (newest = plainCopy(scope));
    const ifNewest = <Value>(action: (value: Value) => void) => (value: Value) => newest == values && action(value);
    observe(undefined, () => {
      try {
        const result = schema['~standard'].validate(values);
        if (!isThenable(result)) return show(result);
        progress._isSchemaPending = true;
        Promise.resolve(result).then(ifNewest(show)).catch(ifNewest(failForNow));
      } catch (error) {
        fail(error);
      }
    });
  });
  const end = lead(runner);
  return () => {
    end();
    newest = undefined;
    show({ issues: [] });
  };
}

/** Called by a module whose view model may have a schema. */
export function useSchemas(): void {
  allowAsyncChecks();
  installFollowSchema(({ _options: { schema }, scope, _progress: progress }: ModelBinder) => {
    if (DEV && schema && typeof schema['~standard']?.validate != 'function') throw TypeError('enbind: the schema of a view model is a Standard Schema, such as one of Zod, Valibot or ArkType.');
    return schema && follow(scope, schema, progress);
  });
}

/** `@ViewModel` with options that may have a schema, or with a schema in place of the class. */
export function schemaModel(component: ComponentClass, source: unknown, options: IViewDecoratorOptions<object> = {}): void {
  useSchemas();
  // ArkType's schemas are functions.
  const isSchema = !!(source as Partial<StandardSchema> | undefined)?.['~standard'] && (!!options.initial || typeof source != 'function');
  if (DEV && isSchema && !options.initial) throw TypeError('enbind: @ViewModel with a schema needs the option initial, as in { initial: () => ({ name: "" }) }.');
  if (isSchema) viewModel(component, Object, { ...options, schema: source as StandardSchema });
  else viewModel(component, source as never, options);
}
