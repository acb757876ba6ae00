// Which controls of a form hold a submit back, and how the user is led to them.
import { membersOf } from '../binding/events.js';
import { type BoundElement, isControl, linksOf } from '../binding/link.js';
import { hostOf } from '../component/host.js';
import { DEV } from '../env.js';
import type { FieldNode } from '../fields/field.js';
import { queue } from '../signals/scheduler.js';
import { run } from '../signals/watcher.js';
import { type FieldLink, linksTo } from './marks.js';
import type { Submit } from './submit.js';

/** `elements`, and all that is in their shadow roots: a form may be split over components. */
export function withShadows(elements: Iterable<Element>): BoundElement[] {
  return [...elements].flatMap((element) => {
    const root = hostOf(element)?._root;
    return [element as BoundElement, ...(root && root != element ? withShadows(root.querySelectorAll('*')) : [])];
  });
}

export function elementsOf(form: Element): BoundElement[] {
  return withShadows(membersOf(form));
}

/** Gives the focus to `element` or to the control inside it, wherever that is folded away. */
export function focusOn(element: HTMLElement): void {
  for (let node: Node | undefined = element; node; node = node.parentNode ?? (node as ShadowRoot).host) if (node instanceof HTMLDetailsElement) node.open = true;
  element.focus();
  if (element.matches(':focus-within,input,select,textarea')) return;
  const inner = (hostOf(element)?._root ?? element).querySelector<HTMLElement>('input,select,textarea,button,[tabindex],[contenteditable]');
  if (!inner) element.tabIndex = -1;
  (inner ?? element).focus();
}

/** Whether `element` is validated: it is neither disabled nor read-only. */
export function isValidated(element: BoundElement): boolean {
  return !element.matches(':disabled') && !element.disabled && !(element.readOnly && !element.willValidate);
}

export function failsNatively(element: BoundElement): boolean {
  return element.willValidate && element.validity?.valid === false && isValidated(element);
}

/** The elements that hold the submit back, in the order of the page. A message stands for its field where that has no control. */
export function invalidIn({ _form: form, _checks: checks, _ignoresNative: ignoresNative }: Submit): BoundElement[] {
  const counted = new Set<unknown>(checks);
  const fails = (link: FieldLink): unknown => {
    const { _field: field } = link;
    // The control's own validity has to be current.
    if (queue.delete(link) || !field?._isCurrent) run(link);
    return counted.has(field) && field!._judged()._errors.length && (isControl(link) ? isValidated(link.el) : !linksTo(field!).some(isControl));
  };
  return elementsOf(form).filter((element) => {
    const links: FieldLink[] = linksOf([element]);
    // A message of the model's is no native constraint, although the browser knows it too.
    return links.filter(fails).length || (!ignoresNative && failsNatively(element) && !links.some((link) => link._customMessage));
  });
}

/** A summary of problems. It tells whether it has shown those of `submit`, and takes the focus where it `mayFocus`. */
export interface Summariser {
  _summarise?(submit: Submit, mayFocus: boolean): boolean;
}

/** As the browser does: an `invalid` event for each, and the focus for the first whose event is not cancelled. */
export function showProblems(submit: Submit): void {
  // A late error does not take the focus from a user who has typed on.
  const links: (FieldLink & Summariser)[] = linksOf(elementsOf(submit._form));
  const isBusy = links.some((link) => link._lastEvent == 'input' && link.el.matches(':focus-within'));
  let isShown = [...links, hostOf(submit._component) as Summariser | undefined].some((each) => each?._summarise?.(submit, !isBusy)) || isBusy;
  if (DEV && !isShown) warnOfUnseen(submit);
  for (const element of invalidIn(submit)) {
    // Where the page has no place for the browser's message, the browser shows it, and sends the event itself.
    const needsBubble = failsNatively(element) && !element.validity.customError && !linksOf([element]).some((link: FieldLink) => link._field?._messageIds);
    if (!isShown && needsBubble && element.reportValidity) {
      focusOn(element);
      isShown = !element.reportValidity();
    } else if (element.dispatchEvent(new Event('invalid', { cancelable: true })) && !isShown) {
      focusOn(element);
      isShown = true;
    }
  }
}

/** The paths of the fields that fail, of those that pass `isWanted`. */
export function failingPaths({ _models: models }: Submit, isWanted: (field: FieldNode) => boolean): string[] {
  return models.flatMap((model) => [...model._fields()]).filter(([field]) => field._judged()._errors.length && isWanted(field)).map(([, path]) => path.join('.'));
}

function warnOfUnseen(submit: Submit): void {
  const paths = invalidIn(submit).length ? [] : failingPaths(submit, (field) => submit._checks.includes(field));
  if (paths.length) console.warn(`enbind: the submit was refused for ${paths.join(', ')}, which the page does not show. Give the field a control or an n-error, or the form an n-error-summary.`);
}
