// `n-error-summary`
import { bind, connect } from '../binder/bind.js';
import { linksOf, membersOf } from '../binder/events.js';
import { linksIn } from '../binder/kept.js';
import { type Access, type BoundElement, type Control, isNew, type Link } from '../binder/link.js';
import { countedIn, failsNatively, focus, type Submission, submissions, withShadows } from '../binder/submit.js';
import { hostOf } from '../component/host.js';
import { copyMarks } from '../component/styles.js';
import { scoping } from '../dom/scoping.js';
import { installSummarise, validation } from '../hooks.js';
import { server } from '../platform.js';
import { errorsOf, type Field } from '../model/field.js';
import { nextOrder, schedule } from '../signals/scheduler.js';
import { observe, run } from '../signals/watcher.js';

type Problem = [message: string, control?: HTMLElement];

interface SummaryLink extends Link {
  /** The submit whose problems it lists. */
  _submission?: Submission;
  _problems?: Problem[];
  _list?: HTMLElement;
  _update?(): void;
}

/** What is wrong now: on the page, in its order, and then elsewhere in the models. */
function problemsOf({ _form: form, _models: models, _ignoresNative: ignoresNative }: Submission): Problem[] {
  const elements = withShadows(membersOf(form));
  const counted = new Set(countedIn(form, linksOf(elements)));
  const places = new Map<Field | Element, HTMLElement | undefined>();
  for (const element of elements) {
    const fields = linksOf([element]).filter((link) => counted.has(link)).map((link) => validation?._verdict(link) as Field | undefined).filter((field) => field?._errors.length) as Field[];
    for (const field of fields) if (!places.has(field)) places.set(field, element);
    if (!fields.length && !ignoresNative && failsNatively(element) && !element.validity.customError) places.set(element, element);
  }
  for (const [, field] of models.flatMap((model) => model._failures())) if (!places.has(field)) places.set(field, undefined);
  const listed = [...places].map(([cause, control]): Problem => [cause instanceof Element ? (cause as BoundElement).validationMessage : errorsOf(cause)[0], control]);
  return [...models.flatMap((model) => model.state.formErrors).map((message): Problem => [message]), ...listed];
}

function itemFor(link: SummaryLink, [message, control]: Problem, index: number): HTMLElement {
  const item = document.createElement('li');
  const holder = control ? item.appendChild(document.createElement('a')) : item;
  holder.textContent = message;
  if (!control) return item;
  holder.setAttribute('href', '#' + (control.id ||= 'enbind-field-' + (server?._nextId() ?? nextOrder())));
  holder.addEventListener('click', (event) => {
    // The address belongs to the router.
    event.preventDefault();
    focus(link._problems![index][1]!);
  });
  return item;
}

const summaryControl: Control = {
  _write(link: SummaryLink) {
    const { el, _submission: submission } = link;
    // A new submit or a reset has replaced it.
    const isOver = !submission || submission._models.some((model) => !model.state.submitCount) || submissions.get(submission._form) != submission;
    const problems = (link._problems = isOver ? [] : problemsOf(submission));
    if (!problems.length) link._submission = undefined;
    if (!isNew(link, JSON.stringify(problems.map(([message, control]) => [message, !!control])))) return;
    link._list?.remove();
    el.hidden = !problems.length;
    if (problems.length) el.append((link._list = document.createElement('ul')));
    link._list?.replaceChildren(...problems.map((problem, index) => itemFor(link, problem, index)));
    if (scoping && problems.length) copyMarks(link._list!);
  },
};

const noField: Access = { keys: ['summary'], read() {}, write() {} };

function summarise(submission: Submission): boolean {
  const own = linksIn(hostOf(submission._component) ?? { _renders: 0 });
  const isSummary = (link: Link): boolean => link._control == summaryControl;
  // One that stands outside any form serves those of its component.
  const link: SummaryLink | undefined = submission._links.find(isSummary) ?? own.find((each) => isSummary(each) && !each.el.closest('form'));
  if (!link) return false;
  link._submission = submission;
  observe(undefined, () => run(link));
  for (const type of ['input', 'change', 'reset', 'submit']) document.addEventListener.call(submission._form, type, (link._update ??= () => schedule(link)));
  if (!link._problems?.length) return false;
  if (!link.el.hasAttribute('tabindex')) link.el.tabIndex = -1;
  link.el.focus();
  return true;
}

/** The element is hidden until a submit is refused or fails. Then it has a list of the messages, after its own children. */
export function errorSummary(element: BoundElement, component: unknown, link: Link = bind(element, summaryControl, noField, true)): Link {
  installSummarise(summarise);
  connect(link, component, noField as never);
  return link;
}
