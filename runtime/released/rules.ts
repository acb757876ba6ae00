// Validators as release 0.1 compiled them: calls that make a rule.
import { EMAIL, isEmail, isEmpty, isEqual, isFilled, isWithin, matches, rangeMessage, sizeOf } from '../fields/checks.js';
import type { Rule } from '../fields/rule.js';
import type { Bag } from '../values.js';

function unlessEmpty(name: string, message: string, test: (value: unknown) => boolean, argument: unknown, values?: Bag): Rule {
  return { name, message, argument, values, test: (value) => isEmpty(value) || test(value) };
}

export function requiredRule(message = 'This field is required.'): Rule {
  return { name: 'required', message, test: isFilled };
}

export function minLengthRule(length: number, message = `The minimum length is ${length}.`): Rule {
  return unlessEmpty('minlength', message, (value) => sizeOf(value) >= length, length, { length });
}

export function maxLengthRule(length: number, message = `The maximum length is ${length}.`): Rule {
  return unlessEmpty('maxlength', message, (value) => sizeOf(value) <= length, length, { length });
}

export function patternRule(pattern: RegExp | string, message = 'This is not in the expected format.'): Rule {
  return unlessEmpty('pattern', message, (value) => matches(value, pattern), pattern);
}

export function emailRule(message = 'Enter a valid e-mail address.'): Rule {
  return unlessEmpty('email', message, isEmail, EMAIL);
}

export function rangeRule(from: number | Date, to: number | Date, message?: string): Rule {
  return unlessEmpty('range', message ?? rangeMessage(from, to), (value) => isWithin(value, from, to), [from, to], { from, to });
}

export function compareRule(other: string, message = 'The two fields do not match.'): Rule {
  return { name: 'compare', message, argument: other, test: (value, owner: Bag) => isEqual(value, owner[other]) };
}
