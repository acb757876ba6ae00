import { installDeclareChild } from '../hooks.js';
import type { Declared, ModelClass } from './model-class.js';
import type { Tracked } from './reactive.js';

/** Gives `child` the class that the field `key` of `parent`, or each item of that list, was declared as. */
function declare({ _type: owner }: Tracked, key: PropertyKey, child: Tracked): void {
  const type = Array.isArray(owner) ? owner[0] : owner?.$nested?.get(key)?.();
  const { _target: target } = child;
  // An instance knows its class, which may be a subclass of the declared one.
  if (type && target && (Array.isArray(type) ? Array.isArray(target) : !Object.getPrototypeOf(Object.getPrototypeOf(target) ?? Object.prototype))) child._type = type;
}

/** The fields of a model that hold other models. */
export function nestedModels(type: ModelClass, fields: Record<string, () => Declared | undefined>): void {
  type.$nested = new Map([...(type.$nested ?? []), ...Object.entries(fields)]);
  installDeclareChild(declare);
}
