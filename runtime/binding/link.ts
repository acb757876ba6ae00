// What every binding is made of: an element, a control for its kind, and the way to its field.
import type { Host } from '../component/host.js';
import { type Job, schedule } from '../signals/scheduler.js';
import type { Snapshot } from '../signals/snapshot.js';
import type { Bag } from '../values.js';
import type { Kept } from './kept.js';

/** A symbol, because on a form any name may be that of a control. */
export const LINKS = /*#__PURE__*/ Symbol();

/** Whatever is bound. Each control knows which of these members its element really has. */
export interface BoundElement extends HTMLInputElement {
  [LINKS]?: Link[];
}

/** How one element shows a value, and how it gives one back. */
export interface Behaviour {
  /** Shows the model's value. It also runs when that has not changed, so it writes only what has. */
  _write(value: unknown): void;
  /** The value that the element means, or `current` where it means no other. A one-way control has none. */
  _read?(current: unknown): unknown;
  /** What tells whether the element has changed in silence, where that is not simply its `value`. */
  _peek?(): unknown;
  /** Takes the element's events in place of `commit`. */
  _listen?(link: Link, event: Event): void;
  /** Hands over the text that it holds back. */
  _flush?(): void;
  /** Drops what it remembers of the user's edits, for a reset. */
  _forget?(): void;
  /** Changes the model's collection in place, and gives what to assign. */
  _merge?(current: unknown, next: unknown): unknown;
  /** What to write for `value`, given what the field held when it was saved. Without it, `undone` says. */
  _undo?(link: Link, value: unknown, saved: unknown, contents: Snapshot): unknown;
  /** What stands for the field's object while that is missing. */
  _standIn?(): Bag | undefined;
  /** Where the `aria-*` attributes go, if not simply to the bound element. `clear` takes earlier ones away. */
  _marks?(clear: (marks: Marks) => void): Marks | undefined;
  /** Whether it has `_read` only in case its element becomes a control. */
  _isInert?(): boolean;
  /** Whether it holds back text that a check should wait for. */
  _isWaiting?(): boolean;
  /** Set where no handler may take its place. */
  _isFixed?: boolean;
  _stop?(): void;
}

/** A kind of element. A modifier, such as `n-lazy`, takes a control and gives another. */
export type Control = (link: Link) => Behaviour;

/** What rules and view models add to the bindings of an object's fields. The object or its class brings it along. */
export interface Companion {
  /** Shows the field's state on the control. */
  _mark(link: Link): void;
  /** Hears of the link's events. For a reset, it tells whether it has restored the value itself. */
  _hear(link: Link, event: Event): unknown;
  /** Writes a value of the user's. */
  _edit(link: Link, value: unknown): void;
}

/** One element, tied to one field. As a job, it brings the element up to date. */
export interface Link extends Job, Kept, EventListenerObject {
  el: BoundElement;
  _control: Behaviour;
  _keys: PropertyKey[];
  /** The component that the field belongs to. */
  _host?: Host;
  /** The object of `n-bind={object.field}`; undefined for a path of the host's view model or data. */
  _target?: Bag;
  /** The object that holds the field, as of the last update, and what the field held when it was first shown. */
  _owner?: Bag;
  _initial?: unknown;
  _companion?: Companion;
  /** What was last shown, as its control describes it. */
  _shown?: unknown;
  /** What the element held when element and model last agreed. */
  _seen?: unknown;
  /** The type of the last event that it was given. */
  _lastEvent?: string;
  /** Whether the user is composing text in it with an input method. */
  _isComposing?: boolean;
  /** Converts text, for `n-trim` and `n-number`. */
  _parse?(value: unknown): unknown;
  /** `n-change` */
  _allow?(value: unknown, event?: Event): unknown;
  /** Compiled code assigns these: `n-compare`, `n-true-value`, `n-false-value`, `n-debounce` and `n-format`. */
  compare?(a: unknown, b: unknown): unknown;
  trueValue?: unknown;
  falseValue?: unknown;
  delay?: number;
  format?: unknown;
}

/** An element that carries a field's state, with what has last been written to it. */
export interface Marks {
  el: Element;
  _required?: boolean;
  _invalid?: string;
  _described?: string;
  /** Takes `aria-required` in its place; `null` where nothing may. */
  _requirer?: Element | null;
  /** Takes `aria-describedby` in its place. */
  _describer?: Element;
  _onDescribed?(): void;
}

/** Stands for a state of the element that nobody knows, and so differs from every real one. */
export const UNKNOWN = {};

export function linksOf(elements: Iterable<EventTarget | null>): Link[] {
  return [...elements].flatMap((element) => (element as BoundElement)[LINKS] ?? []);
}

/** Whether the user can change the field through it. */
export function isControl({ _control: control }: Link): boolean {
  return !!control._read && !control._isInert?.();
}

export function keyOf(link: Link): PropertyKey {
  return link._keys.at(-1)!;
}

/** The object that holds the field now. With `makes`, steps that are nullish are filled in. */
export function ownerOf({ _target: target, _host: host, _keys: keys }: Link, makes?: boolean): Bag | undefined {
  // Data is read without its proxy: a write there would ask for a render that may not be needed.
  let owner = target ?? host!._model?.scope ?? host!._values;
  for (let index = 0; index < keys.length - 1; index++) owner = (makes ? (owner[keys[index]] ??= {}) : owner?.[keys[index]]) as Bag;
  return owner;
}

export function valueOf(link: Link): unknown {
  return ownerOf(link)?.[keyOf(link)];
}

/** Applies `n-trim` and `n-number`. */
export function parse(link: Link, value: unknown): unknown {
  return link._parse ? link._parse(value) : value;
}

/** Whether `token` is not what was shown last. While it is, the element is the user's, and is left alone. */
export function isNew(link: Link, token: unknown): boolean {
  return !Object.is(link._shown, (link._shown = token));
}

export function peek({ _control: control, el }: Link): unknown {
  return control._peek ? control._peek() : el.value;
}

/** Has the element checked against the model, even if the model has not changed. */
export function recheck(link: Link): void {
  link._shown = UNKNOWN;
  link._seen = peek(link);
  schedule(link);
}
