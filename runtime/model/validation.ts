// What a field's state means for the elements that are bound to it.
import type { DelayedLink } from '../binder/delayed.js';
import { type BoundElement, type Control, isControl, isNew, keyOf, type Link } from '../binder/link.js';
import { setChild } from '../dom/children.js';
import { installValidation, surroundings } from '../hooks.js';
import { nextOrder, schedule } from '../reactivity/scheduler.js';
import { notify, observe } from '../reactivity/watcher.js';
import { isObject } from '../values.js';
import { checkedField } from './census.js';
import { addFlags, type Field, fieldAt, type Flags, flagsOf, judged, knownField, NO_FLAGS, setFlags, translated, warningsOf } from './field.js';
import { afterPress, watchPresses } from './leaving.js';
import type { ModelClass, Rule } from './model-class.js';

/** A control's link, with what it has last written, and to which element. */
interface MarkedLink extends Link {
  _markedElement?: Element;
  _required?: boolean;
  _invalid?: string | false;
  _described?: string;
  _customMessage?: string;
}

/** A message's link, with the field whose controls it describes, and the id under which. */
interface MessageLink extends Link {
  _listedIn?: Field;
  _listedAs?: string;
}

export function fieldOfLink(link: Link): Field | undefined {
  return isObject(link._owner) ? fieldAt(link._owner, keyOf(link)) : undefined;
}

function verdict(link: Link): Field | undefined {
  const field = isObject(link._owner) ? checkedField(link._owner, keyOf(link)) : undefined;
  return field && judged(field);
}

/** Whether the time has come for the field's messages. A field that the user has not reached yet is not shown as wrong. */
function showsErrors(field: Field): boolean {
  return !!(field._issues?._server?.length || (surroundings ? surroundings._showsErrors(field) : flagsOf(field)._touched));
}

export function isRequired(field: Field): boolean {
  return field._rules.some(({ name }) => name == 'required') && (surroundings?._counts(field) ?? true);
}

function setAria(element: Element, name: string, value: string | false): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

function without(ids: string, removed = ''): string {
  return ids && ids.split(' ').filter((id) => id && !removed.split(' ').includes(id)).join(' ');
}

/** Adds `ids` to the control's description, in place of those that it has added before. */
function describe(link: MarkedLink, ids: string): void {
  if (!ids && !link._described) return;
  const { el, _markedElement: marked = el } = link;
  // An id does not reach into a shadow root, but an element does.
  const isInner = marked != el && !el.contains(marked);
  const holder = isInner ? el : marked;
  const present = holder.getAttribute('aria-describedby') ?? '';
  const next = present ? `${without(present, `${link._described} ${ids}`)} ${ids}`.trim() : ids;
  if (next != present) setAria(holder, 'aria-describedby', next);
  link._described = ids;
  if (isInner && 'ariaDescribedByElements' in marked) {
    const own = (marked.ariaDescribedByElements ?? []).filter((each) => each.getRootNode() == marked.getRootNode());
    marked.ariaDescribedByElements = [...own, ...(el.ariaDescribedByElements ?? [])];
  }
}

function setCustomValidity(link: MarkedLink, message: string): void {
  const el = link.el as BoundElement & { hasUpdated?: boolean; updateComplete?: Promise<unknown> };
  // Lit's elements have no inner control before their first update.
  if (el.hasUpdated === false) void el.updateComplete?.then(() => schedule(link));
  else observe(undefined, () => el.setCustomValidity?.((link._customMessage = message)));
}

/** Notes the browser's own message for `n-error`, unless the form has `novalidate` of its own. */
function noteNative({ el }: Link, field: Field | undefined): string | undefined {
  if (!field?._messageIds || !(field._flags._touched || field._native)) return;
  const counts = field._flags._touched && el.willValidate && !el.validity?.customError && !el.closest('form[novalidate=novalidate]');
  const message = (counts && el.validationMessage) || undefined;
  if (field._native != (field._native = message)) notify([...field._readers].filter((reader) => 'el' in reader));
  return message;
}

function mark(link: MarkedLink): void {
  if (!isControl(link)) return;
  const { el, _control: control } = link;
  const checked = verdict(link);
  const message = checked?._errors.length ? translated(checked, checked._errors[0]) : '';
  if (message != (link._customMessage ?? '')) setCustomValidity(link, message);
  const field = checked ?? (isObject(link._owner) ? knownField(link._owner, keyOf(link)) : undefined);
  const native = noteNative(link, field);
  if (!checked && !native && !link._invalid) return;

  const fitting = control._marked ? control._marked(link) : el;
  const marked = fitting ?? el;
  if (link._markedElement != marked) {
    if (link._markedElement) setMarks(link, false, false, '');
    link._markedElement = marked;
  }
  const invalid = (!!checked || !!native) && String(!!(message || native) && showsErrors(field!));
  setMarks(link, !!checked && !!fitting && isRequired(checked), invalid, invalid ? field!._messageIds : '');
}

function setMarks(link: MarkedLink, required: boolean, invalid: string | false, ids: string): void {
  const marked = link._markedElement!;
  // Only what we have added is taken away again.
  if (required ? !link._required && !marked.hasAttribute('aria-required') : link._required) setAria(marked, 'aria-required', (link._required = required) && 'true');
  if (invalid !== link._invalid) setAria(marked, 'aria-invalid', (link._invalid = invalid));
  describe(link, ids);
}

function touch(link: Link, field: Field, flags: Flags): void {
  addFlags(field, flags);
  // The browser may have a message of its own.
  if (field._messageIds) schedule(link);
}

function notice(link: DelayedLink, what: string): void {
  const field = what != 'input' && (link._control._read || link._control._isMessage) && fieldOfLink(link);
  if (!field) return;
  if (what == 'edit' && !field._flags._dirty) addFlags(field, { _dirty: true });
  if (what == 'blur') afterPress(() => touch(link, field, { _touched: true }));
  if (what == 'submit') touch(link, field, { _touched: true, _submitted: true });
  if (what == 'wait') addFlags(field, { _waiting: link._pending && link.delay != null });
  if (what == 'reset') setFlags(field, NO_FLAGS);
}

export function useValidation(): void {
  installValidation({ _mark: mark, _notice: notice, _hasMessage: (link) => !!fieldOfLink(link)?._messageIds, _verdict: verdict });
}

/** The validators of a class. They add to those of its parent. */
export function rules(type: ModelClass, byField: Record<string, Rule[]>): void {
  const all = (type.$rules = new Map(type.$rules));
  for (const [key, own] of Object.entries(byField)) all.set(key, [...(all.get(key) ?? []), ...own].sort((a, b) => (a._turn ?? 0) - (b._turn ?? 0)));
  useValidation();
}

function setMessageIds(field: Field, ids: string): void {
  field._messageIds = ids;
  for (const reader of field._readers) if ((reader as MarkedLink)._invalid) describe(reader as Link, ids);
}

function listIn(link: MessageLink, field?: Field): void {
  const { el, _listedIn: last } = link;
  const id = el.id || (el.id = 'enbind-error-' + nextOrder());
  if (field == last && id == link._listedAs) return;
  if (last) setMessageIds(last, without(last._messageIds, link._listedAs));
  if (field) setMessageIds(field, `${field._messageIds} ${id}`.trim());
  link._listedIn = field;
  link._listedAs = id;
}

function messageControl(messageOf: (field: Field) => string | undefined): Control {
  return {
    _isMessage: true,
    _write(link) {
      const field = fieldOfLink(link);
      const message = field && messageOf(judged(field));
      const shown = (message && showsErrors(field) && message) || null;
      watchPresses(link.el);
      listIn(link, field);
      if (isNew(link, shown) && (shown || link.el.firstChild)) setChild(link.el, shown);
    },
    _peek() {},
    _stop: (link) => listIn(link),
  };
}

/** `n-error` */
export const errorControl = /*#__PURE__*/ messageControl((field) => (field._errors[0] ? translated(field, field._errors[0]) : field._native));

/** `n-warning` */
export const warningControl = /*#__PURE__*/ messageControl((field) => warningsOf(field)[0]);
