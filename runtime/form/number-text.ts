import { toNumber } from '../binder/controls/number.js';
import type { Control, Link } from '../binder/link.js';
import { useValidation } from '../model/validation.js';
import { type RefusingLink, setProblem } from './issues.js';

function check(link: RefusingLink): void {
  const { el } = link;
  const text = (el.value ?? el.textContent).trim();
  if (link._refusedIn || text) setProblem(link, text && toNumber(text) == null ? 'Enter a number such as 1234.5.' : undefined);
}

/** `n-number` where the user types the text. Text that is no number means `null`, and must not pass for an empty field. */
export function numberText(control: Control): Control {
  useValidation();
  return {
    ...control,
    _parse: toNumber,
    _write(link, value) {
      control._write(link, value);
      check(link);
    },
    _read(link, current) {
      check(link);
      return control._read!(link, current);
    },
    _stop: (link: Link) => setProblem(link),
  };
}
