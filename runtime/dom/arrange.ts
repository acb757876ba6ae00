import { isObject } from '../values.js';
import { type Arrange, firstAfter } from './children.js';
import { reorder } from './reorder.js';

/** How an app with keyed lists writes a range. Most values in its rows are text, which takes the shortest way. */
export const arrangeQuickly: Arrange = (parent, value, start, end, last) => {
  if (typeof value == 'string' || typeof value == 'number') {
    const first = firstAfter(parent, start);
    if (!first && !start) return void (parent.textContent = value as string);
    if (!isObject(last) && first instanceof Text && first != end && first.nextSibling == end) {
      if (first.data != '' + value) first.data = value as string;
      return;
    }
  }
  reorder(parent, value, start, end);
};
