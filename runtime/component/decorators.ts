// The compiler erases these decorators. What it emits in their place is in the file of each feature.
import { type ClassMarker, type FieldMarker, uncompiled } from '../decorator.js';
import type { ExtraStyles } from './parent-styles.js';
import type { ServiceType } from './services.js';

/** Names a component's tag. `GlobalProvider.bootstrap` or `GlobalProvider.register` defines the element. */
export const CustomElement: (tag: string) => ClassMarker = uncompiled;

/** Declares props: each key is in `data`, is a property of the element and is an observed attribute. */
export const Properties: <Data extends object>(defaults: Partial<Data>) => ClassMarker = uncompiled;

/** Documents the events that a component sends with `dispatch`. */
export const Events: (names: readonly string[]) => ClassMarker = uncompiled;

/** Renders into a shadow root: an open one, or a closed one with `false`. */
export const ShadowDOM: (open?: boolean) => ClassMarker = uncompiled;

/** CSS for the component's own content and, as `:host`, for its element. The text has to be known at build time. */
export const Styles: (css: string) => ClassMarker = uncompiled;

/** Like `@Styles`, from a CSS file that is read at build time. The path starts at the folder of the source file. */
export const StyleUrl: (path: string) => ClassMarker = uncompiled;

/** Applies the page's style sheets, and then `styles`, inside the component's shadow root. */
export const UseParentStyles: (styles?: ExtraStyles) => ClassMarker = uncompiled;

/** Makes a field a live lookup in the rendered content: the first match, or with `many` a `QueryList`. */
export const Select: (selector: string, many?: boolean) => FieldMarker = uncompiled;

/** Provides `services(name)`: one instance of `type` for all components, or with `singleton` the given instance. */
export const InjectService: {
  (name: string, type: ServiceType<unknown>, singleton?: boolean): ClassMarker;
  (name: string, instance: unknown, singleton: true): ClassMarker;
} = uncompiled;

/** Makes a field the one instance of `type`. With `singleton` it is `type.instance`, or else the given instance. */
export const Inject: {
  (type: ServiceType<unknown>, singleton?: boolean): FieldMarker;
  (instance: unknown, singleton: true): FieldMarker;
} = uncompiled;

/** Makes a component a control of native forms, which submit, reset, disable and validate its `value` prop. */
export const FormControl: () => ClassMarker = uncompiled;

/** Names the elements that get an instance of this `BaseDirective`. List the class in `bootstrap({ directives })`. */
export const Directive: (selector: string) => ClassMarker = uncompiled;

/** Calls `cleanUp` with the field's value whenever the component leaves the document. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- A decorator cannot infer the type of its field.
export const Dispose: <Value = any>(cleanUp: (value: Value) => unknown) => FieldMarker = uncompiled;

/** Makes a component a customised built-in element, used as `<button is="its-tag">`. */
export const Extends: (tag: string) => ClassMarker = uncompiled;

/** Names a class whose fields `n-expand="name"` inlines as attributes. */
export const Expand: (name: string) => ClassMarker = uncompiled;
