// What each validator compiles to: its name, its message and a plain check.
import type TS from 'typescript';
import { literalOf } from '../../syntax/nodes.js';
import { declarationIn } from '../../syntax/scope.js';
import type { Context } from '../context.js';
import { array, binary, constant, type Helper, helper, lambda, name, object, reference, type Value } from '../ir.js';

interface Check {
  /** What to call the arguments before the message. */
  parameters: string[];
  message(...args: Value[]): Value;
  test(...args: Value[]): Value;
  /** Whether the default message tells of the arguments, which another language then needs too. */
  hasValues?: boolean;
  /** What nyaf's metadata shows. */
  argument?(...args: Value[]): Value;
}

/** The validators that are made at run time. */
const MAKERS: Record<string, Helper> = { Custom: 'customRule', Validate: 'validateRule', Accept: 'acceptRule', MaxSize: 'maxSizeRule' };

const VALUE = name('value');

/** Text and values, joined at build time where the values are known then. */
function text(...parts: (string | Value)[]): Value {
  const values = parts.map((part) => (typeof part === 'string' ? constant(part) : part));
  return values.reduce((sum, part) => (sum.kind === 'constant' && part.kind === 'constant' ? constant(`${sum.value}${part.value}`) : binary(sum, '+', part)));
}

function unlessEmpty(test: Value): Value {
  return binary(helper('isEmpty', VALUE), '||', test);
}

function areNumbers(...values: Value[]): boolean {
  return values.every((value) => value.kind === 'constant' && typeof value.value === 'number');
}

function lengthCheck(which: string, operator: '>=' | '<='): Check {
  return {
    parameters: ['length'],
    hasValues: true,
    message: (length) => text(`The ${which} length is `, length, '.'),
    test: (length) => unlessEmpty(binary(helper('sizeOf', VALUE), operator, length)),
    argument: (length) => length,
  };
}

function isBetween(from: Value, to: Value): Value {
  const isNumeric = binary(binary({ kind: 'typeof', operand: VALUE }, '===', constant('number')), '||', binary(VALUE, 'instanceof', name('Date')));
  return binary(binary(isNumeric, '&&', binary(VALUE, '>=', from)), '&&', binary(VALUE, '<=', to));
}

function checkOf(validator: string, hidesDate: boolean): Check {
  switch (validator) {
    case 'Required':
      return { parameters: [], message: () => text('This field is required.'), test: () => helper('isFilled', VALUE) };
    case 'MinLength':
      return lengthCheck('minimum', '>=');
    case 'MaxLength':
      return lengthCheck('maximum', '<=');
    case 'Pattern':
      return { parameters: ['pattern'], message: () => text('This is not in the expected format.'), test: (pattern) => unlessEmpty(helper('matches', VALUE, pattern)), argument: (pattern) => pattern };
    case 'Range':
      return {
        parameters: ['from', 'to'],
        hasValues: true,
        message: (from, to) => (areNumbers(from, to) ? text('Enter a value from ', from, ' to ', to, '.') : helper('rangeMessage', from, to)),
        test: (from, to) => unlessEmpty(areNumbers(from, to) && !hidesDate ? isBetween(from, to) : helper('isWithin', VALUE, from, to)),
        argument: (from, to) => array([from, to]),
      };
    case 'Compare':
      return {
        parameters: ['other'],
        message: () => text('The two fields do not match.'),
        test: (other) => helper('isEqual', VALUE, other.kind === 'constant' ? { kind: 'member', object: name('owner'), name: String(other.value) } : { kind: 'element', object: name('owner'), key: other }),
        argument: (other) => other,
      };
    default:
      return { parameters: [], message: () => text('Enter a valid e-mail address.'), test: () => unlessEmpty(helper('isEmail', VALUE)), argument: () => reference('EMAIL') };
  }
}

/**
 * `{ name: "minlength", message: "The minimum length is 3.", test: (value) => enbind.isEmpty(value) || enbind.sizeOf(value) >= 3 }`
 * An argument that is no literal is evaluated once, as a decorator's is: `((length) => ({ … }))(LIMIT)`.
 */
export function ruleOf(context: Context, validator: string, args: readonly TS.Expression[], node: TS.Node): Value {
  if (validator in MAKERS) return helper(MAKERS[validator], ...args.map((argument) => context.code(argument)));
  const check = checkOf(validator, declarationIn(node, 'Date') !== undefined);
  const parameters = [...check.parameters, 'message'];
  const values = args.map((argument, index) => (literalOf(argument) ? constant(literalOf(argument)!.value) : name(parameters[index])));
  const own = values.slice(0, check.parameters.length);
  const message = values[check.parameters.length] ?? constant(undefined);
  const rule = object([
    { key: 'name', value: constant(validator.toLowerCase()) },
    { key: 'message', value: message.kind !== 'constant' ? binary(message, '??', check.message(...own)) : message.value == null ? check.message(...own) : message },
    ...(check.hasValues && (message.kind !== 'constant' || message.value == null) ? [{ key: 'values', value: object(own.map((value, index) => ({ key: parameters[index], value }))) }] : []),
    { key: 'test', value: lambda(validator === 'Compare' ? ['value', 'owner'] : ['value'], check.test(...own)) },
    ...(check.argument && context.imports.usesNyaf ? [{ key: 'argument', value: check.argument(...own) }] : []),
  ]);
  const computed = args.filter((argument) => !literalOf(argument));
  if (computed.length === 0) return rule;
  return { kind: 'call', callee: lambda(computed.map((argument) => parameters[args.indexOf(argument)]), rule), args: computed.map((argument) => context.code(argument)) };
}
