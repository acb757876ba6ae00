import type { Valued } from '../../dom/control-state.js';
import { write } from '../commit.js';
import { type Control, isNew, parse } from '../link.js';
import { choiceOf } from './choice.js';

export const hiddenControl: Control = (link) => {
  const { el } = link;
  // A script may have set the value since JSX did.
  const read = (): unknown => {
    const given = choiceOf(link);
    return el.value == String((el as Valued).$value ?? '') ? given : parse(link, el.value);
  };
  return {
    _read: read,
    _write(value) {
      const own = read();
      if (isNew(link, own) && own !== value) write(link, own);
    },
  };
};
