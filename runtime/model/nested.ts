import { classOf, declaredTypes, type ModelClass } from './model-class.js';
import { setOnChild } from './reactive.js';

/** The class that the field `key` of `parent`, or each item of that list, was declared as. */
function declare(parent: object, key: PropertyKey, child: object): void {
  const owner = declaredTypes.get(parent);
  const type = Array.isArray(owner) ? owner[0] : classOf(parent)?.$nested?.get(key)?.();
  // An instance knows its class, which may be a subclass of the declared one.
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(child) ?? Object.prototype);
  if (type && (Array.isArray(type) ? Array.isArray(child) : isPlain)) declaredTypes.set(child, type);
}

/** The fields of a model that hold other models. */
export function nestedModels(type: ModelClass, fields: Record<string, () => ModelClass | [ModelClass]>): void {
  type.$nested = new Map([...(type.$nested ?? []), ...Object.entries(fields)]);
  setOnChild(declare);
}
