import { classOf, type ModelClass } from '../model/model-class.js';
import type { Bag } from '../values.js';

/** What stands for the class of a list whose items have rules. */
export interface HeldList extends ModelClass {
  /** The model that has the list, and the list's key in it. */
  _holder?: Bag;
  _key?: string;
}

/** The model that a rule is told of: for an item of a list, the one that has the list. */
export function holderOf(owner: object): Bag {
  return classOf<HeldList>(owner)?._holder ?? (owner as Bag);
}
