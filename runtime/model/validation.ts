// What a field's state means for the elements that are bound to it.
import type { DelayedLink } from '../binder/delayed.js';
import { type Control, isControl, isNew, keyOf, type Link, type Marks } from '../binder/link.js';
import { setChild } from '../dom/children.js';
import { installValidation, nativeMessage, surroundings } from '../hooks.js';
import { server, taking } from '../platform.js';
import { nextOrder, schedule } from '../signals/scheduler.js';
import { observe } from '../signals/watcher.js';
import { isObject } from '../values.js';
import { checkedField } from './census.js';
import { addFlags, type Field, fieldAt, flagsOf, judged, NO_FLAGS, setFlags, translated, warningsOf } from './field.js';
import { afterPress, watchPresses } from './leaving.js';
import type { ModelClass, Rule } from './model-class.js';

/** A control's link, with what it has last written. */
interface MarkedLink extends Link {
  _state?: Marks;
  _customMessage?: string;
}

/** A message's link, with the field whose controls it describes, and the id under which. */
interface MessageLink extends Link {
  _state?: [field: Field | undefined, id: string];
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
function describe(marks: Marks, ids: string): void {
  if (!ids && !marks._described) return;
  const holder = marks._describer ?? marks.el;
  const present = holder.getAttribute('aria-describedby') ?? '';
  const next = present && present != ids ? `${without(present, `${marks._described} ${ids}`)} ${ids}`.trim() : ids;
  if (next != present) setAria(holder, 'aria-describedby', next);
  marks._described = ids;
  marks._onDescribed?.();
}

function setMarks(marks: Marks, required = false, invalid: string | false = false, ids = ''): void {
  const { el } = marks;
  // Only what we have added is taken away again, here or on the server.
  if (required ? !marks._required && !marks._hasNoRole && (taking || !el.hasAttribute('aria-required')) : marks._required) setAria(el, 'aria-required', (marks._required = required) && 'true');
  if (invalid !== marks._invalid) setAria(el, 'aria-invalid', (marks._invalid = invalid));
  describe(marks, ids);
}

function mark(plain: Link): void {
  const link = plain as MarkedLink;
  if (!isControl(link)) return;
  const { el } = link;
  const checked = verdict(link);
  const message = checked?._errors.length ? translated(checked, checked._errors[0]) : '';
  // Lit's elements have no inner control before their first update, after which the link runs again.
  if (message != (link._customMessage ?? '') && (el as { hasUpdated?: boolean }).hasUpdated !== false) observe(undefined, () => el.setCustomValidity?.((link._customMessage = message)));
  const native = nativeMessage?.(link);
  const field = checked ?? native;
  if (!field && !link._state) return;
  link._state = link._control._marks?.(link, setMarks) ?? link._state ?? { el, _required: false, _invalid: false, _described: '' };
  setMarks(link._state, checked && isRequired(checked), field && String(!!(message || native) && showsErrors(field)), field?._messageIds);
}

function notice(link: DelayedLink, what: string): void {
  const field = what != 'input' && (link._control._read || link._control._isMessage) && fieldOfLink(link);
  if (!field) return;
  if (what == 'edit' && !field._flags._dirty) addFlags(field, { _dirty: true });
  if (what == 'blur') afterPress(() => addFlags(field, { _touched: true }));
  if (what == 'submit') addFlags(field, { _touched: true, _submitted: true });
  if (nativeMessage && field._messageIds && /blur|submit/.test(what)) schedule(link);
  if (what == 'wait') addFlags(field, { _waiting: link._pending && link.delay != null });
  if (what == 'reset') setFlags(field, NO_FLAGS);
}

export function useValidation(): void {
  installValidation({ _mark: mark, _notice: notice, _hasMessage: (link) => !!(nativeMessage && fieldOfLink(link)?._messageIds), _verdict: verdict });
}

/** The validators of a class. They add to those of its parent. */
export function rules(type: ModelClass, byField: Record<string, Rule[]>): void {
  const all = (type.$rules = new Map(type.$rules));
  for (const [key, own] of Object.entries(byField)) all.set(key, [...(all.get(key) ?? []), ...own].sort((a, b) => (a._turn ?? 0) - (b._turn ?? 0)));
  useValidation();
}

function setMessageIds(field: Field, ids: string): void {
  field._messageIds = ids;
  for (const reader of field._readers) if ((reader as MarkedLink)._state?.el) describe((reader as MarkedLink)._state!, ids);
}

function listIn(link: MessageLink, field?: Field): void {
  const { el, _state: last } = link;
  const id = el.id || (el.id = 'enbind-error-' + (server?._nextId() ?? nextOrder()));
  if (last && field == last[0] && id == last[1]) return;
  if (last?.[0]) setMessageIds(last[0], without(last[0]._messageIds, last[1]));
  else watchPresses(el);
  if (field) setMessageIds(field, field._messageIds ? `${field._messageIds} ${id}` : id);
  link._state = [field, id];
}

function messageControl(messageOf: (field: Field) => string | undefined): Control {
  return {
    _isMessage: true,
    _write(link) {
      const field = fieldOfLink(link);
      const message = field && messageOf(judged(field));
      const shown = (message && showsErrors(field) && message) || null;
      listIn(link as MessageLink, field);
      if (isNew(link, shown) && (shown || link.el.firstChild)) setChild(link.el, shown);
    },
    _peek() {},
    _stop: (link) => listIn(link as MessageLink),
  };
}

/** `n-error` */
export const errorControl = /*#__PURE__*/ messageControl((field) => (field._errors[0] ? translated(field, field._errors[0]) : nativeMessage && field._native));

/** `n-warning` */
export const warningControl = /*#__PURE__*/ messageControl((field) => warningsOf(field)[0]);
