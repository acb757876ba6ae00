import type { Valued } from '../../dom/control-state.js';
import { write } from '../commit.js';
import { type Control, isNew } from '../link.js';
import { choiceOf } from './choice.js';
import { parse } from './text.js';

export const hiddenControl: Control = {
  _name: 'hidden',
  // A script may have set the value since JSX did.
  _read(link) {
    const given = choiceOf(link, link.el);
    return link.el.value == String((link.el as Valued).$value ?? '') ? given : parse(link, link.el.value);
  },
  _write(link, value) {
    const own = hiddenControl._read!(link, value);
    if (isNew(link, own) && own !== value) write(link, own);
  },
};
