// @nyaf/forms: the typed binding forms, which the compiler resolves, and the types around them.
import type { IBindingHandler } from '../binding/handler.js';
import { type ClassMarker, uncompiled } from '../decorator.js';
import type { ModelBinder } from '../form/model-binder.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- The result stands in an attribute of any type, and nyaf's type arguments are optional. */
type Selector<Model> = ((model: Model) => unknown) | (keyof Model & string);
type HandlerName = (new () => IBindingHandler) | string | null;

/** As the value of `n-bind`: binds the selected field to the element's property `target`. */
export const to: <Model = any, Target = any>(selector: Selector<Model>, target: Selector<Target>, handler?: HandlerName, hint?: string, options?: unknown) => any = uncompiled;

/** As the value of an attribute: binds the selected field, or one of its hints, to the property of that name. */
export const bind: <Model = any>(selector: Selector<Model>, handler?: HandlerName, hint?: string, options?: unknown) => any = uncompiled;

/** As the value of an attribute: gives the handler whether the selected field passes `validator`. By default that hides the element. */
export const val: <Model = any>(selector: Selector<Model>, validator: { internal: string }, handler?: HandlerName) => any = uncompiled;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** A component with a view model. */
export interface IModel<Model extends object> {
  model: ModelBinder<Model>;
}

/** One entry of `@ViewUpdates`. */
export interface ViewUpdate<Model = Record<string, unknown>> {
  /** Finds the elements, inside the component. */
  selector: string;
  /** Their property. */
  target: string;
  /** The field of the view model. */
  property: keyof Model & string;
  /** Writes the property in place of a plain assignment. */
  binder?: IBindingHandler | (new () => IBindingHandler);
}

/** Keeps a property of the elements that match a selector equal to a field of the view model. */
export const ViewUpdates: <Model = Record<string, unknown>>(updates: ViewUpdate<Model>[]) => ClassMarker = uncompiled;
