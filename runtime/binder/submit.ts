// `n-submit`
import { hostOf } from '../component/host.js';
import type { Handler } from '../dom/events.js';
import { DEV } from '../env.js';
import { report } from '../errors.js';
import { summarise, validation, waitForChecks } from '../hooks.js';
import type { ModelBinder } from '../model/model-binder.js';
import { flushing } from '../signals/scheduler.js';
import { run } from '../signals/watcher.js';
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
  /** Whether it was refused, or its handler has met with errors. */
  _hasFailed?: boolean;
  /** Whether its form was reset or removed while it waited. */
  _isDropped?: boolean;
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

/** Gives the focus to `element` or to the control inside it, wherever that is folded away. */
export function focus(element: HTMLElement): void {
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) if (node instanceof HTMLDetailsElement) node.open = true;
  element.focus();
  if (element.matches(':focus-within,input,select,textarea')) return;
  const inner = (hostOf(element)?._root ?? element).querySelector<HTMLElement>('input,select,textarea,button,[tabindex],[contenteditable]');
  if (!inner) element.tabIndex = -1;
  (inner ?? element).focus();
}

/** Whether `element` is validated: it is neither disabled nor read-only. */
function isValidated(element: BoundElement): boolean {
  return !element.matches(':disabled') && !element.disabled && !(element.readOnly && !element.willValidate);
}

export function failsNatively(element: BoundElement): boolean {
  return element.willValidate && element.validity?.valid === false && isValidated(element);
}

/** The bindings whose rules count. Where a control is not validated, neither is the message of its field. */
export function countedIn(form: HTMLFormElement, all: Link[]): Link[] {
  const links = all.filter((link) => link._order);
  const controls = [...links, ...linksOf(Element.prototype.querySelectorAll.call(form, '[form]'))].filter(isControl);
  const controlled = new Set(controls.map((link) => validation?._verdict(link)));
  return links.filter((link) => (isControl(link) ? isValidated(link.el) : link._control._isMessage && !controlled.has(validation?._verdict(link))));
}

/** The controls that hold the submit back, in the order of the page. */
function invalidIn(submission: Submission, counted: Link[]): BoundElement[] {
  // The controls' own validity has to be current.
  counted.forEach(run);
  const failed = new Set(counted.filter((link) => validation?._verdict(link)?._errors.length).map(({ el }) => el));
  return withShadows(membersOf(submission._form)).filter((element) => failed.has(element) || (!submission._ignoresNative && failsNatively(element)));
}

/** As the browser does: an `invalid` event for each, and the focus for the first whose event is not cancelled. */
function showProblems(submission: Submission, invalid: BoundElement[]): void {
  const needsBubble = (element: BoundElement): boolean => failsNatively(element) && !element.validity.customError && !linksOf([element]).some((link) => validation?._hasMessage(link));
  let isShown = summarise?.(submission);
  for (const element of invalid) {
    // Where the page has no place for the browser's message, the browser shows it, and sends the event itself.
    if (!isShown && needsBubble(element) && element.reportValidity) {
      focus(element);
      isShown = !element.reportValidity();
    } else if (element.dispatchEvent(new Event('invalid', { cancelable: true })) && !isShown) {
      focus(element);
      isShown = true;
    }
  }
}

function submit(event: SubmitEvent, handler: SubmitHandler | undefined, component: unknown, ignoresNative: unknown): void {
  const form = event.target as HTMLFormElement;
  const submitter = event.submitter as HTMLButtonElement | null;
  const isChecked = !submitter?.formNoValidate;
  // A dialog's Cancel button is the browser's.
  if (!isChecked && (submitter!.getAttribute('formmethod') ?? Element.prototype.getAttribute.call(form, 'method'))?.toLowerCase() == 'dialog') return;
  event.preventDefault();
  const whole = handler?._model;
  const elements = withShadows(membersOf(form));
  deliver(elements, event);
  const endOwn = handler?._begin?.(event);
  if (whole && !endOwn) return;

  const links = linksOf(elements);
  const models = [...new Set([whole, hostOf(component)?._model, ...links.map((link) => link._host?._model)])].filter((model) => !!model);
  const ends = [endOwn, ...models.map((model) => model._startSubmit())];
  const counted = countedIn(form, links);
  const submission: Submission = { _form: form, _event: event, _handler: handler, _component: component, _links: links, _models: models, _ignoresNative: ignoresNative };
  const isNewest = (): boolean => submissions.get(form) == submission;

  const end = (isLate?: boolean): void => {
    for (const each of ends) each?.();
    const show = (): unknown => submission._hasFailed && isNewest() && showProblems(submission, invalidIn(submission, counted));
    // Controls that were disabled for the time of the submit have to come back first.
    if (isLate) Promise.resolve(flushing).then(show).catch(report);
    else show();
  };
  const finish = (lateData?: () => FormData): void => {
    let result;
    try {
      if (!isNewest() || submission._isDropped) return;
      submission._hasFailed = isChecked && (invalidIn(submission, counted).length > 0 || whole?.state.isValid === false);
      if (submission._hasFailed) return;
      if (DEV && isChecked && !whole) warnOfUnchecked(models, counted);
      result = handler?.call(component, lateData?.() ?? new FormData(form, submitter), event);
    } finally {
      if (isThenable(result)) Promise.resolve(result).catch(report).then(() => end(true));
      else end(!!lateData);
    }
  };
  submissions.set(form, submission);
  if (!isChecked || !waitForChecks?.(submission, counted, finish)) finish();
}

/** `value` is a function or the name of a method. With `ignoresNative`, the form has `novalidate` of its own, and only the model's rules count. */
export function onSubmit(value: unknown, component: unknown, ignoresNative?: unknown): Handler {
  return (event) => {
    // The submit of a form inside this one, such as that of a dialog, only passes through.
    if (event.currentTarget instanceof HTMLFormElement && event.currentTarget != event.target) return;
    const handler = typeof value == 'string' ? (component as Bag | undefined)?.[value] : value;
    if (DEV && value && typeof handler != 'function') {
      event.preventDefault();
      throw TypeError(`enbind: a handler is a function or the name of a method of the component, and ${String(value)} is neither.`);
    }
    submit(event as SubmitEvent, (handler || undefined) as SubmitHandler | undefined, component, ignoresNative);
  };
}
