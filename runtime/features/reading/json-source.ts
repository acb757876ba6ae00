// Input for a strict schema: values that have their types already.
import { isContainer } from '../../signals/snapshot.js';
import { type Bag, isObject } from '../../values.js';
import type { FieldType } from './field-types.js';
import { isSafeKey, MAX_DEPTH, MAX_INDEX, type Source, tooDeep, tooLong, UNFIT } from './typed.js';
import type { Path } from '../../model/walk.js';

const NAMES: Record<string, string> = { string: 'text', number: 'a number', bigint: 'a whole number', boolean: 'true or false', date: 'a date', file: 'a file', null: 'null' };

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

/** JSON has no dates, so the text of `toJSON` counts as one. */
function toDate(input: unknown): unknown {
  const isText = typeof input == 'string' && /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.test(input);
  // The parser would take the 30th of February for a day in March.
  const isDay = isText && new Date(input.slice(0, 10)).toJSON()?.startsWith(input.slice(0, 10));
  const date = isDay ? new Date(input) : input;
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

function nameOf(type: FieldType): string | never[] {
  if (typeof type == 'string') return NAMES[type] ?? [];
  return 'is' in type ? JSON.stringify(type.is) : 'tuple' in type ? `a list of ${type.tuple.length}` : 'list' in type || 'set' in type ? 'a list' : 'an object';
}

export const jsonSource: Source<unknown> = {
  _leaf: (input, types) => (types.some((type) => fits(input, type)) ? input : types.includes('date') ? toDate(input) : UNFIT),
  _any: copyOf,
  _items: (input, _, path) => itemsOf(input, path),
  _members: (input) => (isRecord(input) ? new Map(Object.entries(input)) : undefined),
  _missing() {},
  _message: (types) => `Expected ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(new Set(types.flatMap(nameOf)))}.`,
};
