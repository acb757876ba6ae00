// A plain object in a model counts as the class that its field was declared as.
import type { Declared, ModelClass } from '../model/model-class.js';
import type { Tracked } from '../model/tracked.js';

/** What stands for the class of a list. Other features add their own members to it. */
interface ListType extends ModelClass {
  _item: ModelClass;
}

/** Gives `child` the class that the field `key` of `parent`, or each item of that list, was declared as. */
function adopt({ _type: owner }: Tracked, key: PropertyKey, child: Tracked): void {
  const { _target: target } = child;
  if (child._type && child._type == (owner as ListType)._item) return;
  const isList = Array.isArray(target);
  // An instance knows its class, which may be a subclass of the declared one.
  if (!isList && Object.getPrototypeOf(Object.getPrototypeOf(target) ?? Object.prototype)) return;
  const type = owner!.$nested ? owner!.$nested.get(key)?.() : (owner as ListType)._item;
  if (type && Array.isArray(type) == isList) child._type = Array.isArray(type) ? ({ ...child._type, _item: type[0], $adopt: adopt } as ListType) : type;
}

/** Adds a step to what happens when an object is found in an instance of `type`. */
export function onAdopt(type: ModelClass, step: NonNullable<ModelClass['$adopt']>): void {
  const { $adopt: earlier } = type;
  type.$adopt = (parent, key, child) => {
    earlier?.(parent, key, child);
    step(parent, key, child);
  };
}

/** The fields of a model that hold other models. */
export function nestedModels(type: ModelClass, fields: Record<string, () => Declared | undefined>): void {
  if (!type.$nested) onAdopt(type, adopt);
  type.$nested = new Map([...(type.$nested ?? []), ...Object.entries(fields)]);
}
