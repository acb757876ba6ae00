import { server } from '../platform.js';
import type { Bag } from '../values.js';
import { BaseComponent } from './base-component.js';

/** On a customised built-in: a prototype that inherits from the base class that it was declared with. */
const DECLARED = /*#__PURE__*/ Symbol();

type ElementClass = typeof HTMLElement & { $native?: typeof HTMLElement };

/** Lets each component class choose the element constructor that its chain of `super()` calls ends in. */
function openBaseComponent(): void {
  if (Object.hasOwn(BaseComponent, Symbol.hasInstance)) return;
  Object.setPrototypeOf(
    BaseComponent,
    new Proxy(HTMLElement, { construct: (plain, _, type) => Reflect.construct((type as ElementClass).$native ?? plain, [], type) }),
  );
  Object.defineProperty(BaseComponent, Symbol.hasInstance, {
    value(this: ElementClass, value?: Bag): boolean {
      return [value, value?.[DECLARED]].some((each) => Object.prototype.isPrototypeOf.call(this.prototype, each!));
    },
  });
}

/** `@Extends`: a base class with the members of `base` on top of the element class of `tag`. */
export function builtIn<Base extends abstract new () => HTMLElement>(base: Base, tag: string): Base {
  const type = Object.assign(class extends (base as unknown as ElementClass) {}, { extends: tag });
  if (server || !globalThis.document) return type as unknown as Base;
  openBaseComponent();
  const native = document.createElement(tag).constructor;
  // An object has one chain of prototypes and this needs two. A copy would miss members that features add later.
  const ownerOf = (key: PropertyKey): object => {
    for (let owner = base.prototype; owner != HTMLElement.prototype; owner = Object.getPrototypeOf(owner)) {
      if (Object.hasOwn(owner, key)) return owner;
    }
    return native.prototype;
  };
  (type.prototype as unknown as Bag)[DECLARED] = Object.create(base.prototype);
  Object.setPrototypeOf(
    type.prototype,
    new Proxy(Object.create(native.prototype), {
      has: (_, key) => key in ownerOf(key),
      get: (_, key, element) => Reflect.get(ownerOf(key), key, element),
      set: (_, key, value, element) => Reflect.set(ownerOf(key), key, value, element),
    }),
  );
  return Object.assign(type, { $native: native }) as unknown as Base;
}
