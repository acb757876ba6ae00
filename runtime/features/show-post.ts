// Puts a form into the state of a refused submit: on the server after a post, and again when that page is hydrated.
import { linksIn } from '../binding/kept.js';
import { linksOf } from '../binding/link.js';
import type { Host } from '../component/host.js';
import { fieldAt } from '../fields/field.js';
import { binderOf } from '../form/marks.js';
import type { ModelBinder } from '../form/model-binder.js';
import { elementsOf, type Summariser } from '../form/problems.js';
import { setErrors } from '../form/set-errors.js';
import type { Issue } from '../form/state.js';
import { type Submit, submits } from '../form/submit.js';
import { setRefusal } from '../hydrate/refusal.js';
import { locate } from '../model/walk.js';
import { server } from '../platform.js';
import { observe } from '../signals/watcher.js';

/**
 * `issues` are those that the model's rules do not find by themselves. `lost` has the messages of the fields that have come
 * back empty, which go before those of their rules. On a server, only the fields of objects that pass `isOwn` are touched.
 */
export function showIssues(model: ModelBinder, issues: readonly Issue[], lost: Record<string, string> = {}, isOwn?: (object: object) => boolean): void {
  const { _own: own } = model;
  own._submitCount++;
  model._recheck();
  for (const field of model._fields().keys()) if (isOwn?.(field._record._target) != false) field._addFlags({ _touched: true, _submitted: true });
  setErrors(model, issues);
  const { _reply: reply } = own;
  for (const [path, message] of Object.entries(lost)) {
    const [owner, key] = locate(model.scope, path);
    const value = owner![key];
    let isOver: boolean;
    fieldAt(owner!, key)._addFlags({ _typed: () => !(isOver ||= own._reply != reply || owner![key] !== value) && [message] });
  }
}

/** Fills in the `n-error-summary`, if there is one, once the form is on the page. */
export function showSummary(host: Host): void {
  const form = linksIn(host).map(({ el }) => el.closest('form')).find(Boolean);
  if (!form) return;
  const submit = { _form: form, _component: host._element, _models: [binderOf(host)], _checks: [], _ignoresNative: true } as unknown as Submit;
  submits.set(form, submit);
  // The server's focus becomes `autofocus`. By the time of hydration, the user may have gone on.
  ([...linksOf(elementsOf(form)), host] as Summariser[]).some((each) => each._summarise?.(submit, !!server));
}

/** Called by a module with `n-names`, as the page of a post is hydrated before its form is rendered. Without hydration it is nothing. */
export function hydratePosts(): void {
  setRefusal({
    _showIssues: (model, { issues, lost }) => issues && showIssues(model as ModelBinder, issues, lost),
    _showSummary: (host, { issues }) => issues && observe(undefined, () => showSummary(host)),
  });
}
