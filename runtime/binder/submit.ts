import { hostOf } from '../component/host.js';
import type { Handler } from '../dom/events.js';
import { report } from '../errors.js';
import { until } from '../reactivity/until.js';
import { run } from '../reactivity/watcher.js';
import { type BoundElement, type Link, validation } from './binding.js';
import { deliver, membersOf } from './events.js';

interface Form extends HTMLFormElement {
  /** The newest submit that waits for an async check. */
  $submit?: Event;
}

/** `elements`, and all that is in their shadow roots: a form may be split over components. */
function withShadows(elements: Iterable<Element>): BoundElement[] {
  return [...elements].flatMap((element) => {
    const root = hostOf(element)?._root;
    return [element as BoundElement, ...(root && root != element ? withShadows(root.querySelectorAll('*')) : [])];
  });
}

function focus(element: HTMLElement): void {
  element.focus();
  if (element.matches(':focus-within')) return;
  const inner = (hostOf(element)?._root ?? element).querySelector<HTMLElement>('input,select,textarea,button,[tabindex],[contenteditable]');
  if (!inner) element.tabIndex = -1;
  (inner ?? element).focus();
}

/** `n-submit`. With `ignoresNative`, the form has `novalidate` of its own, and only the model's rules count. */
export function submitHandler(handler?: (data: FormData, event: SubmitEvent) => unknown, ignoresNative?: boolean): Handler {
  return (event) => {
    event.preventDefault();
    const form = event.target as Form;
    const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null;
    const isChecked = !submitter?.formNoValidate;
    const elements = withShadows(membersOf(form));
    deliver(elements, event);

    // A disabled control is not validated, and neither is the message of its field.
    const links = elements.flatMap((element) => element.$bindings ?? []).filter((link) => link._keys.length);
    const controls = links.filter((link) => link._control._read && link._control._name != 'element');
    const controlled = new Set(controls.map((link) => validation?._verdict(link)?._field));
    const counted = [
      ...controls.filter(({ el }) => !el.matches(':disabled')),
      ...links.filter((link) => link._control._isMessage && !controlled.has(validation?._verdict(link)?._field)),
    ];
    const isWaiting = (): boolean => counted.some((link) => validation?._verdict(link)?._waiting);

    const finish = (): unknown => {
      if (form.$submit != event) return;
      // The controls' own validity has to be current.
      counted.forEach(run);
      const failed = new Set(counted.filter((link: Link) => validation?._verdict(link)?._valid === false).map(({ el }) => el));
      const invalid = isChecked && elements.find((element) => failed.has(element) || (!ignoresNative && element.willValidate && !element.validity?.valid));
      if (!invalid) return handler?.(new FormData(form, submitter), event as SubmitEvent);
      focus(invalid);
      // The model has no message for a native constraint, so the browser shows its own.
      if (!failed.has(invalid)) invalid.reportValidity?.();
    };
    form.$submit = event;
    if (!isChecked || !isWaiting()) return finish();
    // What the form holds after a reset, or once it has gone, is not what the user has sent.
    const cancel = (): unknown => (form.$submit = undefined);
    form.addEventListener('reset', cancel, { once: true });
    until(() => !isWaiting()).then(() => form.isConnected && finish()).catch(report);
  };
}
