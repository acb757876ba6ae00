import type { Format } from '../features/formatted.js';
import type { EventAttributes, TargetedEvent } from './events.js';
import type { Absent, Renderable, Suggested, TextValue } from './values.js';

// The type of a bound value comes from a sibling attribute, which JSX cannot relate to this one.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type BoundValue = any;

/** The attributes that decide whether, and how often, an element or a component is there. */
export interface FlowAttributes {
  /** Identifies a row of a list, so that its nodes move with it. */
  key?: unknown;
  /** Renders this only while the value is truthy. */
  'n-if'?: unknown;
  /** Renders this when the value is truthy and no sibling before it in the chain was rendered. */
  'n-else-if'?: unknown;
  /** Bare: the last branch after an `n-if`. With a name, beside `n-if`: shows the sibling `<slot>` of that name instead. */
  'n-else'?: true | string;
  /** Repeats the element for each item, and fills each `@@field@@` in it. */
  'n-repeat'?: Iterable<unknown> | Absent;
}

/** The `n-*` attributes of an element, other than its events and its flow. */
export interface DirectiveAttributes<Target extends Element> {
  /** Sets `display: none` while the value is falsy. */
  'n-show'?: unknown;
  /** Sets `display: none` while the value is truthy. */
  'n-hide'?: unknown;
  /** Inlines the fields of the `@Expand` class of that name. */
  'n-expand'?: string;
  /** Inserts raw HTML. Never give it text that a user wrote. */
  'n-html'?: TextValue;
  /** Calls this element's `n-on-*` handlers after the event has been dispatched. */
  'n-async'?: boolean;
  /** Called once, when the element is in the document. A function that it returns runs on removal. */
  'n-ready'?: ((element: Target) => unknown) | string | Absent;

  /** Binds a path (`"address.city"`), a path through a handler (`"value: email"`) or an assignable expression. Bare, it enables `bind()` and `val()`. */
  'n-bind'?: unknown;
  /** Writes the model on `change` instead of on `input`. */
  'n-lazy'?: boolean;
  /** Trims the text before it is written to the model. */
  'n-trim'?: boolean;
  /** Writes a number to the model, or `null`. */
  'n-number'?: boolean;
  /** Writes a `Date` in local time to the model, or `null`. */
  'n-date'?: boolean;
  /** Writes the model after a pause of so many milliseconds. */
  'n-debounce'?: number | `${number}`;
  /** On a file input: adds the chosen files to the list, in place of replacing it. */
  'n-append'?: boolean;
  /** On a button: adds a new row to a list, which is written as for `n-bind`, and focuses its first control. */
  'n-add'?: string | readonly unknown[] | Absent;
  /** On a button: removes a row from its list. Give the row's object, or its place, as in `scope.tags[index]`. */
  'n-remove'?: unknown;
  /** What a ticked checkbox writes to the model. */
  'n-true-value'?: unknown;
  /** What an unticked checkbox writes to the model. */
  'n-false-value'?: unknown;
  /** Tells whether the model's value and a choice's `value` are the same. The default is identity. */
  'n-compare'?: (a: BoundValue, b: BoundValue) => unknown;
  /** The event on which a bound custom element is read. */
  'n-event'?: Suggested<'input' | 'change'>;
  /** Called with the new value before the model is written. Returning `false` refuses it. */
  'n-change'?: ((value: BoundValue, event: TargetedEvent<Target>) => unknown) | string | Absent;
  /** Makes `value` or `checked` controlled: the control goes back to it unless `n-change` changed it. */
  'n-bound'?: boolean;
  /** Shows the first message of a field, once it is touched. */
  'n-error'?: unknown;
  /** Shows the first warning of a field, once it is touched. */
  'n-warning'?: unknown;
  /** After a refused or failed submit, lists the messages as links to their controls, and takes the focus. */
  'n-error-summary'?: boolean | ((path: string) => unknown);
  /** On a form: names each bound control by its path, so that the form posts without JavaScript. */
  'n-names'?: boolean;
  /** Converts between the control's text and the field's value. */
  'n-format'?: Format<BoundValue>;
  /** Takes over the submit of a form, and is called only when the form is valid. */
  'n-submit'?: ((data: FormData, event: TargetedEvent<Target, SubmitEvent>) => unknown) | string | Absent;

  /** The router shows its views here. Bare, it is the default outlet. */
  'n-router-outlet'?: true | string;
  /** The classes that this link has, with `aria-current`, while it leads to the current route. */
  'n-link'?: true | string;
}

/** Every `n-*` attribute of the element `Target`, and `key`. */
export type EnbindAttributes<Target extends Element> = FlowAttributes & DirectiveAttributes<Target> & EventAttributes<Target>;

/** The tags that are instructions to enbind. */
export interface PseudoElements {
  /** A place where the router shows its views. Without a name it is the default outlet. */
  'n-outlet': { name?: string };
  /** Shows its children until the component has loaded. */
  'n-finish': { children?: Renderable };
  /** Shows a bound value as text. */
  'n-bind': { data: unknown };
}
