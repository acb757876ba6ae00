// The language of the default messages is a setting of the whole app, which `setMessages` makes.
import type { Bag } from '../values.js';
import type { Rule } from './rule.js';

/** Gives the text in place of a default message, if it has one. */
export type Wording = (rule: Pick<Rule, 'name' | 'message' | 'values'>, owner?: object, key?: PropertyKey) => string | undefined;

let wording: Wording | undefined;

export function setWording(next: Wording): void {
  wording = next;
}

export function reworded(rule: Pick<Rule, 'name' | 'message' | 'values'>, owner?: object, key?: PropertyKey): string {
  return wording?.(rule, owner, key) ?? (rule.message as string);
}

/** One of enbind's own messages that belongs to no field. */
export function say(name: string, english: string, values?: Bag): string {
  return wording?.({ name, message: english, values }) ?? english;
}
