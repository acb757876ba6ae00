// A server's errors.
import { DEV } from '../env.js';
import { type Field, fieldAt, knownField, rulesOf } from '../model/field.js';
import type { ModelBinder } from '../model/model-binder.js';
import { reactive } from '../model/reactive.js';
import { original } from '../model/tracked.js';
import type { Issue } from '../model/state.js';
import type { Path } from '../model/walk.js';
import { derive } from '../signals/derived.js';
import { lead } from '../signals/lead.js';
import { hasChanged, type Snapshot, takeSnapshot } from '../signals/snapshot.js';
import { observe } from '../signals/watcher.js';
import { type Bag, entry, isObject } from '../values.js';
import { giveIssues, isIssue, pathOf } from './issues.js';

/** Issues, or from paths such as `lines.0.count` to one message or several. */
export type FieldErrors = readonly Issue[] | { readonly [path: string]: string | readonly string[] | null | undefined };

function readErrors(errors: unknown): [Path, string][] {
  const refuse = (what: unknown): never => {
    throw TypeError(DEV ? `enbind: errors are a list of { message, path }, or an object from paths to messages. This is neither: ${JSON.stringify(what)}` : 'Not issues');
  };
  if (Array.isArray(errors)) return Array.from(errors, (issue) => (isIssue(issue) ? [pathOf(issue), issue.message] : refuse(issue)));
  if (!isObject(errors)) return refuse(errors);
  return Object.entries(errors).flatMap(([text, messages]) => {
    const path = text ? text.replace(/\[(\d+)\]/g, '.$1').split('.') : [];
    return [messages ?? []].flat().map((message): [Path, string] => (typeof message == 'string' ? [path, message] : refuse({ [text]: messages })));
  });
}

/** The field that `path` led to when `sent` was taken, and what it held then. Rows may have moved since. */
function findField(model: ModelBinder, sent: Snapshot, path: Path): [Field, unknown] | undefined {
  let value = original(model.scope);
  let field: Field | undefined;
  for (const key of path) {
    const entries = sent.get(value as object);
    const saved = entries?.find(([name]) => name == key);
    const owner = reactive(value) as Bag;
    const isAccessor = entries && !Array.isArray(value) && !(key in Object.prototype) && key in owner && typeof owner[key] != 'function';
    if (!saved && !isAccessor && !(entries && (rulesOf(owner, key).length || knownField(owner, key)?._readers.size))) return;
    // Reading it tells the next object its declared class.
    const present = owner[key];
    field = fieldAt(owner, key);
    value = saved ? saved[1] : original(present);
  }
  return field && [field, value];
}

/** Gives `field` its messages until it no longer holds `value` as it is in `sent`. Gives what takes them back. */
function showUntilChanged(field: Field, value: unknown, sent: Snapshot, messages: string[]): () => void {
  let isOver = false;
  const watcher = derive(() => {
    if (isOver) return;
    const present = field._owner[field._key];
    // Taking a snapshot reads all that is inside, through the proxies.
    const inside = [...takeSnapshot(present).keys()].map((object) => [original(object), sent.get(original(object) as object) ?? sent.get(object) ?? []]);
    if (!Object.is(original(present), original(value)) || hasChanged(new Map(inside as never))) clear();
  });
  const end = lead(watcher);
  const clear = (): void => {
    if (isOver) return;
    isOver = true;
    end();
    giveIssues(field, { _server: [] });
  };
  giveIssues(field, { _server: messages });
  return clear;
}

/** `setErrors` for the model as it was in `sent`. */
export function setErrorsOf(model: ModelBinder, sent: Snapshot, errors: unknown): void {
  observe(undefined, () => {
    const found = new Map<Field, [value: unknown, messages: string[]]>();
    const others: string[] = [];
    for (const [path, message] of readErrors(errors)) {
      const [field, value] = findField(model, sent, path) ?? [];
      (field ? entry(found, field, (): [unknown, string[]] => [value, []])[1] : others).push(message);
      if (DEV && !field && path.length) console.warn(`enbind: the error "${message}" is for ${path.join('.')}, which is no field of the model. It is in state.formErrors.`);
    }
    model._clearErrors?.();
    const clears = [...found].map(([field, [value, messages]]) => showUntilChanged(field, value, sent, messages));
    model._progress._formErrors = others;
    model._clearErrors = () => {
      model._clearErrors = model._progress._formErrors = undefined;
      for (const clear of clears) clear();
    };
  });
}

/**
 * Shows a server's errors at their fields, in place of earlier ones. Each stays until its own field changes, or the next
 * submit or reset. One for no known field goes to `state.formErrors`.
 */
export function setErrors<Model extends object>(model: ModelBinder<Model, unknown>, errors: FieldErrors): void {
  setErrorsOf(model, takeSnapshot(original(observe(undefined, () => model.scope))), errors);
}
