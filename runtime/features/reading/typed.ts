// Builds a model from input that nobody has vouched for, field by field as its types say.
import { say } from '../../fields/wording.js';
import { type Bag, entry, isObject } from '../../values.js';
import { classFor, type Union } from '../union.js';
import { choicesOf, type FieldType, type FieldTypes, fieldTypesOf } from './field-types.js';
import type { ModelClass } from '../../model/model-class.js';
import type { SchemaIssue } from './schema.js';
import type { Path } from '../../model/walk.js';

/** In place of a value: the input does not fit, or it leaves the field as it is. */
export const UNFIT = /*#__PURE__*/ Symbol();
export const ABSENT = /*#__PURE__*/ Symbol();

/** How to read one kind of input: JSON, or what a form posts. */
export interface Source<Input> {
  /** `input` as one of `types`, which hold no others; else `UNFIT`, or `ABSENT` for the default. */
  _leaf(input: Input, types: FieldType[], path: Path): unknown;
  /** `input` for a field of no known type. */
  _any(input: Input, path: Path): unknown;
  /** Undefined where `input` is no list, or no object. */
  _items(input: Input, type: { list: FieldType } | { tuple: FieldType[] }, path: Path): Input[] | undefined;
  _members(input: Input): Map<string, Input> | undefined;
  /** What stands for a field that the input lacks. With undefined, it keeps its default. */
  _missing(types: FieldType[], current: unknown): Input | undefined;
  _message(types: FieldType[], path: Path): string;
  /** Gets each object that has been filled, to add the members that its types do not name. */
  _rest?(target: Bag, types: FieldTypes, members: Map<string, Input>, path: Path): void;
}

type Trial = [value: unknown, issues: SchemaIssue[], path: Path];

export interface Typing<Input> {
  _source: Source<Input>;
  _issues: SchemaIssue[];
  /** The instances that have been made. */
  _models: Set<unknown>;
  /** What an input has given as a class of a union. Without it, unions within unions would take exponential time. */
  _trials: Map<Input, Map<unknown, Trial>>;
}

export const MAX_DEPTH = 100;
export const MAX_INDEX = 100_000;

export const INVALID = 'This value is not valid.';
export const REQUIRED = 'This field is required.';

function isLeaf(type: FieldType): boolean {
  return typeof type == 'string' || 'is' in type;
}

/** Whether `key` may be written. A name such as `constructor` or `toString` is nobody's field. */
export function isSafeKey(key: string): boolean {
  return !(key in Object.prototype) && key != 'prototype';
}

/** Stands in for input that does not fit where there is no default, so that rules and renders meet the type that they expect. */
export function blankOf(type: FieldType): unknown {
  const choices = choicesOf(type);
  const [first] = choices;
  if (choices.includes('undefined')) return undefined;
  if (choices.includes('null')) return null;
  if (typeof first != 'object') return first == 'string' ? '' : first == 'boolean' ? false : null;
  if ('type' in first) return new first.type();
  if ('union' in first) return new (Object.values(first.union._classes())[0])();
  if ('fields' in first) return Object.fromEntries(Object.entries(first.fields).flatMap(([key, each]) => (each == 'never' ? [] : [[key, blankOf(each)]])));
  return 'tuple' in first ? first.tuple.map(blankOf) : 'list' in first ? [] : 'set' in first ? new Set() : 'record' in first ? {} : null;
}

export function fillFields<Input>(typing: Typing<Input>, target: Bag, types: FieldTypes, members: Map<string, Input>, path: Path): Bag {
  for (const [key, type] of Object.entries(types)) {
    if (type == 'never' || key == '__proto__') continue;
    const at = [...path, key];
    try {
      const choices = choicesOf(type);
      const current = target[key];
      const input = members.get(key) === undefined ? typing._source._missing(choices, current) : members.get(key);
      const value = input === undefined ? ABSENT : convert(typing, type, input, at, current);
      const isNeeded = value === ABSENT && current === undefined && !choices.includes('undefined') && !choices.includes('any');
      if (isNeeded) typing._issues.push({ message: REQUIRED, path: at });
      if (value !== ABSENT && value !== UNFIT) Reflect.set(target, key, value);
      else if (current === undefined && (isNeeded || value === UNFIT)) Reflect.set(target, key, blankOf(type));
    } catch (error) {
      if (error instanceof LimitError) throw error;
      // A setter has refused the value. What it says is not meant for the sender.
      typing._issues.push({ message: INVALID, path: at });
    }
  }
  typing._source._rest?.(target, types, members, path);
  return target;
}

/** An object of a `@OneOf`. Without its key, it is of the default's class. */
function convertMember<Input>(typing: Typing<Input>, union: Union, members: Map<string, Input>, path: Path, current: unknown): Bag {
  const { _key: key } = union;
  const at = [...path, key];
  const given = members.get(key);
  const tag = given == null ? (current as Bag | undefined)?.[key] : typing._source._any(given, at);
  const type = classFor(union, tag);
  const target = new type() as Bag;
  typing._models.add(target);
  if (type != union._none) return fillFields(typing, target, fieldTypesOf(type, target), members, path);
  typing._issues.push({ message: typing._source._message(Object.keys(union._classes()).map((is) => ({ is })), at), path: at });
  return Object.assign(target, { [key]: typeof tag == 'string' ? tag : '' });
}

/** `input` as a list or an object of `type`, or undefined where it is not even that. */
function convertInner<Input>(typing: Typing<Input>, type: Exclude<FieldType, string>, input: Input, path: Path, current: unknown): unknown {
  const { _source: source } = typing;
  const part = (inner: FieldType, item: Input, key: string | number): unknown => {
    const value = convert(typing, inner, item, [...path, key]);
    return value === UNFIT || value === ABSENT ? blankOf(inner) : value;
  };
  if ('list' in type || 'set' in type) {
    const item = 'list' in type ? type.list : type.set;
    const items = source._items(input, { list: item }, path)?.map((each, index) => part(item, each, index));
    return items && 'set' in type ? new Set(items) : items;
  }
  if ('tuple' in type) {
    const items = source._items(input, type, path);
    return items?.length == type.tuple.length ? items.map((each, index) => part(type.tuple[index], each, index)) : undefined;
  }
  const members = source._members(input);
  if (!members) return undefined;
  if ('union' in type) return convertMember(typing, type.union, members, path, current);
  if ('record' in type) return Object.fromEntries([...members].filter(([key]) => isSafeKey(key)).map(([key, each]) => [key, part(type.record, each, key)]));
  const isPlain = isObject(current) && Object.getPrototypeOf(current) == Object.prototype;
  // The compiler has only described a class from another file, but a default that is an instance knows it.
  const made = (type as { type?: ModelClass }).type ?? (isObject(current) && !isPlain && !Array.isArray(current) ? (current.constructor as ModelClass) : undefined);
  // A copy, because a default may be a constant that all instances share.
  const target = made ? Object.assign(new made() as Bag, current instanceof made && current) : { ...(isPlain && current) };
  if (made) typing._models.add(target);
  return fillFields(typing, target, 'fields' in type ? type.fields : fieldTypesOf(made!, target), members, path);
}

/** `input` as one of the shapes of a union, with the issues that this would give. */
function tryShape<Input>(typing: Typing<Input>, shape: Exclude<FieldType, string>, input: Input, path: Path): Trial {
  const trials = entry(typing._trials, input, () => new Map());
  const key = 'type' in shape ? shape.type : shape;
  const last: Trial | undefined = trials.get(key);
  if (last && JSON.stringify(last[2]) == JSON.stringify(path)) return last;
  const issues: SchemaIssue[] = [];
  const trial: Trial = [convertInner({ ...typing, _issues: issues }, shape, input, path, undefined), issues, path];
  trials.set(key, trial);
  return trial;
}

/** How far a shape is from the input. A constant that does not fit, as in `kind: 'card'`, outweighs all else. */
function distanceOf([value, issues, path]: Trial, shape: Exclude<FieldType, string>): number {
  if (!issues.length) return 0;
  const types = 'fields' in shape ? shape.fields : 'type' in shape ? fieldTypesOf(shape.type, value as Bag) : {};
  const isTag = (type?: FieldType): boolean => typeof type == 'object' && 'is' in type;
  return issues.length + (issues.some((issue) => isTag(types[issue.path[path.length]])) ? 1e9 : 0);
}

/** `input` as a value of `type`. Gives `UNFIT`, and notes an issue, where it is none. */
export function convert<Input>(typing: Typing<Input>, type: FieldType, input: Input, path: Path, current?: unknown): unknown {
  const { _source: source } = typing;
  if (path.length > MAX_DEPTH) throw tooDeep();
  const choices = choicesOf(type);
  const isAny = choices.includes('any') || choices.includes('model');
  const leaf = isAny ? source._any(input, path) : source._leaf(input, choices.filter(isLeaf), path);
  if (leaf !== UNFIT) return leaf;

  const shapes = choices.filter((each) => !isAny && !isLeaf(each)) as Exclude<FieldType, string>[];
  const only = shapes.length == 1 && convertInner(typing, shapes[0], input, path, current);
  if (only) return only;

  // Of several shapes, the nearest is the one that was meant.
  let best: Trial | undefined;
  let least = Infinity;
  for (const shape of shapes.length > 1 ? shapes : []) {
    const trial = tryShape(typing, shape, input, path);
    const distance = trial[0] ? distanceOf(trial, shape) : Infinity;
    if (distance < least) [best, least] = [trial, distance];
  }
  for (const issue of best?.[1] ?? [{ message: source._message(choices, path), path }]) typing._issues.push(issue);
  return best ? best[0] : UNFIT;
}

/** Ends the reading of input that is over a limit. It becomes the only issue. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly path: Path,
  ) {
    super(message);
  }
}

export function tooDeep(limit = MAX_DEPTH): LimitError {
  return new LimitError(say('tooDeep', `The data is nested deeper than the limit of ${limit.toLocaleString('en')}.`, { limit }), []);
}

export function tooLong(path: Path): LimitError {
  return new LimitError(say('tooLong', 'A list index is over the limit of 100,000.', { limit: MAX_INDEX }), path);
}
