import { readKey } from '../binder/binding.js';
import { report } from '../errors.js';
import { observe, release, track, trigger, type Watcher } from '../reactivity/watcher.js';
import { type Bag, entry, isThenable } from '../values.js';
import { check, fieldOf } from './field.js';
import type { Rule } from './model-class.js';

/** The answer for one model. It stands until something that the check has read changes. */
interface Answer extends Watcher {
  _isCurrent?: boolean;
  _passed?: boolean;
  /** The newest call's result: no other counts. */
  _result?: unknown;
}

/** A check that rejects has failed. */
export function verdictOf(result: PromiseLike<unknown>): PromiseLike<boolean> {
  return result.then(Boolean, (error) => {
    report(error);
    return false;
  });
}

function outdate(answer: Answer): void {
  release(answer);
  answer._isCurrent = false;
  answer._result = undefined;
  trigger(answer);
}

function ask(rule: Rule, answer: Answer, model: Bag, key: string): void {
  answer._isCurrent = true;
  const result = (answer._result = observe(answer, () => check(rule, readKey(model, key), model)));
  answer._passed = isThenable(result) ? undefined : !!result;
  if (!isThenable(result)) return;
  void verdictOf(result).then((passed) => {
    if (answer._result != result) return;
    answer._passed = passed;
    trigger(answer);
  });
}

export function customRule(test: (model: never) => unknown, message = 'This value is not valid.'): Rule {
  const answers = new WeakMap<object, Answer>();
  const rule: Rule = {
    _name: 'custom',
    _message: message,
    _check: (_, model) => test(model as never),
    _follow(model, key) {
      const answer = entry(answers, model, () => ({ _sources: [], _notify: outdate }));
      track(answer);
      // The answer for the old text says nothing about the text that waits out its debounce.
      if (fieldOf(model, key)._waiting) return;
      if (!answer._isCurrent) ask(rule, answer, model, key);
      return answer._passed;
    },
  };
  return rule;
}
