// A check that could not be made, as when the network was down, gets another try with the next submit or `validate`.
import { installRetryChecks } from '../hooks.js';
import { observe, track, trigger, type Watcher } from '../signals/watcher.js';
import { type Field, knownField } from './field.js';
import type { ModelBinder, Progress } from './model-binder.js';

function retry(model: ModelBinder): void {
  trigger(model._progress, retry);
  for (const [, field] of model._fields(knownField)) trigger(field, retry);
}

/** Has `check` notified then. It is about one field, or about the whole of the model that has this progress. */
export function retryLater(check: Watcher, subject: Field | Progress): void {
  installRetryChecks(retry);
  observe(check, () => track(subject, retry));
}
