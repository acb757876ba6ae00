import { surroundings } from '../hooks.js';
import type { Bag } from '../values.js';
import { answering, attemptCheck } from './answer.js';
import type { Rule } from './model-class.js';

/** `@Custom`. A check that throws or rejects has failed. */
export function customRule(test: (owner: never) => unknown, message = 'This value is not valid.'): Rule {
  const failure = message || ' ';
  // Its own field counts as read, whatever else it reads.
  const ask = (owner: Bag, key: string): string | PromiseLike<string> => attemptCheck(() => (Reflect.get(owner, key), test(owner as never)), (passed) => (passed ? '' : failure), failure);
  const follow = answering((field) => ask(field._owner, field._key));
  return { name: 'custom', message, _ask: ask, _follow: (field) => follow(field, surroundings?._counts(field) ?? true) };
}
