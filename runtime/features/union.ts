// What a `@OneOf` says: which class an object is, by one of its keys.
import type { RuledClass } from '../fields/rule.js';
import type { ModelClass } from '../model/model-class.js';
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

export function classFor(union: Union, tag: unknown): ModelClass {
  const classes = union._classes();
  return !isObject(tag) && Object.hasOwn(classes, tag as string) ? classes[tag as string] : union._none;
}
