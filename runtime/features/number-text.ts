import { commit } from '../binding/commit.js';
import { toNumber } from '../binding/controls/number.js';
import type { Control } from '../binding/link.js';
import { numeric } from '../binding/modifiers.js';
import { say } from '../fields/wording.js';
import { fieldOfLink } from '../form/marks.js';
import { setTypedText, typedText } from './typed-text.js';

/** `n-number` where the user types the text. Text that is no number means `null`, and must not pass for an empty field. */
export function numberText(control: Control): Control {
  return (link) => {
    const { el } = link;
    const inner = numeric(control)(link);
    return {
      ...inner,
      _listen(_, event) {
        const text = el.value ?? el.textContent;
        (inner._listen ?? commit)(link, event);
        setTypedText(link, text, text.trim() && toNumber(text) == null ? () => say('numberFormat', 'Enter a number such as 1234.5.', { example: '1234.5' }) : undefined);
      },
      _write(value) {
        const held = typedText(fieldOfLink(link));
        const text = el.value ?? el.textContent;
        // Text that is no number means the same as none, but must not outlive its issue.
        inner._write(held ?? (value == null && text.trim() && toNumber(text) == null && !link._isComposing ? '' : value));
      },
    };
  };
}
