import { HOST, type HostedElement } from './host.js';
import type { ComponentClass } from './statics.js';

/** All matches of a `@Select`, as they were when the field was read. */
export interface QueryList<Item = HTMLElement> extends Iterable<Item> {
  readonly length: number;
  readonly first: Item;
  readonly last: Item;
  readonly items: Item[];
}

/** `@Select`. */
export function select(type: ComponentClass, key: PropertyKey, selector: string, many?: boolean): void {
  Object.defineProperty(type.prototype, key, {
    get(this: HostedElement): QueryList<Element> | Element | null {
      const root = this[HOST]._root;
      if (!many) return root.querySelector(selector);
      const items = [...root.querySelectorAll(selector)];
      return { length: items.length, first: items[0], last: items.at(-1)!, items, [Symbol.iterator]: () => items.values() };
    },
  });
}
