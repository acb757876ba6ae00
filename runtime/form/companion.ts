// What the events of a binding mean for the state of its field.
import type { Accompanied } from '../binding/bind.js';
import { undone, write } from '../binding/commit.js';
import { type Companion, keyOf, recheck } from '../binding/link.js';
import { fieldAt, type FieldNode } from '../fields/field.js';
import type { Rule, RuledClass } from '../fields/rule.js';
import { savedIn } from '../model/baseline.js';
import { reactive } from '../model/tracked.js';
import { server } from '../platform.js';
import { isTracked } from '../signals/records.js';
import { nextOrder } from '../signals/scheduler.js';
import { type FieldLink, linksTo, mark, modelOf } from './marks.js';

let isPressed: boolean | undefined;

function onPress({ type, target }: Event): void {
  // The list of a select may keep the end of the press to itself.
  isPressed = type == 'mousedown' && !(target instanceof HTMLSelectElement);
  if (!isPressed) for (const action of afterPress.splice(0)) action();
}

/** A message that appears on blur can move the button that is being pressed, and the click would be lost. */
const afterPress: (() => void)[] = [];
let isWatching: boolean | undefined;

export function watchPresses(): void {
  if (!server && !isWatching) for (const type of ['mousedown', 'mouseup', 'dragend', 'contextmenu', 'keydown']) document.addEventListener(type, onPress, (isWatching = true));
}

/** Clears the flags of a field, and what its controls remember of the user's edits. */
export function clearField(field: FieldNode): void {
  for (const link of linksTo(field)) {
    const { el } = link;
    link._control._forget?.();
    link._isFresh = el.matches(':focus-within');
    // Half a number or date means null, as an empty field does, so no check would replace it.
    if (el.validity?.badInput) el.value = '';
    recheck(link);
  }
  field._version = nextOrder();
  field._setFlags({});
}

function hear(link: FieldLink, event: Event): unknown {
  const { _field: field, _host: host } = link;
  const { type } = event;
  if (!field) return;
  if (type == 'reset') {
    const model = isTracked(link._owner) && modelOf(field);
    // A form of its own in another component restores only its own controls.
    if (!model || (host && host._model != (model as unknown) && host._root.contains(event.target as Node))) return clearField(field);
    if (model._lastReset != (model._lastReset = event)) model.reset();
    return true;
  }
  const touch = (): void => field._addFlags({ _touched: true });
  if (type == 'blur' && !link._isFresh) {
    if (isPressed) afterPress.push(touch);
    else touch();
  }
  if (type == 'submit' && link._beforeSubmit?.[0] != event) {
    link._beforeSubmit = [event, field._flags];
    field._addFlags({ _touched: true, _submitted: true });
  }
  if (type == 'wait') field._notify();
  link._isFresh = false;
}

function edit(link: FieldLink, value: unknown): void {
  const { _field: field } = link;
  const baseline = field && isTracked(link._owner) && modelOf(field)?._own._baseline;
  write(link, baseline ? (link._control._undo ?? undone)(link, value, reactive(savedIn(baseline, field._record._target, field._key)), baseline._snapshot) : value);
  const written = fieldAt(link._owner!, keyOf(link));
  if (!written._flags._dirty) written._addFlags({ _dirty: true });
}

export const companion: Companion = { _mark: mark, _hear: hear, _edit: edit };

/** The validators of a class. They add to those of its parent. */
export function rules(type: RuledClass & Accompanied, byField: Record<string, Rule[]>): void {
  const all = (type.$rules = new Map(type.$rules));
  for (const [key, own] of Object.entries(byField)) all.set(key, [...(all.get(key) ?? []), ...own].sort((a, b) => (a._turn ?? 0) - (b._turn ?? 0)));
  type.$companion = companion;
}
