import { DEV } from '../env.js';
import { planned, touchAll } from '../form/handle-submit.js';
import { type Check, checkPaths, type FieldPath, type ModelBinder } from '../form/model-binder.js';
import { holderOf } from './missing-step.js';

/** A schema as a check of one step: it is waited for, but only the issues at the step's fields count. */
function withoutFormErrors(schema: Check): Check {
  return {
    _errors: [],
    get _isPending() {
      return schema._isPending;
    },
    get _version() {
      return schema._version;
    },
    _judged() {
      schema._judged();
      return this;
    },
  };
}

/**
 * For `n-submit`: a submit of one step. The fields at and under `paths` and the form's native constraints are checked,
 * and `next` is called if they pass. The other steps' flags and server errors stay.
 */
export function handleStep<Model extends object>(
  binder: ModelBinder<Model, unknown>,
  paths: readonly FieldPath<NoInfer<Model>>[],
  next: (event: SubmitEvent) => unknown,
): (data: FormData, event: SubmitEvent) => unknown {
  const model = binder as ModelBinder;
  return planned({
    _model: model,
    _checks(links, { _event: event }) {
      if (DEV) checkPaths(model, paths, 'handleStep');
      // In reverse, as the first link of a field has seen its flags before any other has touched it.
      for (const { _field: field, _beforeSubmit: before } of [...links].reverse()) {
        if (before?.[0] == event) field?._addFlags({ _touched: before[1]._touched, _submitted: before[1]._submitted });
      }
      const fields = touchAll(model, [...paths]);
      const counted = new Set(fields);
      const standIns = links.flatMap((link) => (link._field && !link._owner && counted.has(holderOf(link)!) ? link._field : []));
      return [...fields, ...standIns, ...(model._schema ? [withoutFormErrors(model._schema)] : [])];
    },
    _take(submit) {
      // A second press while the first waits for a check would skip a step.
      if ([...model._submits].some((other) => other._isPartial && !other._isGone!())) return;
      submit._isPartial = true;
      return () => next.call(submit._component, submit._event);
    },
  });
}
