import { attempt } from '../errors.js';
import { type BoundElement, commit, type Link, recheck, shownBy, validation, write } from './binding.js';

/** Whether a form's reset is being handed to its links. */
export let isResetting = false;

export function restoreInitial(link: Link): void {
  if (link._control._read && link._parent) write(link, link._control._copy?.(link._initial) ?? link._initial);
}

/** A link's listener. `input` and `change` come from its element, and the others from `onRootEvent`. */
export function handleEvent(this: Link, event: Event): void {
  const { type } = event;
  const { _control: control } = this;
  if (type == 'reset') {
    if (this._resetBy != event) {
      this._resetBy = event;
      this._pending = this._seeded = false;
      if (!validation?._reset(this, event)) restoreInitial(this);
    }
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

function onReset(form: Element, event: Event): void {
  const reset = (): void => {
    isResetting = true;
    if (!event.defaultPrevented) deliver(membersOf(form), event);
    isResetting = false;
  };
  // The fields are restored when every listener has had its chance to cancel, so code after `form.reset()` finds them so.
  const last = event.composedPath().at(-1)!;
  last.addEventListener('reset', reset);
  // Only then does the browser reset the controls, which have to be checked afterwards.
  const afterDispatch = (): unknown => {
    if (event.eventPhase) return setTimeout(afterDispatch);
    last.removeEventListener('reset', reset);
    reset();
  };
  queueMicrotask(afterDispatch);
}

function onRootEvent(event: Event): void {
  const { target, type } = event;
  if (type == 'blur') {
    // A bound component is left when the focus leaves all that is inside it.
    deliver(event.composedPath().filter((node) => (node as BoundElement).$bindings && !(node as Node).contains((event as FocusEvent).relatedTarget as Node | null)), event);
  } else if (!(target instanceof HTMLFormElement)) {
    if (type != 'reset') deliver([target], event);
  } else if (type == 'reset') {
    onReset(target, event);
  } else if (type == 'submit') {
    deliver(membersOf(target), event);
  }
}

/** One set of listeners serves all links of a document or a shadow root, ahead of any listener of the user's. */
export function listenAt(root: Node): void {
  for (const type of ['submit', 'reset', 'blur', 'compositionstart', 'compositionend']) root.addEventListener(type, onRootEvent, true);
}
