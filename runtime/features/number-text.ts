import { commit } from '../binding/commit.js';
import { toNumber } from '../binding/controls/number.js';
import type { BoundElement, Control } from '../binding/link.js';
import { numeric } from '../binding/modifiers.js';
import { say } from '../fields/wording.js';
import { fieldOfLink } from '../form/marks.js';
import { setTypedText, typedText } from './typed-text.js';

/** The element's text, if the user has typed it and it is no number. */
function strayText(element: BoundElement): string | undefined {
  const text: unknown = element.value ?? element.textContent;
  return typeof text == 'string' && text.trim() && toNumber(text) == null && !/select|radio|checkbox|hidden/.test(element.type) ? text : undefined;
}

/** `n-number` where the user may type the text. Text that is no number means `null`, and must not pass for an empty field. */
export function numberText(control: Control): Control {
  return (link) => {
    const inner = numeric(control)(link);
    return {
      ...inner,
      _listen(_, event) {
        const text = strayText(link.el);
        (inner._listen ?? commit)(link, event);
        setTypedText(link, text ?? '', text ? () => say('numberFormat', 'Enter a number such as 1234.5.', { example: '1234.5' }) : undefined);
      },
      // Such text means the same as none, but must not outlive its issue.
      _write: (value) => inner._write(typedText(fieldOfLink(link)) ?? value ?? (strayText(link.el) ? '' : value)),
    };
  };
}
