// The checks that validators compile to.
import type { Rule } from './model-class.js';

/** An empty field fails only the rules that are about being empty. */
function unlessEmpty(name: string, message: string, check: (value: unknown) => boolean, argument?: unknown): Rule {
  return { _name: name, _message: message, _argument: argument, _check: (value) => (value ?? '') === '' || check(value) };
}

/** The length of text, or the number of items. */
function sizeOf(value: unknown): number {
  return value instanceof Set ? value.size : (Array.isArray(value) ? value : typeof value == 'object' ? { length: NaN } : String(value)).length;
}

export function requiredRule(message = 'This field is required.'): Rule {
  const check = (value: unknown): boolean => (typeof value == 'string' ? !!value.trim() : value === 0 || (!!value && sizeOf(value) !== 0));
  return { _name: 'required', _message: message, _check: check };
}

export function minLengthRule(length: number, message = `The minimum length is ${length}.`): Rule {
  return unlessEmpty('minlength', message, (value) => sizeOf(value) >= length, length);
}

export function maxLengthRule(length: number, message = `The maximum length is ${length}.`): Rule {
  return unlessEmpty('maxlength', message, (value) => sizeOf(value) <= length, length);
}

export function patternRule(pattern: RegExp | string, message = 'This is not in the expected format.'): Rule {
  // Unlike `test`, `search` keeps no position in a global expression.
  return unlessEmpty('pattern', message, (value) => typeof value != 'object' && String(value).search(pattern) >= 0, pattern);
}

/** No character can be matched in two ways, so the time is linear. */
const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]*[^\s@.]$/;

export function emailRule(message = 'Enter a valid e-mail address.'): Rule {
  return unlessEmpty('email', message, (value) => typeof value == 'string' && EMAIL.test(value) && !value.includes('..'), EMAIL);
}

export function rangeRule(from: number | Date, to: number | Date, message?: string): Rule {
  const show = (bound: number | Date): string => (bound instanceof Date ? bound.toLocaleDateString() : String(bound));
  const check = (value: unknown): boolean => {
    // A date control and JSON both hold dates as text. Without a time it would be read as UTC.
    if (from instanceof Date && typeof value == 'string') value = new Date(value.length == 10 ? value + 'T00:00' : value);
    return (typeof value == 'number' || value instanceof Date) && value >= from && value <= to;
  };
  return unlessEmpty('range', message ?? `Enter a value from ${show(from)} to ${show(to)}.`, check, [from, to]);
}

export function compareRule(other: string, message = 'The two fields do not match.'): Rule {
  const comparable = (value: unknown): unknown => (value instanceof Date ? +value : value);
  return { _name: 'compare', _message: message, _argument: other, _check: (value, model) => comparable(value) === comparable(model[other]) };
}
