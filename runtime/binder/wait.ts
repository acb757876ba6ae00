// A submit that has to wait for async checks.
import { read } from '../dom/native.js';
import { report } from '../errors.js';
import { installWaitForChecks, validation } from '../hooks.js';
import { until } from '../signals/until.js';
import { membersOf } from './events.js';
import type { Link } from './link.js';
import type { Submission } from './submit.js';

/** The form's entries. Those that it has lost only because it is being submitted are taken from `early`. */
function dataOf({ _form: form, _event: { submitter } }: Submission, early: FormData): FormData {
  const data = new FormData(form, (submitter as HTMLButtonElement | null)?.form == form ? submitter : null);
  const lost = [submitter, ...[...membersOf(form)].filter((element) => element.matches(':disabled'))].map((element) => element?.getAttribute('name'));
  for (const name of new Set(lost)) if (name && !data.has(name)) for (const value of early.getAll(name)) data.append(name, value);
  return data;
}

function waitForChecks(submission: Submission, counted: Link[], finish: (data: () => FormData) => void): boolean {
  const { _form: form } = submission;
  const isWaiting = (): unknown => submission._handler?._model?.state.pending || counted.some((link) => validation?._verdict(link)?._isPending);
  if (!isWaiting()) return false;
  const early = new FormData(form, submission._event.submitter);
  // What the form holds after a reset, or once it has gone, is not what the user has sent.
  EventTarget.prototype.addEventListener.call(form, 'reset', () => (submission._isDropped = true), { once: true });
  const resume = (): void => {
    submission._isDropped ||= !read(form, 'isConnected');
    finish(() => dataOf(submission, early));
  };
  until(() => !isWaiting()).then(resume).catch(report);
  return true;
}

/** Called by whatever can make a field pending. */
export function allowAsyncChecks(): void {
  installWaitForChecks(waitForChecks);
}
