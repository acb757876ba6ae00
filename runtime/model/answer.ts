// The answer of a check of the user's own, which may take time. It stands until something that the check has read changes.
import { trackPlain } from '../binder/link.js';
import { allowAsyncChecks } from '../binder/wait.js';
import { report } from '../errors.js';
import { observe, release, track, trigger, type Watcher } from '../signals/watcher.js';
import { entry, isThenable } from '../values.js';
import { type Field, flagsOf } from './field.js';
import type { Outcome } from './model-class.js';
import { retryLater } from './retry.js';

interface Answer extends Watcher {
  _outcome?: Outcome;
  /** That of the newest call: no other counts. Undefined once it is outdated. */
  _call?: Call;
}

/** One run of a check. */
export interface Call {
  /** Set by a rule that gives its check a signal. */
  _controller?: AbortController;
  _hasThrown?: boolean;
}

/** The outcome of `check`, with `failure` where it throws or rejects. Once the call is aborted, that is no error. */
export function attemptCheck(check: () => unknown, toOutcome: (result: unknown) => string, failure: string, call: Call): string | PromiseLike<string> {
  const fail = (error: unknown): string => {
    call._hasThrown = true;
    if (!call._controller?.signal.aborted) report(error);
    return failure;
  };
  try {
    const result = check();
    return isThenable(result) ? Promise.resolve(result).then(toOutcome).catch(fail) : toOutcome(result);
  } catch (error) {
    return fail(error);
  }
}

function drop(answer: Answer): void {
  const { _call: call, _outcome: outcome } = answer;
  release(answer);
  answer._call = undefined;
  if (outcome == null) call?._controller?.abort();
}

function outdate(answer: Answer): void {
  drop(answer);
  trigger(answer);
}

/** Gives the outcome of `ask` for a field so far. While `isWanted` is false, it passes, and a call under way is dropped. */
export function answering(ask: (field: Field, call: Call) => string | PromiseLike<string>): (field: Field, isWanted: boolean) => Outcome {
  allowAsyncChecks();
  const answers = new WeakMap<Field, Answer>();
  return (field, isWanted) => {
    const answer = entry(answers, field, () => ({ _sources: [], _notify: outdate }));
    if (!isWanted) {
      if (answer._outcome == null) drop(answer);
      return '';
    }
    track(answer);
    // The answer for the old text says nothing about the text that waits out its debounce.
    if (flagsOf(field)._waiting) return;
    if (!answer._call) {
      const call: Call = (answer._call = {});
      const result = observe(answer, () => {
        trackPlain(field._owner, field._key);
        return ask(field, call);
      });
      answer._outcome = isThenable(result) ? undefined : result;
      if (isThenable(result)) {
        result.then((outcome) => {
          if (answer._call != call) return;
          answer._outcome = outcome;
          if (call._hasThrown) retryLater(answer, field);
          trigger(answer);
        });
      }
    }
    return answer._outcome;
  };
}
