import { type Control, isNew, write } from '../binding.js';
import { choiceOf } from './choice.js';
import { parse } from './text.js';

export const hiddenControl: Control = {
  _name: 'hidden',
  // A script may have set the value since JSX did.
  _read(link) {
    const given = choiceOf(link, link.el);
    return link.el.value == String(link.el.$value ?? '') ? given : parse(link, link.el.value);
  },
  _write(link, value) {
    const own = hiddenControl._read!(link, value);
    if (isNew(link, own) && own !== value) write(link, own);
  },
};
