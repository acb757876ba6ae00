import { type SubmitHandler, submissions } from '../binder/submit.js';
import { report } from '../errors.js';
import { Baseline } from '../model/baseline.js';
import { censusOf } from '../model/census.js';
import { addFlags } from '../model/field.js';
import type { ModelBinder } from '../model/model-binder.js';
import { outdate } from '../signals/derived.js';
import { type Bag, entry, isObject, isThenable } from '../values.js';
import { outputs } from './outputs.js';
import { plainCopy } from './plain-copy.js';
import { type FieldErrors, setErrorsOf } from './set-errors.js';
import type { Values } from './values.js';

/** What the function of `handleSubmit` may give. */
export interface SubmitResult {
  /** The server's errors, for `setErrors`. */
  issues?: FieldErrors | null;
}

const FAILED = 'The form could not be sent. Please try again.';

/** A submit under way. A render makes a new handler each time, so this is kept for the model. */
interface Attempt {
  _submitter: unknown;
  _sent: Baseline;
}

const underWay = /*#__PURE__*/ new WeakMap<ModelBinder, Set<Attempt>>();

function noteFailure(event: SubmitEvent): void {
  const submission = submissions.get(event.target!);
  if (submission?._event == event) submission._hasFailed = true;
}

/**
 * For `n-submit`: checks the whole model, rendered or not, and calls `save` with a plain copy, or with the schema's output.
 * Issues in its result go to `setErrors`. While it is under way, a submit of the same values by the same button is ignored.
 */
export function handleSubmit<Model extends object, Output = Model>(
  binder: ModelBinder<Model, Output>,
  save: (value: Values<Output>, event: SubmitEvent) => unknown,
): (data: FormData, event: SubmitEvent) => unknown {
  const model = binder as ModelBinder;
  const attempts = entry(underWay, model, () => new Set());
  const isRepeat = (event: SubmitEvent): boolean =>
    [...attempts].some(({ _submitter: submitter, _sent: sent }) => submitter == event.submitter && sent._scope == model.scope && !sent._isChanged());

  const begin = (event: SubmitEvent): (() => void) => {
    const attempt = { _submitter: event.submitter, _sent: new Baseline(model.scope) };
    attempts.add(attempt);
    // What was written behind a proxy shows in a new walk.
    outdate(censusOf(model.scope)._walk);
    for (const [, field] of model._fields()) addFlags(field, { _touched: true, _submitted: true });
    return () => attempts.delete(attempt);
  };

  const send = (component: unknown, event: SubmitEvent): unknown => {
    const { scope } = model;
    const sent = new Baseline(scope)._snapshot;
    const show = (errors: unknown): void => {
      // Another record has been loaded meanwhile.
      if (model.scope != scope) return;
      setErrorsOf(model, sent, errors);
      if (model.state.issues.length) noteFailure(event);
    };
    const fail = (error: unknown): void => {
      report(error);
      show([{ message: FAILED }]);
    };
    const finish = (result: unknown): unknown => isObject(result) && result.issues != null && show(result.issues);
    try {
      const output = model.state.isValid ? outputs.get(model._progress) : undefined;
      const result = save.call(component, (output ? output._value : plainCopy(scope as Bag)) as Values<Output>, event);
      return isThenable(result) ? Promise.resolve(result).then(finish).catch(fail) : finish(result);
    } catch (error) {
      fail(error);
    }
  };

  // Called from a function of the user's, it has to do what `n-submit` otherwise does for it.
  const checkAndSend = async (component: unknown, event: SubmitEvent): Promise<void> => {
    if (isRepeat(event)) return;
    const end = begin(event);
    try {
      if (await model.validate()) await send(component, event);
      else noteFailure(event);
    } finally {
      end();
    }
  };

  const handler: SubmitHandler = function (this: unknown, _, event) {
    return (submissions.get(event.target!)?._handler == handler ? send : checkAndSend)(this, event);
  };
  handler._model = model;
  handler._begin = (event) => (isRepeat(event) ? undefined : begin(event));
  return handler;
}
