// One submit of a form. It takes its values at the click, waits for checks and for its turn, sends, and shows what has failed.
import { deliver } from '../binding/events.js';
import { linksOf } from '../binding/link.js';
import { hostOf } from '../component/host.js';
import type { Handler } from '../dom/events.js';
import { read } from '../dom/native.js';
import { report } from '../errors.js';
import type { Baseline } from '../model/baseline.js';
import { flushing } from '../signals/scheduler.js';
import { until } from '../signals/until.js';
import { isThenable } from '../values.js';
import { binderOf, type FieldLink } from './marks.js';
import type { Check, ModelBinder } from './model-binder.js';
import { elementsOf, invalidIn, showProblems } from './problems.js';

/** What to check and how to send, as `n-submit` and `handleSubmit` each say it. */
export interface Plan {
  /** The view model whose record is sent. */
  _model?: ModelBinder;
  /** The fields and schemas that have to pass, given the bindings of the form. */
  _checks(links: FieldLink[], submit: Submit): Check[];
  /** Takes the values of the click, and gives what sends them; or nothing, for a repeat. */
  _take(submit: Submit): (() => unknown) | undefined;
}

export interface Submit {
  _form: HTMLFormElement;
  _event: SubmitEvent;
  _component: unknown;
  /** Whether the form has `novalidate` of its own, so that only the model's rules count. */
  _ignoresNative?: unknown;
  /** The view models of the form's components. */
  _models: ModelBinder[];
  _checks: Check[];
  /** Whether only its checks count, as for one step of a form. */
  _isPartial?: boolean;
  /** Whether the form was removed, reset or given another record since. */
  _isGone?(): boolean;
  /** Whether it was refused, or its handler has met with errors. */
  _hasFailed?: boolean;
  /** For `handleSubmit`: the values that it sends, and its end. */
  _sent?: Baseline;
  _end?: Promise<unknown>;
}

/** The newest submit of each form, while it is under way or has failed. */
export const submits = /*#__PURE__*/ new WeakMap<EventTarget, Submit>();

export function submitForm(event: SubmitEvent, plan: Plan, component?: unknown, ignoresNative?: unknown): Promise<void> | undefined {
  const form = event.target as HTMLFormElement;
  const submitter = event.submitter as HTMLButtonElement | null;
  const isChecked = !submitter?.formNoValidate;
  // A dialog's Cancel button is the browser's.
  if (!isChecked && /^dialog$/i.test(submitter!.getAttribute('formmethod') ?? read(form, 'method'))) return;
  event.preventDefault();
  const elements = elementsOf(form);
  deliver(elements, event);
  const links: FieldLink[] = linksOf(elements);
  const models = [...new Set([plan._model, binderOf(hostOf(component)), ...links.map((link) => binderOf(link._host))])].filter((model) => !!model);
  const submit: Submit = { _form: form, _event: event, _component: component, _ignoresNative: ignoresNative, _models: models, _checks: [] };
  for (const model of models) model._recheck();
  const send = plan._take(submit);
  if (!send) return;
  const epochs = (): string => models.map((model) => model._own._epoch).join();
  const earlier = [...(plan._model?._submits ?? [])].map((other) => other._end);
  const count = (): void => models.forEach((model) => (model._own._isSubmitting = model._submits.size > 0));
  const started = epochs();
  const isGone = (submit._isGone = () => !read(form, 'isConnected') || epochs() != started);

  const work = async (): Promise<void> => {
    let isLate: unknown;
    try {
      const fails = (): boolean => isChecked && (invalidIn(submit).length > 0 || submit._checks.some((check) => check._judged()._errors.length));
      // What is wrong at the click stays wrong, whatever is typed later. Only a schema that is under way has issues that are out of date.
      const mayPass = isChecked && (models.some((model) => model._schema?._judged()._isPending) || !fails());
      const waiting = mayPass ? submit._checks.filter((check) => check._judged()._isPending) : [];
      const versions = (): string => waiting.map((check) => check._judged()._version).join();
      const asked = versions();
      if ((isLate = waiting.length)) {
        await until(() => versions() != asked || isGone() || !waiting.some((check) => check._isPending));
        // The answer may no longer be about the values of the click. Without a model, there is no telling a repeat, and the newest counts.
        if (versions() != asked || isGone() || (!plan._model && submits.get(form) != submit)) return;
      }
      if ((submit._hasFailed = fails())) return;
      if (earlier.length) {
        await (isLate = Promise.all(earlier));
        if (isGone()) return;
      }
      const result = send();
      if (isThenable(result)) await (isLate = result);
    } catch (error) {
      report(error);
    } finally {
      for (const model of models) model._submits.delete(submit);
      count();
      // Controls that were disabled for the time of the submit have to come back first.
      if (isLate) await flushing;
      if (submits.get(form) == submit) {
        if (!submit._hasFailed) submits.delete(form);
        else if (!isGone()) showProblems(submit);
      }
    }
  };
  for (const model of models) {
    model._submits.add(submit);
    model._own._submitCount++;
  }
  count();
  submit._checks = plan._checks(links, submit);
  submits.set(form, submit);
  return (submit._end = work());
}

/** A function that `n-submit` can run by its plan. */
export interface PlannedHandler {
  (data: FormData, event: SubmitEvent): unknown;
  _plan?: Plan;
}

/** The listener of `n-submit={handleSubmit(…)}`. */
export function submitBy(handler: PlannedHandler, component: unknown, ignoresNative?: unknown): Handler {
  // The submit of a form inside this one, such as that of a dialog, only passes through.
  return (event) => (event.currentTarget == event.target || !(event.currentTarget instanceof HTMLFormElement)) && void submitForm(event as SubmitEvent, handler._plan!, component, ignoresNative);
}
