// How the events of controls and forms reach their bindings.
import { read } from '../dom/native.js';
import { attempt } from '../errors.js';
import { models, validation } from '../hooks.js';
import { commit, write } from './commit.js';
import { type BoundElement, type Link, LINKS, peek, recheck } from './link.js';

/** Whether a form's reset is being handed to its links. */
export let isResetting = false;

/** The element in which the user is composing text with an input method. */
export let composing: EventTarget | undefined;

export function restoreInitial(link: Link): void {
  if (link._control._read && link._owner) write(link, link._control._copy?.(link._initial) ?? link._initial);
}

/** A link's listener. `input` and `change` come from its element, and the others from `onRootEvent`. */
export function handleEvent(this: Link, event: Event): void {
  const { type } = event;
  const { _control: control } = this;
  // A change that follows an input says nothing new. At any other time, autofill may have set the value in silence.
  const isNews = type == 'input' || type == 'compositionend' || (type == 'change' && this._lastEvent != 'input') || peek(this) !== this._seen;
  this._lastEvent = type;
  if (isNews && control._read) (control._listen ?? commit)(this, event);
  validation?._notice(this, type);
}

export function linksOf(elements: Iterable<EventTarget | null>): Link[] {
  return [...elements].flatMap((element) => (element as BoundElement)[LINKS] ?? []);
}

export function deliver(elements: Iterable<EventTarget | null>, event: Event): void {
  for (const link of linksOf(elements)) attempt(() => link.handleEvent(event));
}

/** The controls of a form, and its other bound elements. */
export function membersOf(form: Element): Set<Element> {
  // The form's own members are not read: a control may have any of their names.
  const { getAttribute, querySelectorAll } = Element.prototype;
  const id = getAttribute.call(form, 'id');
  const inside = [...querySelectorAll.call(form, '*')].filter((element) => (getAttribute.call(element, 'form') || id) == id);
  return new Set([...inside, ...read(form as HTMLFormElement, 'elements')]);
}

function resetLink(link: Link, event: Event): void {
  link._control._forget?.(link);
  if (!models?._reset(link, event)) restoreInitial(link);
  validation?._notice(link, 'reset');
}

function onReset(form: Element, event: Event): void {
  const restore = (): void => {
    if (event.defaultPrevented) return;
    isResetting = true;
    for (const link of linksOf(membersOf(form))) {
      if (!isRestored) attempt(() => resetLink(link, event));
      recheck(link);
    }
    isResetting = false;
    isRestored = true;
  };
  let isRestored = false;
  // The fields are restored when every listener has had its chance to cancel, so code after `form.reset()` finds them so.
  const last = event.composedPath().at(-1)!;
  last.addEventListener('reset', restore);
  // Only then does the browser reset the controls, which have to be checked afterwards.
  const afterDispatch = (): unknown => {
    if (event.eventPhase) return setTimeout(afterDispatch);
    last.removeEventListener('reset', restore);
    restore();
  };
  queueMicrotask(afterDispatch);
}

function onRootEvent(event: Event): void {
  const { target, type } = event;
  composing = type == 'compositionstart' ? target! : undefined;
  if (type == 'blur') {
    // A bound component is left when the focus leaves all that is inside it.
    deliver(event.composedPath().filter((node) => (node as BoundElement)[LINKS] && !(node as Node).contains((event as FocusEvent).relatedTarget as Node | null)), event);
  } else if (type == 'compositionend') {
    deliver([target], event);
  } else if (target instanceof HTMLFormElement) {
    if (type == 'reset') onReset(target, event);
    else deliver(membersOf(target), event);
  }
}

/** One set of listeners serves all links of a document or a shadow root, ahead of any listener of the user's. */
export function listenAt(root: ParentNode): void {
  for (const type of ['submit', 'reset', 'blur', 'compositionstart', 'compositionend']) root.addEventListener(type, onRootEvent, true);
  // After Back, the browser puts back what the user had entered, without an event of the controls.
  if (document.readyState != 'complete') addEventListener('pageshow', (event) => deliver(root.querySelectorAll('*'), event), { once: true });
}

export function listenTo(element: Element, listener: EventListenerOrEventListenerObject, captures?: boolean): void {
  for (const type of ['input', 'change']) element.addEventListener(type, listener, captures);
}

function onRowEvent({ target, type }: Event): void {
  for (const link of (target as BoundElement)[LINKS] ?? []) if (link._lastEvent != type) target!.addEventListener(type, link);
}

/** Serves the controls in the rows of a list: each gets its listener when its first event is on the way down. */
export function listenForEdits(list: Element): void {
  listenTo(list, onRowEvent, true);
}
