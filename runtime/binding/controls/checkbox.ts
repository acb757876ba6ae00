import { DEV } from '../../env.js';
import { original } from '../../signals/records.js';
import { entriesOf, fill, type Snapshot } from '../../signals/snapshot.js';
import { undone } from '../commit.js';
import { type Control, isNew, type Link, linksOf, type Marks, valueOf } from '../link.js';
import { checkable, choiceOf, isSame } from './choice.js';
import { type Collection, finderIn, holdsChoice, isList, outdateMembers } from './members.js';

/** A checkbox that has no value of any kind, so that it can only mean a boolean. */
export const flagControl: Control = (link) => {
  const { el } = link;
  return {
    _peek: () => el.checked,
    _read: (current) => (el.checked == !!current ? current : !current),
    _write(value) {
      if (DEV && isList(value)) throw TypeError(`enbind: the checkbox for ${link._keys.join('.')} is bound to a collection, so it needs a value attribute.`);
      if (isNew(link, !!value)) el.checked = !!value;
    },
  };
};

function like(model: Collection, items: Iterable<unknown>): Collection {
  return Array.isArray(model) ? [...items] : new Set(items);
}

/** Whether a box with another value has the same field, which then takes a list even if it has none yet. */
function isInGroup(link: Link): boolean {
  if (link.trueValue !== undefined) return false;
  const path = String(link._keys);
  const choice = choiceOf(link);
  const others = linksOf((link.el.getRootNode() as ParentNode).querySelectorAll('[type=checkbox]'));
  return others.some((other) => other._owner == link._owner && String(other._keys) == path && choiceOf(other) !== choice);
}

/** In place, because boxes in other components may have been given the same collection. */
function mergeItems(current: unknown, next: unknown): unknown {
  if (!isList(current) || !isList(next) || Object.isFrozen(current)) return;
  fill(current as never, entriesOf(like(current, next)));
  outdateMembers(current);
  return current;
}

/** The lists that a first tick has started in an empty field. */
const madeLists = /*#__PURE__*/ new WeakSet<Collection>();

/** A list with the saved items has their saved order too, whichever was ticked last. */
function undoTicks(link: Link, value: unknown, saved: unknown, contents: Snapshot): unknown {
  if (!isList(value)) return undone(link, value, saved);
  const ticked = [...value];
  if (!isList(saved)) return ticked.length || !madeLists.has(original(valueOf(link)) as Collection) ? value : saved;
  const items = contents.get(original(saved))?.map(([, item]) => item) ?? [];
  return items.length == ticked.length && items.every(finderIn(link, ticked.map(original))) ? like(value, items) : value;
}

export const checkboxControl: Control = (link) => {
  const { el } = link;
  const marks: Marks = { el, _requirer: null };
  let isOfList = false;

  const isChecked = (value: unknown): boolean => {
    // A reset gives back the items that the list started with.
    if (isList(value) && value == link._initial) link._initial = like(value, original(value) as Collection);
    if (isList(value)) return holdsChoice(link, value, choiceOf(link));
    return 'trueValue' in link ? isSame(link, link.trueValue, value) : !!value && value !== link.falseValue;
  };
  const read = (current: unknown): unknown => {
    const { checked } = el;
    if (checked == isChecked(current)) return current;
    if (current == null && isInGroup(link)) {
      const list = [choiceOf(link)];
      madeLists.add(list);
      return list;
    }
    if (!isList(current)) {
      const own = checked ? link.trueValue : link.falseValue;
      return own === undefined ? checked : own;
    }
    const choice = choiceOf(link);
    return like(current, checked ? [...current, choice] : [...current].filter((item) => !isSame(link, choice, item)));
  };
  return {
    ...checkable(link, read, (value) => ((isOfList = isList(value)), isChecked(value))),
    _merge: mergeItems,
    _undo: undoTicks,
    // No single box of a list has to be ticked.
    _marks: () => (isOfList ? marks : undefined),
  };
};
