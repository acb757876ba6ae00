// `n-error-summary`
import { binding, connect } from '../binding/bind.js';
import { linksIn } from '../binding/kept.js';
import { type Behaviour, type BoundElement, isControl, isNew, type Link, linksOf } from '../binding/link.js';
import { type Host, hostOf } from '../component/host.js';
import { copyMarks } from '../component/styles.js';
import { scoping } from '../dom/scoping.js';
import { report } from '../errors.js';
import { FieldNode } from '../fields/field.js';
import { binderOf, type FieldLink, linksTo } from '../form/marks.js';
import { elementsOf, failsNatively, focusOn, isValidated, type Summariser } from '../form/problems.js';
import { type Submit, submits } from '../form/submit.js';
import { server } from '../platform.js';
import { flushing, nextOrder, schedule } from '../signals/scheduler.js';
import { observe, run } from '../signals/watcher.js';
import { displayOf } from './label.js';
import { pathOfField } from './places.js';

/** One line of the summary. */
interface Problem {
  _message: string;
  _field?: FieldNode;
  _control?: HTMLElement;
}

/** The function of `n-error-summary`, which brings the field at `path` onto the page. */
export type Reveal = (path: string) => unknown;

interface SummaryLink extends Link, Summariser {
  _reveal?: Reveal;
}

/** What is wrong now: on the page, in its order, and then elsewhere in the models. */
function problemsOf(submit: Submit): Problem[] {
  const checked = new Set<unknown>(submit._checks);
  const places = new Map<FieldNode | BoundElement, HTMLElement | undefined>();
  for (const element of elementsOf(submit._form)) {
    const counts = (link: FieldLink): unknown => link._field?._judged()._errors.length && (!submit._isPartial || checked.has(link._field)) && (isControl(link) ? isValidated(link.el) : !linksTo(link._field).some(isControl));
    const fields = linksOf([element]).filter(counts).map((link: FieldLink) => link._field!);
    for (const field of fields) if (!places.has(field)) places.set(field, element);
    if (!fields.length && !submit._ignoresNative && failsNatively(element) && !element.validity.customError) places.set(element, element);
  }
  for (const model of submit._models) {
    model._census._read();
    for (const field of model._fields().keys()) if (!places.has(field) && (!submit._isPartial || checked.has(field)) && field._judged()._errors.length) places.set(field, undefined);
  }
  return [...places].map(([cause, control]) => (cause instanceof FieldNode ? { _message: cause._errors[0], _field: cause, _control: control } : { _message: cause.validationMessage, _control: control }));
}

/** What the page calls a control, without the text of the controls and messages inside its label. */
function labelText(control: HTMLElement | undefined): string | undefined {
  const { labels, type } = (control ?? {}) as HTMLInputElement;
  const label = /radio|checkbox/.test(type) ? (control!.closest('fieldset')?.querySelector('legend') ?? labels?.[0]) : labels?.[0];
  const textIn = (node: Node): string => (node instanceof Text ? node.data : linksOf([node]).length ? '' : [...node.childNodes].map(textIn).join(''));
  return control?.getAttribute('aria-label') ?? (label && textIn(label).replace(/[\s:*]+$/, '').trim());
}

/** Lines that would read the same name their fields, and are counted where the names are the same too. */
function linesOf(problems: Problem[]): string[] {
  const tellApart = (lines: string[], name: (line: string, index: number, rank: number) => string): string[] => {
    const counts = new Map<string, number>();
    const ranks = lines.map((line) => counts.set(line, (counts.get(line) ?? 0) + 1).get(line)!);
    return lines.map((line, index) => (counts.get(line)! > 1 ? name(line, index, ranks[index]) : line));
  };
  const nameOf = ({ _field: field, _control: control }: Problem): string | undefined => (field && displayOf(field._record._proxy, field._key)) || labelText(control) || (field && pathOfField(field));
  const named = tellApart(problems.map((problem) => problem._message), (line, index) => [nameOf(problems[index]), line].filter(Boolean).join(': '));
  return tellApart(named, (line, index, rank) => (nameOf(problems[index]) ? `${nameOf(problems[index])} (${rank}): ${problems[index]._message}` : line));
}

async function goTo({ _field: field, _control: control }: Problem, link: SummaryLink): Promise<void> {
  if (control?.isConnected) return focusOn(control);
  await link._reveal?.(pathOfField(field!));
  await flushing;
  const links = linksTo(field!).filter(({ el }) => el.isConnected);
  const found = links.find(isControl) ?? links[0];
  if (found) focusOn(found.el);
}

function itemFor(line: string, href: string | undefined, onClick: () => Promise<void>): HTMLElement {
  const item = document.createElement('li');
  const holder = href ? item.appendChild(document.createElement('a')) : item;
  holder.textContent = line;
  if (!href) return item;
  holder.setAttribute('href', href);
  holder.addEventListener('click', (event) => {
    // The address belongs to the router.
    event.preventDefault();
    onClick().catch(report);
  });
  return item;
}

function summaryControl(link: SummaryLink): Behaviour {
  const { el } = link;
  /** The submit whose problems it lists. */
  let listed: Submit | undefined;
  let problems: Problem[] = [];
  let list: HTMLElement | undefined;
  const update = (): void => schedule(link);
  const hrefOf = ({ _field: field, _control: control }: Problem): string | undefined =>
    control ? '#' + (control.id ||= 'enbind-field-' + (server?._nextId() ?? nextOrder())) : field && link._reveal && '#';

  link._summarise = (submit, mayFocus) => {
    listed = submit;
    observe(undefined, () => run(link));
    for (const type of ['input', 'change', 'reset', 'submit']) document.addEventListener.call(submit._form, type, update);
    if (problems.length && mayFocus) {
      if (!el.hasAttribute('tabindex')) el.tabIndex = -1;
      el.focus();
    }
    return problems.length > 0;
  };
  return {
    _isFixed: true,
    _write() {
      // A new submit, a reset or another record has replaced it.
      if (listed && (listed._isGone?.() || listed._models.some((model) => !model.state.submitCount) || submits.get(listed._form) != listed)) listed = undefined;
      // Errors without a field have no other place, also where they come without a submit.
      const loose = listed?._models.flatMap((model) => (listed!._isPartial ? [] : model.state.formErrors)) ?? binderOf(link._host)?._own._reply?._errors ?? [];
      problems = [...loose.map((message) => ({ _message: message })), ...(listed ? problemsOf(listed) : [])];
      if (!problems.length) listed = undefined;
      const lines = linesOf(problems);
      if (!isNew(link, JSON.stringify([lines, problems.map(hrefOf)]))) return;
      const hadFocus = list && list.contains((el.getRootNode() as Document).activeElement);
      list?.remove();
      el.hidden = !problems.length;
      if (!problems.length) return;
      el.append((list = document.createElement('ul')));
      for (const [index, line] of lines.entries()) list.append(itemFor(line, hrefOf(problems[index]), () => goTo(problems[index], link)));
      if (scoping) copyMarks(list);
      if (hadFocus) el.focus();
    },
  };
}

const NO_FIELD = {};

/** The element is hidden until a submit is refused or fails. Then it has a list of the messages, after its own children. */
export function summary(element: BoundElement, component: unknown, reveal?: Reveal, link: SummaryLink = binding(element, summaryControl, ['summary'], true)): Link {
  const host = hostOf(component) as (Host & Summariser) | undefined;
  link._reveal = reveal?.bind(component);
  // One that stands outside any form serves those of its component.
  if (host) host._summarise = (submit, mayFocus) => linksIn(host).some((each: SummaryLink) => each._summarise && !each.el.closest('form') && each._summarise(submit, mayFocus));
  connect(link, component, NO_FIELD);
  return link;
}
