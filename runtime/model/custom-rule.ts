import { surroundings } from '../hooks.js';
import type { Bag } from '../values.js';
import { answering, attemptCheck, type Call } from './answer.js';
import type { Rule } from './model-class.js';

/** `@Custom`. A check that throws or rejects has failed. */
export function customRule(test: (owner: never) => unknown, message = 'This value is not valid.'): Rule {
  const failure = message || ' ';
  // Its own field counts as read, whatever else it reads.
  const ask = (owner: Bag, key: string, call: Call): string | PromiseLike<string> => attemptCheck(() => (Reflect.get(owner, key), test(owner as never)), (passed) => (passed ? '' : failure), failure, call);
  const follow = answering((field, call) => ask(field._owner, field._key, call));
  return { name: 'custom', message, _ask: (owner, key) => ask(owner, key, {}), _follow: (field) => follow(field, surroundings?._counts(field) ?? true) };
}
