// Input for a strict schema: values that have their types already.
import { say } from '../../fields/wording.js';
import { type Expected, expectedText, type TypeNames } from '../../locales/formats.js';
import { isContainer } from '../../signals/snapshot.js';
import { type Bag, isObject } from '../../values.js';
import type { FieldType } from './field-types.js';
import { isSafeKey, MAX_DEPTH, MAX_INDEX, type Source, tooDeep, tooLong, UNFIT } from './typed.js';
import type { Path } from '../../model/walk.js';

const NAMES: TypeNames = { string: 'text', number: 'a number', bigint: 'a whole number', boolean: 'true or false', date: 'a date', file: 'a file', null: 'null', list: 'a list', object: 'an object', tuple: 'a list of' };

/** An object with fields: no list, no FormData, no date. */
export function isRecord(input: unknown): input is Bag {
  return isObject(input) && !(Symbol.iterator in input) && isContainer(input);
}

/** Throws where objects and lists are nested deeper than `limit`. It goes level by level, so no depth overflows the stack. */
export function checkDepth(input: unknown, limit: number): void {
  const seen = new Set<unknown>();
  for (let level = [input], depth = 0; level.length; depth++) {
    level = level.filter((value) => isObject(value) && isContainer(value) && !seen.has(value) && seen.add(value));
    if (level.length && depth >= limit) throw tooDeep(limit);
    level = level.flatMap((value) => (value instanceof Set ? [...value] : Object.values(value as Bag)));
  }
}

/** JSON has no dates, so the text of `toJSON` counts as one. With `mayBeLocal`, so does a day, or a time without a zone. */
export function toDate(input: unknown, mayBeLocal?: boolean): unknown {
  const [, day, time = 'T00:00', zone = ''] = (typeof input == 'string' && /^(\d{4}-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/.exec(input)) || [];
  // The parser would take the 30th of February for a day in March.
  const isDay = day && (zone || mayBeLocal) && new Date(day).toJSON()?.startsWith(day);
  const date = isDay ? new Date(day + time + zone) : input;
  return date instanceof Date && !isNaN(+date) ? date : UNFIT;
}

function fits(input: unknown, type: FieldType): boolean {
  if (typeof type == 'object') return 'is' in type && input === type.is;
  if (type == 'number') return Number.isFinite(input);
  return type == 'null' ? input === null : type == 'file' ? input instanceof Blob : typeof input == type;
}

function itemsOf(input: unknown, path: Path): unknown[] | undefined {
  if (!Array.isArray(input) && !(input instanceof Set)) return undefined;
  if ((Array.isArray(input) ? input.length : input.size) > MAX_INDEX + 1) throw tooLong(path);
  return [...input];
}

/** A copy without the keys that lead to a prototype. */
function copyOf(input: unknown, path: Path): unknown {
  // Only an object that holds itself gets this far.
  if (path.length > MAX_DEPTH) throw tooDeep();
  if (Array.isArray(input)) return itemsOf(input, path)!.map((item, index) => (isObject(item) ? copyOf(item, [...path, index]) : item));
  return isRecord(input) ? Object.fromEntries(Object.keys(input).filter(isSafeKey).map((key) => [key, copyOf(input[key], [...path, key])])) : input;
}

function expectedOf(type: FieldType): Expected | never[] {
  if (typeof type == 'string') return type in NAMES ? (type as Expected) : [];
  return 'is' in type ? type : 'tuple' in type ? { items: type.tuple.length } : 'list' in type || 'set' in type ? 'list' : 'object';
}

export function typeMessage(expected: Expected[]): string {
  return say('type', `Expected ${expectedText(expected, NAMES, 'en-GB')}.`, { expected });
}

export const jsonSource: Source<unknown> = {
  _leaf: (input, types) => (types.some((type) => fits(input, type)) ? input : types.includes('date') ? toDate(input) : UNFIT),
  _any: copyOf,
  _items: (input, _, path) => itemsOf(input, path),
  _members: (input) => (isRecord(input) ? new Map(Object.entries(input)) : undefined),
  _missing() {},
  _message: (types) => typeMessage(types.flatMap(expectedOf)),
};
