// Puts a form into the state of a refused submit: on the server after a post, and again when that page is hydrated.
import { linksOf, membersOf } from '../binder/events.js';
import { linksIn } from '../binder/kept.js';
import { type Submission, submissions, withShadows } from '../binder/submit.js';
import type { Host } from '../component/host.js';
import { summarise } from '../hooks.js';
import { addFlags } from '../model/field.js';
import type { ModelBinder } from '../model/model-binder.js';
import type { Issue } from '../model/state.js';
import { setErrors } from './set-errors.js';

/** `issues` are those that the model's rules do not find by themselves. */
export function showIssues(model: ModelBinder, issues: readonly Issue[]): void {
  model._startSubmit()();
  for (const [, field] of model._fields()) addFlags(field, { _touched: true, _submitted: true });
  setErrors(model, issues);
}

/** Fills in the `n-error-summary`, if there is one, once the form is on the page. */
export function showSummary(host: Host): void {
  const form = summarise && linksIn(host).map(({ el }) => el.closest('form')).find(Boolean);
  if (!form) return;
  const focused = document.activeElement as HTMLElement | null;
  const submission = { _form: form, _component: host._element, _links: linksOf(withShadows(membersOf(form))), _models: [host._model], _ignoresNative: true } as Submission;
  submissions.set(form, submission);
  summarise!(submission);
  focused?.focus();
}
