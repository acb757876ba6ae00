// What a `@OneOf` says: which class an object is, by one of its keys.
import type { RuledClass } from '../fields/rule.js';
import type { ModelClass } from '../model/model-class.js';
import type { Tracked } from '../model/tracked.js';
import { isObject } from '../values.js';

export interface Union {
  _key: string;
  /** A function, as a class may hold objects of its own kind. */
  _classes(): Record<string, ModelClass>;
  /** The class of an object whose key names none. It has one rule, which that key fails. */
  _none: ModelClass;
}

export interface UnionClass extends RuledClass {
  $unions?: Map<PropertyKey, Union>;
}

/** The record of an object that a `@OneOf` holds. */
export interface Member extends Tracked {
  _tagKey?: string;
}

export function classFor(union: Union, tag: unknown): ModelClass {
  const classes = union._classes();
  return !isObject(tag) && Object.hasOwn(classes, tag as string) ? classes[tag as string] : union._none;
}
