import type TS from 'typescript';
import { nearest } from '../diagnostics.js';
import { nameOf } from '../syntax/nodes.js';
import { checkCallback } from './callback.js';
import { instanceType, usersOf } from './classes.js';
import type { CheckContext, FactOf } from './context.js';
import { hasUnlistedMembers } from './model.js';
import { checkOneOf } from './one-of.js';
import { alternativesOf, fieldNames, itemTypes, type Kind, mayBe } from './types.js';

interface Fit {
  kinds: Kind[];
  what: string;
}

const LENGTH: Fit = { kinds: ['string', 'collection'], what: 'a string, an array or a Set' };
const TEXT: Fit = { kinds: ['string'], what: 'a string' };
const NUMBER_RANGE: Fit = { kinds: ['number', 'Date'], what: 'a number' };
/** A date control holds its date as text. */
const DATE_RANGE: Fit = { kinds: ['Date', 'string', 'number'], what: 'a Date, or a date as a string' };

const FILES: Fit = { kinds: ['File', 'files'], what: 'a File, or a list of them' };

const FITS: Partial<Record<string, Fit>> = {
  MinLength: LENGTH,
  MaxLength: LENGTH,
  Pattern: { kinds: ['string', 'number'], what: 'a string or a number' },
  Email: TEXT,
  EMail: TEXT,
  Range: NUMBER_RANGE,
  Accept: FILES,
  MaxSize: FILES,
  Each: { kinds: ['array'], what: 'an array' },
};

function checkCompare(context: CheckContext, owner: TS.ClassLikeDeclaration, own: string, argument: TS.Expression): void {
  const { checker, program } = context;
  const other = checker.getTypeAtLocation(argument);
  if (!other.isStringLiteral()) return;
  for (const user of usersOf(program, owner)) {
    const type = instanceType(checker, user);
    if (type.getProperty(other.value) || hasUnlistedMembers(checker, type)) return;
  }
  const names = fieldNames(instanceType(checker, owner)).filter((name) => name !== own);
  context.report(argument, 'unknown-model-field', other.value, owner.name?.text ?? 'This class', nearest(other.value, names));
}

export function checkValidator(context: CheckContext, fact: FactOf<'validator'>): void {
  const { checker } = context;
  const { node, validator, field, args: [first], isForItems } = fact;
  const name = nameOf(field.name)!;
  const owner = field.parent as TS.ClassLikeDeclaration;
  if (/^(Custom|When|Disabled|Validate)$/.test(validator)) return checkCallback(context, validator, owner, isForItems ? [name, undefined] : [name], first);
  if (validator === 'Compare') return checkCompare(context, owner, name, first);

  const fit = validator === 'Range' && mayBe(checker, [checker.getTypeAtLocation(first)], ['Date']) ? DATE_RANGE : FITS[validator];
  const symbol = instanceType(checker, owner).getProperty(name);
  const type = symbol && checker.getTypeOfSymbol(symbol);
  if (!type) return;
  if (validator === 'OneOf') return checkOneOf(context, fact, type);
  const types = isForItems ? alternativesOf(type).flatMap((list) => itemTypes(checker, list)) : [type];
  if (fit && !mayBe(checker, types, fit.kinds)) context.report(node, 'validator-type-mismatch', validator, isForItems ? `an item of ${name}` : name, checker.typeToString(types[0]), fit.what);
}
