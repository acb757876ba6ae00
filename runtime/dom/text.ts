import { isObject } from '../values.js';
import { setChild } from './children.js';

/**
 * `setChild` for the only child of an element in a row, which is most often text. The template has a node for that,
 * because with many rows it counts that no write has to make one or look for it.
 */
export function setText(parent: Node, value: unknown, last: unknown, text: Text): unknown {
  // Unlike the first `last`, so that the node goes if there is nothing to show.
  value ??= null;
  if (typeof value == 'string' || typeof value == 'number') {
    if (value === last) return last;
    text.data = value as string;
    if (last !== undefined && (isObject(last) || text.parentNode != parent)) setChild(parent, text);
    return value;
  }
  return setChild(parent, value, last);
}
