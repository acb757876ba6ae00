// How the events of controls and forms reach their bindings.
import { read } from '../dom/native.js';
import { attempt } from '../errors.js';
import { commit, write } from './commit.js';
import { type BoundElement, type Link, LINKS, linksOf, peek, recheck } from './link.js';

/** A link's listener. `submit`, `reset` and `pageshow` are handed to it, and the others come from its element. */
export function handleEvent(this: Link, event: Event): void {
  const { type } = event;
  const { _control: control, el } = this;
  // A bound component is left when the focus leaves all that is inside it.
  if (type == 'blur' && el.contains((event as FocusEvent).relatedTarget as Node | null)) return;
  // A change that follows an input says nothing new. At any other time, autofill may have set the value in silence.
  const isNews = /input|end/.test(type) || (type == 'change' && this._lastEvent != 'input') || peek(this) !== this._seen;
  if (type != 'input') this._isComposing = type == 'compositionstart';
  this._lastEvent = type;
  if (type == 'reset') control._forget?.();
  else if (isNews && control._read) (control._listen ?? commit)(this, event);
  if (!this._companion?._hear(this, event) && type == 'reset' && control._read && this._owner) write(this, this._initial);
}

export function deliver(elements: Iterable<EventTarget | null>, event: Event): void {
  for (const link of linksOf(elements)) attempt(() => link.handleEvent(event));
}

/** The controls of a form, and its other bound elements. */
export function membersOf(form: Element): Set<Element> {
  // The form's own members are not read: a control may have any of their names.
  const id = read(form, 'id');
  const inside = [...read(form, 'querySelectorAll').call(form, '*')].filter((element) => (read(element, 'getAttribute').call(element, 'form') || id) == id);
  return new Set([...inside, ...read(form as HTMLFormElement, 'elements')]);
}

function onFormEvent(event: Event): void {
  const form = event.target;
  if (!(form instanceof HTMLFormElement)) return;
  if (event.type == 'submit') return deliver(membersOf(form), event);
  // The fields are restored when every listener has had its chance to cancel, so code after `form.reset()` finds them so.
  const last = event.composedPath().pop()!;
  let isRestored: boolean;
  const restore = (): void => {
    last.removeEventListener('reset', restore);
    if (event.defaultPrevented) return;
    if (!isRestored) deliver(membersOf(form), event);
    isRestored = true;
    // A render may have added controls by now.
    linksOf(membersOf(form)).forEach(recheck);
  };
  // Only then does the browser reset the controls, which have to be checked afterwards.
  queueMicrotask(() => (event.eventPhase ? setTimeout(restore) : restore()));
  last.addEventListener('reset', restore);
}

/** One pair of listeners serves all forms of a document or a shadow root, ahead of any listener of the user's. */
export function listenAt(root: ParentNode): void {
  for (const type of ['submit', 'reset']) root.addEventListener(type, onFormEvent, true);
  // After Back, the browser puts back what the user had entered, without an event of the controls.
  if (document.readyState != 'complete') addEventListener('pageshow', (event) => deliver(root.querySelectorAll('*'), event), { once: true });
}

/** `blur` does not bubble from the inside of a component, so it is caught on its way down. */
export function listenTo(element: EventTarget, listener: EventListenerOrEventListenerObject, captures?: boolean): void {
  for (const type of ['input', 'change', 'blur', 'compositionstart', 'compositionend']) element.addEventListener(type, listener, captures ?? type == 'blur');
}

function onRowEvent({ target, type }: Event): void {
  for (const link of (target as BoundElement)[LINKS] ?? []) if (link._lastEvent != type) target!.addEventListener(type, link, type == 'blur');
}

/** Serves the controls in the rows of a list: each gets a listener when its first event is on the way down. */
export function listenForEdits(list: Element): void {
  listenTo(list, onRowEvent, true);
}
