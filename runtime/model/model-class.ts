import { records } from '../signals/records.js';
import type { Tracked } from './tracked.js';

/** A model class, with what its erased decorators have left on it. Subclasses inherit all of it. */
export interface ModelClass {
  new (...args: never[]): object;
  prototype: object;
  /** From a field to its hints, each with the arguments of its decorator. */
  $hints?: Map<string, Record<string, unknown[]>>;
  /** The declared classes of fields that hold models; in brackets for a list of them. */
  $nested?: Map<PropertyKey, () => Declared | undefined>;
  /** Hears that `child` was found under `key` of one of its instances. */
  $adopt?(parent: Tracked, key: PropertyKey, child: Tracked): void;
  $translate?(key: PropertyKey, text: string): string | undefined;
}

export type Declared = ModelClass | [ModelClass];

/** The class of `object`; for a plain one in a view model, the class that it was declared as. */
export function classOf<Type extends ModelClass = ModelClass>(object: object): Type | undefined {
  return (records.get(object) as Tracked | undefined)?._type ?? Object.getPrototypeOf(object)?.constructor;
}

export function translate(type: ModelClass | undefined, key: PropertyKey, text: string): string {
  return type?.$translate?.(key, text) ?? text;
}
