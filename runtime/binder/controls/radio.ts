import { track, trigger } from '../../signals/watcher.js';
import { type Control, isNew, type Link, peekChecked } from '../link.js';
import { choiceOf, isSame } from './choice.js';

/** Counts the user's picks. A pick unchecks another radio in silence, which has to come back if it is refused. */
let picks = 0;

function notePick(link: Link): void {
  picks++;
  trigger(radioControl, link.el.name);
}

function show(link: Link, checked: boolean): void {
  track(radioControl, link.el.name);
  if (isNew(link, checked + ' ' + picks) && link.el.checked != checked) link.el.checked = checked;
}

export const radioControl: Control = {
  _name: 'radio',
  _peek: peekChecked,
  _read(link, current) {
    const choice = choiceOf(link, link.el);
    notePick(link);
    return link.el.checked && !isSame(link, choice, current) ? choice : current;
  },
  _write: (link, value) => show(link, isSame(link, choiceOf(link, link.el), value)),
};

/** `checked` as a boolean, whatever the element. */
export const checkedControl: Control = {
  _peek: peekChecked,
  _read(link) {
    notePick(link);
    return link.el.checked;
  },
  _write: (link, value) => show(link, !!value),
};
