import { DEV } from '../env.js';
import type { Outcome, Rule } from '../fields/rule.js';
import { reworded } from '../fields/wording.js';
import { type Bag, isThenable } from '../values.js';
import { answering, attemptCheck, type Call } from './answer.js';
import { holderOf } from './holder.js';
import { rootOf } from './places.js';

/** The second argument of a `@Validate` check. */
export interface ValidateContext<Model, Root> {
  /** The object that holds the field. */
  readonly model: Model;
  /** The scope. */
  readonly root: Root;
  /** Aborts when a newer check has overtaken this one. */
  readonly signal: AbortSignal;
}

const UNCHECKED = 'This value could not be checked.';

function toOutcome(result: unknown): string {
  if (!result || typeof result == 'string') return (result as string) || '';
  throw TypeError(DEV ? `enbind: a @Validate check gives a message to fail or nothing to pass, not ${String(result)}.` : 'Not a message');
}

/** An answer is kept in English, so that another language does not ask again. */
function worded(outcome: Outcome, owner: Bag, key: string): Outcome {
  return outcome == UNCHECKED ? reworded({ name: 'unchecked', message: outcome }, owner, key) : outcome;
}

/** `@Validate` */
export function validateRule(check: (value: never, context: ValidateContext<never, never>) => unknown, options?: { warning?: boolean }): Rule {
  const ask = (model: Bag, key: string, root: () => object, call: Call): string | PromiseLike<string> => {
    const context = { model: holderOf(model), signal: (call._controller = new AbortController()).signal, get root() { return root(); } } as ValidateContext<never, never>;
    return attemptCheck(() => check(model[key] as never, context), toOutcome, UNCHECKED, call);
  };
  const follow = answering((field, call) => ask(field._record._proxy, field._key, () => rootOf(field._record), call));
  return {
    name: 'validate',
    // A warning comes after the checks that can fail.
    _turn: options?.warning ? 2 : 1,
    _warns: options?.warning,
    _ask(owner, key, root) {
      const outcome = ask(owner, key, () => root, {});
      return isThenable(outcome) ? outcome.then((text) => worded(text, owner, key)) : worded(outcome, owner, key);
    },
    _follow(field, counts, earlier) {
      const isNext = earlier.every((outcome, index) => outcome == '' || field._rules[index]._warns);
      return worded(follow(field, counts && isNext && !field._flags._typed?.(field)), field._record._proxy, field._key);
    },
  };
}
