/* eslint-disable @typescript-eslint/no-namespace -- TypeScript finds JSX types only in a namespace. */
import { uncompiled } from '../decorator.js';
import type { JSX as Types } from '../jsx/namespace.js';
import type { Renderable } from '../jsx/values.js';

interface Factory {
  /** Throws: the compiler replaces JSX, and leaves no call of this. */
  createElement(type: Types.ElementType | null, props?: object | null, ...children: unknown[]): Types.Element;
  /** `null`, as in nyaf. Its type is a function's because TypeScript checks `<>` as a call of it. */
  Fragment: (props: { children?: Renderable }) => Types.Element;
}

/** nyaf's JSX factory. It is here so that nyaf's import line and its tsconfig keep compiling. */
const JSX: Factory = { createElement: uncompiled, Fragment: null as never };

declare namespace JSX {
  /** Where TypeScript looks for the types under `"reactNamespace": "JSX"`. */
  export namespace JSX {
    type Element = Types.Element;
    type ElementType = Types.ElementType;
    type ElementClass = Types.ElementClass;
    type ElementAttributesProperty = Types.ElementAttributesProperty;
    type ElementChildrenAttribute = Types.ElementChildrenAttribute;
    type IntrinsicAttributes = Types.IntrinsicAttributes;
    type LibraryManagedAttributes<Component, Props> = Types.LibraryManagedAttributes<Component, Props>;
    type IntrinsicElements = Types.IntrinsicElements;
  }
  /** What a JSX expression gives. */
  export type Element = Types.Element;
  /** The attributes of each tag. */
  export type IntrinsicElements = Types.IntrinsicElements;
}

declare global {
  interface Window {
    /** Where nyaf apps put the factory. It is `any` so as not to clash with an app's own declaration. */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    JSX: any;
  }
}

export default JSX;
