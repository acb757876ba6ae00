// The answer of a check of the user's own, which may take time. It stands until something that the check has read changes.
import { report } from '../errors.js';
import type { FieldNode } from '../fields/field.js';
import type { Outcome } from '../fields/rule.js';
import { linksTo, modelOf } from '../form/marks.js';
import { nextOrder } from '../signals/scheduler.js';
import { track } from '../signals/watcher.js';
import { weakObserver } from '../signals/weak.js';
import { entry, isThenable } from '../values.js';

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

class Answer {
  _outcome: Outcome;
  /** That of the newest call: no other counts. Undefined once it is outdated. */
  _call: Call | undefined;
  readonly _observe = weakObserver(() => this._outdate());
  /** Follows the submits of the view model, after a check that could not be made. */
  _observeSubmits: Answer['_observe'] | undefined;

  constructor(readonly _field: FieldNode) {}

  _drop(): void {
    const { _call: call } = this;
    if (!call) return;
    this._call = undefined;
    this._field._version = nextOrder();
    this._observeSubmits?.(() => {});
    if (this._outcome == null) call._controller?.abort();
  }

  _outdate(): void {
    if (!this._call) return;
    this._drop();
    this._field._notify();
  }

  _ask(ask: Ask): void {
    const call: Call = {};
    const result = this._observe(() => ask(this._field, call));
    this._call = call;
    this._outcome = isThenable(result) ? undefined : result;
    if (!isThenable(result)) return;
    result.then((outcome) => {
      if (this._call != call) return;
      const model = modelOf(this._field);
      this._outcome = outcome;
      // As when the network was down, it gets another try with the next submit or `validate`.
      if (call._hasThrown && model) (this._observeSubmits ??= weakObserver(() => this._outdate()))(() => track(model));
      this._field._notify();
    });
  }
}

type Ask = (field: FieldNode, call: Call) => string | PromiseLike<string>;

/** Gives the outcome of `ask` for a field so far. While `isWanted` is false, it passes, and a call under way is dropped. */
export function answering(ask: Ask): (field: FieldNode, isWanted: boolean) => Outcome {
  const answers = new WeakMap<FieldNode, Answer>();
  return (field, isWanted) => {
    const answer = entry(answers, field, () => new Answer(field));
    if (!isWanted) {
      if (answer._outcome == null) answer._drop();
      return '';
    }
    // The answer for the old text says nothing about the text that waits out its debounce.
    if (linksTo(field).some((link) => link._control._isWaiting?.())) return;
    // Reading shows a write that went behind the proxy.
    Reflect.get(field._record._proxy, field._key);
    if (!answer._call) answer._ask(ask);
    return answer._outcome;
  };
}
