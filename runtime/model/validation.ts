// What a field's state means for the elements that are bound to it.
import { type Control, isNew, keyOf, type Link, setValidation, type Validation } from '../binder/binding.js';
import { setChild } from '../dom/children.js';
import { nextOrder } from '../reactivity/scheduler.js';
import { observe } from '../reactivity/watcher.js';
import { isObject } from '../values.js';
import { errorsOf, type Field, fieldOf, isPending } from './field.js';
import { commitText, forgetField } from './keystroke.js';
import { type ModelClass, type Rule, rulesOf } from './model-class.js';

interface ValidatedLink extends Link {
  /** The message ids that are in the element's `aria-describedby` because of us; undefined before it has had rules. */
  _described?: string;
  _customMessage?: string;
  /** The field that an `n-error` element is listed in. */
  _listedIn?: Field;
  _listedAs?: string;
}

function fieldOfLink(link: Link): Field | undefined {
  return isObject(link._parent) ? fieldOf(link._parent, keyOf(link)) : undefined;
}

function rulesOfLink(link: Link): Rule[] {
  return isObject(link._parent) ? rulesOf(link._parent, keyOf(link)) : [];
}

function errorsOfLink(link: Link): string[] {
  return rulesOfLink(link).length ? errorsOf(link._parent!, keyOf(link) as string) : [];
}

function setAria(element: Element, name: string, value: string | false | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) != value) element.setAttribute(name, value);
}

function without(ids: string | null | undefined, removed = ''): string[] {
  return (ids?.split(' ') ?? []).filter((id) => id && !removed.split(' ').includes(id));
}

function markControl(link: ValidatedLink): void {
  const { el, _control: control } = link;
  const rules = rulesOfLink(link);
  const isControl = control._read && (control._pick?.(el) ?? control)._name != 'element';
  if (!isControl || (!rules.length && link._described === undefined)) return;
  const field = fieldOfLink(link);
  const [message = ''] = errorsOfLink(link);
  const ids = field?._messageIds ?? '';
  setAria(el, 'aria-required', rules.some((rule) => rule._name == 'required') && 'true');
  // A field that the user has not reached yet is not announced as wrong.
  setAria(el, 'aria-invalid', rules.length > 0 && String(!!(message && field!._touched)));
  setAria(el, 'aria-describedby', [...without(el.getAttribute('aria-describedby'), `${link._described} ${ids}`), ...without(ids)].join(' '));
  link._described = ids;
  if (message != (link._customMessage ?? '')) observe(undefined, () => el.setCustomValidity?.((link._customMessage = message)));
}

function updated(link: Link): void {
  forgetField(link);
  markControl(link);
}

function notice(link: Link, what: string): void {
  if (what == 'input') return;
  const field = (link._control._read || link._control._isMessage) && fieldOfLink(link);
  if (!field) return;
  if (what == 'edit') field._dirty = true;
  else if (what == 'blur' || what == 'submit') field._touched = true;
  else if (what == 'wait') field._waiting = link._pending && link.delay != null;
}

export function clearFlags(field: Field): void {
  field._touched = field._dirty = field._waiting = undefined;
}

function verdict(link: Link): ReturnType<Validation['_verdict']> {
  if (rulesOfLink(link).length) return { _field: fieldOfLink(link)!, _valid: !errorsOfLink(link).length, _waiting: isPending(link._parent!, keyOf(link) as string) };
}

function reset(link: Link, event: Event): boolean | undefined {
  const field = fieldOfLink(link);
  if (field) clearFlags(field);
  return link._host?._reset?.(link._parent, event);
}

export function useValidation(): void {
  setValidation({ _updated: updated, _commit: commitText, _notice: notice, _verdict: verdict, _reset: reset });
}

/** The validators of a class. They add to those of its parent. */
export function rules(type: ModelClass, byField: Record<string, Rule[]>): void {
  const all = (type.$rules = new Map(type.$rules));
  for (const [key, own] of Object.entries(byField)) all.set(key, [...(all.get(key) ?? []), ...own]);
  useValidation();
}

function listIn(link: ValidatedLink, field?: Field): void {
  const { el, _listedIn: last } = link;
  if (field == last && el.id == link._listedAs) return;
  observe(undefined, () => {
    if (last) last._messageIds = without(last._messageIds, link._listedAs).join(' ');
    if (field) field._messageIds = [...without(field._messageIds), (el.id ||= 'enbind-error-' + nextOrder())].join(' ');
  });
  link._listedIn = field;
  link._listedAs = el.id;
}

/** `n-error` */
export const errorControl: Control = {
  _isMessage: true,
  _write(link) {
    const field = fieldOfLink(link);
    const message = (field?._touched && errorsOfLink(link)[0]) || '';
    listIn(link, field);
    if (isNew(link, message)) setChild(link.el, message || null);
  },
  _stop: (link) => listIn(link),
};
