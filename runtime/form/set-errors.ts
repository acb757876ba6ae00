// A server's errors.
import { DEV } from '../env.js';
import { fieldAt, type FieldNode, type Objection } from '../fields/field.js';
import { rulesOf } from '../fields/rule.js';
import { type Baseline, baselineOf, savedIn } from '../model/baseline.js';
import { reactive } from '../model/tracked.js';
import { original } from '../signals/records.js';
import { flushing } from '../signals/scheduler.js';
import { observe } from '../signals/watcher.js';
import { type Bag, entry, isObject } from '../values.js';
import type { ModelBinder } from './model-binder.js';
import type { Issue } from './state.js';

/** Issues, or from paths such as `lines.0.count` to one message or several. */
export type FieldErrors = readonly Issue[] | { readonly [path: string]: string | readonly string[] | null | undefined };

export function pathOf({ path }: Issue): string[] {
  return (path ?? []).map((step) => String(isObject(step) ? step.key : step));
}

export function isIssue(value: unknown): value is Issue {
  return typeof (value as Issue | undefined)?.message == 'string' && Array.isArray((value as Issue).path ?? []);
}

function issuesIn(errors: unknown): Issue[] {
  const fromPaths = ([text, messages]: [string, unknown]): unknown[] => [messages ?? []].flat().map((message) => ({ message, path: text.match(/[^.[\]]+/g) }));
  const issues = Array.isArray(errors) ? [...errors] : isObject(errors) ? Object.entries(errors).flatMap(fromPaths) : [errors];
  if (issues.every(isIssue)) return issues;
  throw TypeError(DEV ? `enbind: errors are a list of { message, path }, or an object from paths to messages. This is neither: ${JSON.stringify(errors)}` : 'Not issues');
}

/** `setErrors` for the model as it was in `sent`. Rows may have moved since. */
export function showErrors(model: ModelBinder, sent: Baseline, errors: unknown): void {
  const { _own: own } = model;
  const found = new Map<FieldNode, string[]>();
  const reply = reactive({ _errors: [] as string[] });
  for (const issue of issuesIn(errors)) {
    const path = pathOf(issue);
    const key = path.pop()!;
    const owner = path.reduce((object, step) => savedIn(sent, object, step), original(model.scope)) as Bag;
    const isField = key && sent._snapshot.has(owner) && (sent._snapshot.get(owner)!.some(([name]) => name == key) || rulesOf(owner, key).length || fieldAt(owner, key).size);
    (isField ? entry(found, fieldAt(owner, key), () => []) : reply._errors).push(issue.message);
    if (DEV && key && !isField) console.warn(`enbind: the error "${issue.message}" is for ${pathOf(issue).join('.')}, which is no field of the model. It is in state.formErrors.`);
  }
  own._reply = reply;
  found.forEach((messages, refused) => {
    const value = savedIn(sent, refused._record._target, refused._key);
    let isOver: boolean;
    const objection: Objection = ({ _record: record, _key: key }) => !(isOver ||= own._reply != reply || sent(record._proxy[key], value)) && messages;
    refused._addFlags({ _server: objection });
  });
}

/** Whether a record that has gone is being sent, so that a reply has to be about that. Code that has just loaded a record means the new one. */
export function awaitsLateReply(model: ModelBinder): boolean {
  return !(flushing && flushing == model._loading) && [...model._submits].some((submit) => submit._sent?._snapshot.has(original(model.scope)) === false);
}

/**
 * Shows a server's errors at their fields, in place of earlier ones. Each stays until its own field changes, or the next
 * submit or reset. One for no known field goes to `state.formErrors`.
 */
export function setErrors<Model extends object>(model: ModelBinder<Model, unknown>, errors: FieldErrors): void {
  observe(undefined, () => awaitsLateReply(model as ModelBinder) || showErrors(model as ModelBinder, baselineOf(model.scope), errors));
}
