import { DEV } from '../../env.js';
import { track, trigger } from '../../signals/watcher.js';
import { linksOf } from '../events.js';
import { type Control, isNew, type Link, peekChecked } from '../link.js';
import { type ChoiceLink, choiceOf, isSame } from './choice.js';

type Collection = unknown[] | Set<unknown>;

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set;
}

function like(model: Collection, items: unknown[]): Collection {
  return Array.isArray(model) ? items : new Set(items);
}

function isChecked(link: ChoiceLink, value: unknown): boolean {
  if (!isCollection(value)) return 'trueValue' in link ? isSame(link, link.trueValue, value) : !!value && value !== link.falseValue;
  track(value);
  return [...value].some((item) => isSame(link, choiceOf(link, link.el), item));
}

/** Whether a box with another value has the same field, which then takes a list even if it has none yet. */
function isInGroup(link: ChoiceLink): boolean {
  if (link.trueValue !== undefined) return false;
  const path = String(link._keys);
  const choice = choiceOf(link, link.el);
  const others = linksOf((link.el.getRootNode() as ParentNode).querySelectorAll('[type=checkbox]'));
  return others.some((other) => other._owner == link._owner && String(other._keys) == path && choiceOf(other, other.el) !== choice);
}

function show(link: Link, checked: boolean): void {
  if (isNew(link, checked) && link.el.checked != checked) link.el.checked = checked;
}

/** A checkbox that has no value of any kind, so that it can only mean a boolean. */
export const flagControl: Control = {
  _name: 'checkbox',
  _peek: peekChecked,
  _read: ({ el }, current) => (el.checked == !!current ? current : el.checked),
  _write(link, value) {
    if (DEV && isCollection(value)) throw TypeError(`enbind: the checkbox for ${link._keys.join('.')} is bound to a collection, so it needs a value attribute.`);
    show(link, !!value);
  },
};

export const checkboxControl: Control = {
  _name: 'checkbox',
  _peek: peekChecked,
  _read(link: ChoiceLink, current) {
    const { checked } = link.el;
    if (checked == isChecked(link, current)) return current;
    if (current == null && isInGroup(link)) current = [];
    if (!isCollection(current)) {
      const own = checked ? link.trueValue : link.falseValue;
      return own === undefined ? checked : own;
    }
    const choice = choiceOf(link, link.el);
    return like(current, checked ? [...current, choice] : [...current].filter((item) => !isSame(link, choice, item)));
  },
  _write: (link, value) => show(link, isChecked(link, value)),
  // In place, because boxes in other components may have been given the same collection.
  _merge(current, next) {
    if (!isCollection(current) || !isCollection(next) || Object.isFrozen(current)) return;
    if (Array.isArray(current)) {
      current.splice(0, current.length, ...next);
    } else {
      current.clear();
      for (const item of next) current.add(item);
    }
    trigger(current);
    return current;
  },
  _copy: (value) => (isCollection(value) ? like(value, [...value]) : value),
};
