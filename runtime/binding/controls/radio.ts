import { server } from '../../platform.js';
import { nextOrder, schedule } from '../../signals/scheduler.js';
import { observe, release, track, trigger, type Watcher } from '../../signals/watcher.js';
import { entry } from '../../values.js';
import { type Behaviour, type Control, keyOf, type Link, type Marks, recheck } from '../link.js';
import { checkable, choiceOf, isSame } from './choice.js';

/** Starts the name of radios that have none of their own. */
export const OWN_GROUP = 'enbind-group-';

/** From an object and a key to the name of that field's radios. */
const groups = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, string>>();

function dropOwnGroups({ formData }: FormDataEvent): void {
  for (const name of [...formData.keys()]) if (name.startsWith(OWN_GROUP)) formData.delete(name);
}

/** Radios without a name are no group to the browser, or all one. The name that they get here is not submitted. */
function nameGroup(link: Link): void {
  const { el, _owner: owner, _host: host } = link;
  if (server || (el.name && !el.name.startsWith(OWN_GROUP)) || el.type != 'radio') return;
  const subject = link._target ? owner : (owner ?? host);
  const name = entry(entry(groups, subject!, () => new Map()), owner ? keyOf(link) : String(link._keys), () => OWN_GROUP + nextOrder());
  if (el.name == name) return;
  el.name = name;
  for (const root of [document, host?._root, host?._root.getRootNode()]) root?.addEventListener('formdata', dropOwnGroups as EventListener, true);
}

/** A radio that is checked unchecks another in silence: that of the user's refused pick, or one whose row has had its name before. */
function grouped(link: Link, read: Behaviour['_read'], isChecked: (value: unknown) => boolean): Behaviour {
  const { el } = link;
  const inner = checkable(link, read, isChecked);
  const neighbours: Watcher = { _sources: [], _notify: () => recheck(link) };
  let name: string | undefined;
  /** A name that was made for a field is never used again, so what is noted of it has to go with that. */
  const circle = (): object => (el.name?.startsWith(OWN_GROUP) ? (link._owner ?? link._host!) : groups);
  return {
    ...inner,
    _read(current) {
      trigger(circle(), el.name);
      return read!(current);
    },
    _write(value) {
      if (name != null && name != el.name) {
        trigger(circle(), el.name);
        recheck(link);
      }
      release(neighbours);
      observe(neighbours, () => track(circle(), (name = el.name)));
      inner._write(value);
    },
    _stop: () => release(neighbours),
  };
}

export const radioControl: Control = (link) => {
  const { el } = link;
  const marks: Marks = { el };
  const isChosen = (value: unknown): boolean => isSame(link, choiceOf(link), value);
  const inner = grouped(link, (current) => (el.checked && !isChosen(current) ? choiceOf(link) : current), isChosen);
  return {
    ...inner,
    _write(value) {
      nameGroup(link);
      inner._write(value);
    },
    _marks(clear) {
      const group = el.closest('[role=radiogroup]');
      // Its row is not on the page yet.
      if (marks._requirer === undefined && !group) schedule(link);
      if (marks._requirer && marks._requirer != group) clear(marks);
      if (marks._requirer != group) marks._required = false;
      marks._requirer = group;
      return marks;
    },
  };
};

/** `checked` as a boolean, whatever the element. */
export const checkedControl: Control = (link) => ({ ...grouped(link, () => link.el.checked, Boolean), _isFixed: true });
