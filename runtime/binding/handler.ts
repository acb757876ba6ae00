// What a user's binding handler is.

/** What a handler gets: one element and the field that it is bound to. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface Binding<Value = any, Target extends Element = any> {
  readonly el: Target;
  /** The bound path, with dots. */
  readonly prop: string;
  /** The field's value. Assigning it writes the model, as an edit of the user's. */
  value: Value;
  /** The value before the present one. */
  readonly oldValue: Value | undefined;
  /** For the handler to keep things of this binding in. */
  readonly cache: HandlerCache;
  /** For all handlers of one component. */
  readonly sharedCache: HandlerCache;
  /** The touched, pristine and dirty flags of the view model's fields. */
  readonly state: Record<string, { touched: boolean; pristine: boolean; dirty: boolean }> | undefined;
  /** Has the handler react now. */
  bind(property?: string): void;
}

/** An object that handlers may keep anything in. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type HandlerCache = Record<PropertyKey, any>;

/** Ties a field to an element in a way of its own. */
export interface IBindingHandler {
  /** Shows `binding.value`: at the start, and after each change. `property` is the target that nyaf's forms name. */
  react(binding: Binding, property?: string): void;
  /** Called once, before the first `react`. A handler that has it adds its own listeners. */
  bind?(binding: Binding): void;
  /** Writes `binding.value`. Without `bind`, it is called on the element's `input` and `change` events. */
  listener?(binding: Binding, event: Event): void;
  /** Called when the element is no longer rendered. If it comes back, `bind` is called again. */
  dispose?(binding: Binding): void;
  /** Whether this handler takes an `n-bind` on `element` that names no handler. */
  matches?(element: Element): boolean;
}
