import { attempt } from '../errors.js';
import { type BoundElement, commit, type Link, recheck, shownBy, validation, write } from './binding.js';

/** A link's listener. `input` and `change` come from its element, and the others from `onRootEvent`. */
export function handleEvent(this: Link, event: Event): void {
  const { type } = event;
  const { _control: control } = this;
  if (type == 'reset') {
    this._pending = this._seeded = false;
    if (!validation?._reset(this, event) && control._read && this._parent) write(this, control._copy?.(this._initial) ?? this._initial);
    return recheck(this);
  }
  if (type == 'compositionstart') return void (this._composing = true);
  if (type == 'compositionend' || type == 'blur') this._composing = false;

  // A change that follows an input says nothing new. At any other time, autofill may have set the value in silence.
  const isNews = type == 'input' || type == 'compositionend' || (type == 'change' && !this._afterInput) || this._pending || shownBy(this) !== this._seen;
  this._afterInput = type == 'input';
  if (isNews && control._read) (control._listen ?? commit)(this, event);
  validation?._notice(this, type);
}

export function deliver(elements: Iterable<EventTarget | null>, event: Event): void {
  for (const element of elements) for (const link of (element as BoundElement).$bindings ?? []) attempt(() => link.handleEvent(event));
}

/** The controls of a form, and its other bound elements. */
export function membersOf(form: Element): Set<Element> {
  // A control named `elements` would hide the form's own property.
  return new Set([...form.querySelectorAll('*'), ...Reflect.get(HTMLFormElement.prototype, 'elements', form)]);
}

function onRootEvent(event: Event): void {
  const { target, type } = event;
  // The browser resets the controls after the event, and only if no listener has cancelled it.
  const afterReset = (): unknown => (event.eventPhase ? setTimeout(afterReset) : event.defaultPrevented || deliver(membersOf(target as Element), event));
  if (!(target instanceof HTMLFormElement)) {
    if (type != 'reset') deliver([target], event);
  } else if (type == 'reset') {
    queueMicrotask(afterReset);
  } else if (type == 'submit') {
    deliver(membersOf(target), event);
  }
}

/** One set of listeners serves all links of a document or a shadow root, ahead of any listener of the user's. */
export function listenAt(root: Node): void {
  for (const type of ['submit', 'reset', 'blur', 'compositionstart', 'compositionend']) root.addEventListener(type, onRootEvent, true);
}
