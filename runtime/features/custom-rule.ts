import { messageOf, type Rule } from '../fields/rule.js';
import { type Bag, isThenable } from '../values.js';
import { answering, attemptCheck, type Call } from './answer.js';
import { holderOf } from './holder.js';

/** `@Custom`. A check that throws or rejects has failed. */
export function customRule(test: (owner: never) => unknown, message: Rule['message'] = 'This value is not valid.'): Rule {
  // The outcome that is kept only says that it fails, so that the text can change with the language.
  const FAILS = ' ';
  // Its own field counts as read, whatever else it reads.
  const ask = (owner: Bag, key: string, call: Call): string | PromiseLike<string> => attemptCheck(() => (Reflect.get(owner, key), test(holderOf(owner) as never)), (passed) => (passed ? '' : FAILS), FAILS, call);
  const follow = answering((field, call) => ask(field._record._proxy, field._key, call));
  const rule: Rule = {
    name: 'custom',
    message,
    _ask(owner, key) {
      const worded = (outcome: string): string => outcome && messageOf(rule, owner, key);
      const outcome = ask(owner, key, {});
      return isThenable(outcome) ? outcome.then(worded) : worded(outcome);
    },
    _follow(field, counts) {
      const outcome = follow(field, counts);
      return outcome && messageOf(rule, field._record._proxy, field._key);
    },
  };
  return rule;
}
