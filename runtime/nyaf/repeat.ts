// Inside an element with `n-repeat` the compiler replaces these calls with the value that they select.
import { uncompiled } from '../decorator.js';

/** The options of `of`. */
export interface NameofOptions {
  /** Takes only the last name of a path such as `item.address.city`. */
  lastProp?: boolean;
}

/** Inside `n-repeat`: a field of the current item. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Nothing ties the call to the type of the list.
export const of: <Item = any>(selector: (item: Item) => unknown, options?: NameofOptions) => string = uncompiled;

/** Inside `n-repeat`: a field of the current item. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Nothing ties the call to the type of the list.
export const select: <Item = any>(selector: (item: Item) => unknown) => string = uncompiled;
