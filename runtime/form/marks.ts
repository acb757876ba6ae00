// What a field's state means for the controls that are bound to it.
import { type Companion, isControl, keyOf, type Link, type Marks } from '../binding/link.js';
import { type Host, renderingHost } from '../component/host.js';
import { setAttribute } from '../dom/attributes.js';
import { fieldAt, type FieldNode, type Flags, surroundingsOf } from '../fields/field.js';
import { taking } from '../platform.js';
import { isTracked } from '../signals/records.js';
import { notify, observe } from '../signals/watcher.js';
import { isObject } from '../values.js';
import type { IViewDecoratorOptions, ModelBinder } from './model-binder.js';

/** A link of a field that has a state. */
export interface FieldLink extends Link {
  _field?: FieldNode;
  /** What it has last written. */
  _marked?: Marks;
  _customMessage?: string;
  /** The browser's own message, where its control fails a constraint that the model does not know. */
  _native?: string;
  /** Whether it has had the focus since before a reset or another record, and no edit. To leave it then touches nothing. */
  _isFresh?: boolean;
  /** The flags that its field had before the last submit, which a submit of other fields gives back. */
  _beforeSubmit?: [Event, Flags];
}

/** The companion of an object, which for a part of a view model also leads to that. */
export interface Context extends Companion {
  /** Weak, because other models may hold the same object. */
  _model?: WeakRef<ModelBinder>;
  _showErrors?: IViewDecoratorOptions['showErrors'];
}

export function modelOf({ _record: record }: FieldNode): ModelBinder | undefined {
  return (record._context as Context | undefined)?._model?.deref();
}

export function binderOf(host: Host | undefined): ModelBinder | undefined {
  return host?._model as ModelBinder | undefined;
}

/** The bindings that show `field`. */
export function linksTo(field: FieldNode): FieldLink[] {
  return ([...field] as FieldLink[]).filter((reader) => reader._field == field);
}

/** The link's field, with a current verdict. */
export function fieldOfLink(link: FieldLink): FieldNode | undefined {
  const owner = link._owner ?? link._control._standIn?.();
  const { _field: last } = link;
  if (last && last._record._proxy == owner && last._key == keyOf(link)) return last._judged();
  const field = (link._field = isObject(owner) ? fieldAt(owner, keyOf(link)) : undefined);
  // A plain object may have changed in silence.
  if (field && !isTracked(owner)) field._isCurrent = false;
  return field?._judged();
}

/** Whether the time has come for the field's messages. A field that the user has not reached yet is not shown as wrong. */
export function showsErrors({ _flags: flags, _isRefused: isRefused, _record: record }: FieldNode): unknown {
  const moment = (record._context as Context | undefined)?._showErrors;
  return isRefused || (moment == 'submit' ? flags._submitted : flags._touched || (moment == 'input' && flags._dirty));
}

export function isRequired(field: FieldNode): boolean {
  return field._counts && field._rules.some(({ name }) => name == 'required');
}

function setMarks(marks: Marks, required?: boolean, invalid?: string, ids = ''): void {
  const { el, _requirer: requirer = el, _describer: describer = el, _described: described = '' } = marks;
  // Only what we have added is taken away again, here or on the server.
  if (requirer && (required ? !marks._required && (taking || !requirer.hasAttribute('aria-required')) : marks._required)) {
    setAttribute(requirer, 'aria-required', (marks._required = required) && 'true', null);
  }
  marks._invalid = setAttribute(el, 'aria-invalid', invalid, marks._invalid);
  // A render may have written the attribute anew.
  if (ids == described && !(ids && renderingHost())) return;
  const present = describer.getAttribute('aria-describedby');
  const others = present?.split(' ').filter((id) => !` ${described} ${ids} `.includes(` ${id} `));
  setAttribute(describer, 'aria-describedby', (others ? [...others, ids].join(' ').trim() : ids) || null, present ?? undefined);
  marks._described = ids;
  marks._onDescribed?.();
}

export function mark(link: FieldLink): void {
  const { el } = link;
  if (!isControl(link)) return;
  const { _field: last } = link;
  const field = fieldOfLink(link);
  if (last && last != field && !field?._flags._dirty) link._isFresh = el.matches(':focus-within');
  const message = field?._errors[0] ?? '';
  // Lit's elements have no inner control before their first update, after which the link runs again.
  if (message != (link._customMessage ?? '') && (el as { hasUpdated?: boolean }).hasUpdated !== false) observe(undefined, () => el.setCustomValidity?.((link._customMessage = message)));
  // A form with `novalidate` of its own shows none.
  const native = (field?._messageIds && field._flags._touched && !message && el.willValidate && !el.closest('form[novalidate=novalidate]') && el.validationMessage) || undefined;
  if (link._native != (link._native = native) && field) notify(field);
  const checked = field && (field._rules.length || native || link._customMessage != null) ? field : undefined;
  if (checked || link._marked) {
    link._marked = link._control._marks?.(setMarks) ?? link._marked ?? { el };
    setMarks(link._marked, checked && isRequired(checked), checked && String(!!((message || native) && showsErrors(checked))), checked?._messageIds);
  }
  if (field) surroundingsOf(field)?._mark?.(field, el);
}
