// `n-submit`
import { hostOf } from '../component/host.js';
import type { Handler } from '../dom/events.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { summarise, validation } from '../hooks.js';
import type { ModelBinder } from '../model/model-binder.js';
import { until } from '../reactivity/until.js';
import { run } from '../reactivity/watcher.js';
import { type Bag, isThenable } from '../values.js';
import { deliver, linksOf, membersOf } from './events.js';
import { type BoundElement, isControl, type Link } from './link.js';
import { warnOfUnchecked } from './unchecked.js';

/** The value of `n-submit`. */
export interface SubmitHandler {
  (data: FormData, event: SubmitEvent): unknown;
  /** Set by `handleSubmit`: the model that counts as a whole, and what starts a submit and gives its end, or nothing to ignore it. */
  _model?: ModelBinder;
  _begin?(event: SubmitEvent): (() => void) | undefined;
}

/** One submit of a form, from its event to the end of its handler. */
export interface Submission {
  _form: HTMLFormElement;
  _event: SubmitEvent;
  _handler: SubmitHandler | undefined;
  _component: unknown;
  /** The bindings of the form, and the view models of their components. */
  _links: Link[];
  _models: ModelBinder[];
  _ignoresNative: unknown;
  /** Shows what is wrong, if anything is, and tells whether it has. */
  _refuse(whole?: ModelBinder): boolean;
}

/** The newest submit of each form. */
export const submissions = /*#__PURE__*/ new WeakMap<EventTarget, Submission>();

/** `elements`, and all that is in their shadow roots: a form may be split over components. */
export function withShadows(elements: Iterable<Element>): BoundElement[] {
  return [...elements].flatMap((element) => {
    const root = hostOf(element)?._root;
    return [element as BoundElement, ...(root && root != element ? withShadows(root.querySelectorAll('*')) : [])];
  });
}

export function focus(element: HTMLElement): void {
  element.focus();
  if (element.matches(':focus-within')) return;
  const inner = (hostOf(element)?._root ?? element).querySelector<HTMLElement>('input,select,textarea,button,[tabindex],[contenteditable]');
  if (!inner) element.tabIndex = -1;
  (inner ?? element).focus();
}

/** Whether `element` is validated for `form`: it is not disabled, read-only or the control of another form. */
function belongsTo(element: BoundElement, form: HTMLFormElement): boolean {
  const isBarred = element.matches(':disabled') || element.disabled || (element.readOnly && !element.willValidate);
  return !isBarred && (element.form ?? form) == form;
}

export function failsNatively(element: BoundElement, form: HTMLFormElement): boolean {
  return element.willValidate && !element.validity?.valid && belongsTo(element, form);
}

/** The bindings whose rules count. Where a control is not validated, neither is the message of its field. */
export function countedAmong(all: Link[], form: HTMLFormElement): Link[] {
  const links = all.filter((link) => link._order);
  const controlled = new Set(links.filter(isControl).map((link) => validation?._verdict(link)));
  return links.filter((link) => (isControl(link) ? belongsTo(link.el, form) : link._control._isMessage && !controlled.has(validation?._verdict(link))));
}

function submit(event: SubmitEvent, handler: SubmitHandler | undefined, component: unknown, ignoresNative: unknown): void {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  const submitter = event.submitter as HTMLButtonElement | null;
  const whole = handler?._model;
  const elements = withShadows(membersOf(form));
  deliver(elements, event);
  const endOwn = handler?._begin?.(event);
  if (whole && !endOwn) return;

  const links = linksOf(elements);
  const models = [...new Set([whole, hostOf(component)?._model, ...links.map((link) => link._host?._model)])].filter((model) => !!model);
  const ends = [endOwn, ...models.map((model) => model._startSubmit())];
  const end = (): void => ends.forEach((each) => each?.());
  const counted = countedAmong(links, form);
  const isChecked = !submitter?.formNoValidate;
  const isWaiting = (): unknown => whole?.state.pending || counted.some((link) => validation?._verdict(link)?._isPending);

  const refuse = (model = whole): boolean => {
    // The controls' own validity has to be current.
    counted.forEach(run);
    const failed = new Set(counted.filter((link) => validation?._verdict(link)?._errors.length).map(({ el }) => el));
    const invalid = elements.find((element) => failed.has(element) || (!ignoresNative && failsNatively(element, form)));
    if (!invalid && model?.state.isValid !== false) return false;
    if (!summarise?.(submission) && invalid) {
      focus(invalid);
      // The model has no message for a native constraint, so the browser shows its own.
      if (!failed.has(invalid)) invalid.reportValidity?.();
    }
    return true;
  };
  const submission: Submission = { _form: form, _event: event, _handler: handler, _component: component, _links: links, _models: models, _ignoresNative: ignoresNative, _refuse: refuse };

  const finish = (): void => {
    let result;
    try {
      if (submissions.get(form) != submission || (isChecked && refuse())) return;
      if (DEV && isChecked && !whole) warnOfUnchecked(models, counted);
      result = handler?.call(component, new FormData(form, submitter), event);
    } finally {
      if (isThenable(result)) Promise.resolve(result).catch(report).then(end);
      else end();
    }
  };
  submissions.set(form, submission);
  if (!isChecked || !isWaiting()) return finish();
  // What the form holds after a reset, or once it has gone, is not what the user has sent.
  form.addEventListener('reset', () => submissions.delete(form), { once: true });
  until(() => !isWaiting()).then(() => (form.isConnected ? finish() : end())).catch(report);
}

/** `value` is a function or the name of a method. With `ignoresNative`, the form has `novalidate` of its own, and only the model's rules count. */
export function onSubmit(value: unknown, component: unknown, ignoresNative?: unknown): Handler {
  return (event) => {
    const handler = typeof value == 'string' ? (component as Bag | undefined)?.[value] : value;
    if (DEV && value && typeof handler != 'function') {
      event.preventDefault();
      throw TypeError(`enbind: a handler is a function or the name of a method of the component, and ${String(value)} is neither.`);
    }
    submit(event as SubmitEvent, (handler || undefined) as SubmitHandler | undefined, component, ignoresNative);
  };
}
