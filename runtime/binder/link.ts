// What every binding is made of: an element, a control for its kind, and the compiled way to its field.
import type { Host } from '../component/host.js';
import type { Kept } from './kept.js';
import { models } from '../hooks.js';
import { type Job, schedule } from '../signals/scheduler.js';
import { track } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';

/** A symbol, because on a form any name may be that of a control. */
export const LINKS = /*#__PURE__*/ Symbol();

/** Whatever is bound. Each control knows which of these members its element really has. */
export interface BoundElement extends HTMLInputElement {
  [LINKS]?: Link[];
}

/** How a binding reaches its field. The compiler writes one for each path and each expression. */
export interface Access {
  /** The path, where it is fixed. Otherwise each render brings it. */
  keys?: PropertyKey[];
  read(owner: Bag | undefined, key: PropertyKey): unknown;
  write(owner: Bag, value: unknown, key: PropertyKey): void;
  /** For a path of several steps: the object that holds the field. */
  find?(root: Bag, keys: PropertyKey[]): Bag | undefined;
  /** Fills in the steps that are nullish. */
  make?(root: Bag, keys: PropertyKey[]): void;
}

/** How one kind of element shows a value, and how it gives one back. */
export interface Control {
  /** Its name for `excludeHandlers`. A control without one cannot be replaced by a handler that `matches`. */
  _name?: string;
  /** Shows the model's value. It also runs when that has not changed, so it writes only what has. */
  _write(link: Link, value: unknown): void;
  /** The value that the element means, or `current` where it means no change. A one-way control has none. */
  _read?(link: Link, current: unknown): unknown;
  /** What tells whether the element has changed in silence, where that is not simply its `value`. */
  _peek?(link: Link): unknown;
  /** Converts text, for `n-trim` and `n-number`. */
  _parse?(value: unknown): unknown;
  /** `n-change` */
  _allow?(link: Link, value: unknown, event?: Event): unknown;
  /** Takes the element's events in place of `commit`. */
  _listen?(link: Link, event: Event): void;
  /** Hands over the text that it holds back. */
  _flush?(link: Link): void;
  /** Drops what it remembers of the user's edits, for a reset. */
  _forget?(link: Link): void;
  /** Changes the model's collection in place, and gives what to assign. */
  _merge?(current: unknown, next: unknown): unknown;
  /** A copy of a value that `_merge` would change. */
  _copy?(value: unknown): unknown;
  /** For a control that is only known at run time: the one that the element needs now. */
  _pick?(element: BoundElement): Control;
  /** Where the `aria-*` attributes go, if not simply to the bound element. `clear` takes earlier ones away. */
  _marks?(link: Link, clear: (marks: Marks) => void): Marks | undefined;
  /** Whether it is `n-error`, which makes its field count in a form even without a control. */
  _isMessage?: boolean;
  _stop?(link: Link): void;
}

/** One element, tied to one field. As a job, it brings the element up to date. */
export interface Link extends Job, Kept, EventListenerObject {
  el: BoundElement;
  _control: Control;
  _access: Access;
  _keys: PropertyKey[];
  /** The component that the field belongs to. */
  _host?: Host;
  /** The object of `n-bind={object.field}`; undefined for a path of the host's view model or data. */
  _target?: Bag;
  /** The object that holds the field, as of the last update, and what the field held when it was first shown. */
  _owner?: Bag;
  _initial?: unknown;
  /** What was last shown, as its control describes it. */
  _shown?: unknown;
  /** What the element held when element and model last agreed. */
  _seen?: unknown;
  /** What validation has last written for it. */
  _state?: unknown;
  /** The type of the last event that it was given. */
  _lastEvent?: string;
}

/** An element that carries a field's state, with what has last been written to it. */
export interface Marks {
  el: Element;
  _required?: boolean;
  _invalid?: string | false;
  _described?: string;
  /** Whether `aria-required` is not allowed on it. */
  _hasNoRole?: boolean;
  /** Takes `aria-describedby` in its place. */
  _describer?: Element;
  _onDescribed?(): void;
}

/** What the checks of one field say. */
export interface Verdict {
  _errors: string[];
  _isPending: boolean;
}

/** Stands for a state of the element that nobody knows, and so differs from every real one. */
export const UNKNOWN = {};

/** Whether the user can change the field through it. */
export function isControl({ _control: control, el }: Link): boolean {
  return !!control._read && (control._pick?.(el) ?? control)._name != 'element';
}

export function keyOf(link: Link): PropertyKey {
  return link._keys.at(-1)!;
}

/** Where the path starts. Data is read without its proxy: a write there would ask for a render that may not be needed. */
export function rootOf({ _target: target, _host: host }: Link): Bag {
  return target ?? (models && host!._model?.scope) ?? host!._values;
}

export function ownerOf(link: Link): Bag | undefined {
  const { find } = link._access;
  return find ? find(rootOf(link), link._keys) : rootOf(link);
}

/** Follows `key` of an object that does not announce its changes itself, so that other bindings' writes are heard. */
export function trackPlain(owner: unknown, key: PropertyKey): void {
  if (isObject(owner) && !models?._isTracked(owner)) track(owner, key);
}

export function valueOf(link: Link, owner = ownerOf(link)): unknown {
  trackPlain(owner, keyOf(link));
  return link._access.read(owner, keyOf(link));
}

/** Whether `token` is not what was shown last. While it is, the element is the user's, and is left alone. */
export function isNew(link: Link, token: unknown): boolean {
  return !Object.is(link._shown, (link._shown = token));
}

export function peek(link: Link): unknown {
  return link._control._peek ? link._control._peek(link) : link.el.value;
}

export function peekChecked({ el }: Link): boolean {
  return el.checked;
}

/** Has the element checked against the model, even if the model has not changed. */
export function recheck(link: Link): void {
  link._shown = UNKNOWN;
  link._seen = peek(link);
  schedule(link);
}
