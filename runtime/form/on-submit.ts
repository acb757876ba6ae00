// `n-submit` with a function of the user's. It gets the form's data, and only what is on the page counts.
import { isControl } from '../binding/link.js';
import type { Handler } from '../dom/events.js';
import { DEV } from '../env.js';
import type { FieldNode } from '../fields/field.js';
import type { Bag } from '../values.js';
import { type FieldLink, linksTo } from './marks.js';
import { failingPaths, isValidated } from './problems.js';
import { type Plan, type PlannedHandler, type Submit, submitBy } from './submit.js';

/** The fields whose rules count. Where a control is not validated, neither is the message of its field. */
function countedIn(links: FieldLink[], { _models: models }: Submit): FieldNode[] {
  const hasNoControl = (field: FieldNode): boolean => !linksTo(field).some(isControl);
  const shown = links.filter((link) => link._field && (isControl(link) ? isValidated(link.el) : hasNoControl(link._field))).map((link) => link._field!);
  // Text that does not parse would be lost, wherever its control is.
  const unparsed = models.flatMap((model) => [...model._census._read()]).filter((field) => field._flags._typed?.(field) && hasNoControl(field));
  return [...shown, ...unparsed];
}

function warnOfUnchecked(submit: Submit): void {
  const paths = failingPaths(submit, (field) => !submit._checks.includes(field));
  if (paths.length > 0) {
    console.warn(`enbind: this form was submitted although its model is invalid. n-submit passes over fields that are disabled or not on the page: ${paths.join(', ')}. Use handleSubmit(model, …) to check the whole model, and @When for fields that count only at times.`);
  }
}

/** The form's entries and its button's. An earlier listener may have removed or disabled that. */
function dataOf(form: HTMLFormElement, submitter: HTMLButtonElement | null): FormData {
  const isThere = submitter?.form == form && !submitter.matches(':disabled');
  const data = new FormData(form, isThere ? submitter : null);
  if (!isThere && submitter?.name) data.append(submitter.name, submitter.value);
  return data;
}

function planFor(handler: PlannedHandler | undefined): Plan {
  return {
    _checks: countedIn,
    _take(submit) {
      const { _event: event, _models: models } = submit;
      const submitter = event.submitter as HTMLButtonElement | null;
      const data = dataOf(submit._form, submitter);
      for (const model of models) model._own._reply = undefined;
      return () => {
        if (DEV && !submitter?.formNoValidate) warnOfUnchecked(submit);
        return handler?.call(submit._component, data, event);
      };
    },
  };
}

/** `value` is a function or the name of a method. With `ignoresNative`, the form has `novalidate` of its own, and only the model's rules count. */
export function onSubmit(value: unknown, component: unknown, ignoresNative?: unknown): Handler {
  return (event) => {
    const handler = ((typeof value == 'string' ? (component as Bag | undefined)?.[value] : value) || undefined) as PlannedHandler | undefined;
    if (DEV && value && typeof handler != 'function') {
      event.preventDefault();
      throw TypeError(`enbind: a handler is a function or the name of a method of the component, and ${String(value)} is neither.`);
    }
    submitBy({ _plan: handler?._plan ?? planFor(handler) } as PlannedHandler, component, ignoresNative)(event);
  };
}
