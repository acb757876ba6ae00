import { report } from '../errors.js';
import { type FieldNode, surroundingsOf } from '../fields/field.js';
import { say } from '../fields/wording.js';
import { baselineOf } from '../model/baseline.js';
import { plainCopy } from '../model/copy.js';
import type { Values } from '../model/values.js';
import { original } from '../signals/records.js';
import { type Bag, isThenable } from '../values.js';
import type { ModelBinder } from './model-binder.js';
import { isValidated } from './problems.js';
import { type FieldErrors, showErrors } from './set-errors.js';
import { type Plan, type PlannedHandler, submitForm, submits } from './submit.js';

/** What the function of `handleSubmit` may give. */
export interface SubmitResult {
  /** The server's errors, for `setErrors`. */
  issues?: FieldErrors | null;
}

/** The options of `handleSubmit`. */
export interface SubmitOptions {
  /** Leaves out the fields whose `@When` is false. */
  omitInactive?: boolean;
}

/** Touches the fields of `model` at and under `paths`, or all of them, and gives them. */
export function touchAll(model: ModelBinder, paths?: string[]): FieldNode[] {
  const fields = [...model._fields(paths).keys()];
  for (const field of fields) field._addFlags({ _touched: true, _submitted: true, _server: undefined });
  return fields;
}

/** Gives a handler that `n-submit` runs by `plan`. Called from a function of the user's, it does the same by itself. */
export function planned(plan: Plan): PlannedHandler {
  const handler: PlannedHandler = function (this: unknown, _, event) {
    const outer = submits.get(event.target!);
    // This submit takes the place of the one that has called that function.
    if (outer?._event == event) for (const model of outer._models) if (model._submits.delete(outer)) model._own._submitCount--;
    return submitForm(event, plan, this, outer?._ignoresNative);
  };
  handler._plan = plan;
  return handler;
}

/**
 * For `n-submit`: checks the whole model, rendered or not, and calls `save` with a plain copy, or with the schema's output.
 * Issues in its result go to `setErrors`. While it is under way, a submit of the same values by the same button is ignored,
 * and another one waits its turn.
 */
export function handleSubmit<Model extends object, Output = Model>(
  binder: ModelBinder<Model, Output>,
  save: (value: Values<Output>, event: SubmitEvent) => unknown,
  options?: SubmitOptions,
): (data: FormData, event: SubmitEvent) => unknown {
  const model = binder as ModelBinder;
  return planned({
    _model: model,
    _checks(links) {
      model._own._reply = undefined;
      const shown = links.filter((link) => link._field && isValidated(link.el)).map((link) => link._field!);
      return [...touchAll(model), ...shown, ...(model._schema ? [model._schema] : [])];
    },
    _take(submit) {
      const { _event: event } = submit;
      const { scope, _own: own } = model;
      const { _epoch: epoch } = own;
      if ([...model._submits].some((other) => other._event.submitter == event.submitter && !other._isGone!() && other._sent?.(scope, original(scope)) === false)) return;
      const sent = (submit._sent = baselineOf(scope));
      const copies = new Map<unknown, Bag>();
      const values = plainCopy(scope, copies);
      if (options?.omitInactive) for (const field of model._fields().keys()) surroundingsOf(field)?._omit?.(field, copies);
      const output = model._schema?._judged() && model._schema._output;

      const show = (errors: unknown): void => {
        // The record has gone meanwhile.
        if (own._epoch != epoch || errors == null) return;
        showErrors(model, sent, errors);
        submit._hasFailed = model.state.issues.length > 0;
      };
      const fail = (error: unknown): void => {
        report(error);
        if (own._epoch != epoch) return;
        submit._hasFailed = true;
        // A getter, so that the text changes with the language.
        own._reply = { get _errors() { return [say('sendFailed', 'The form could not be sent. Please try again.')]; } };
      };
      const finish = (result: unknown): void => show((result as SubmitResult | undefined)?.issues);
      return () => {
        try {
          const result = save.call(submit._component, (output?.length ? output[0] : values) as Values<Output>, event);
          return isThenable(result) ? Promise.resolve(result).then(finish).catch(fail) : finish(result);
        } catch (error) {
          fail(error);
        }
      };
    },
  });
}
