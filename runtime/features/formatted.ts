// `n-format`: text on the page, and a value of another kind in the model.
import { commit } from '../binding/commit.js';
import { type Control, keyOf, ownerOf, valueOf } from '../binding/link.js';
import { report } from '../errors.js';
import { isEqual } from '../fields/checks.js';
import { reworded } from '../fields/wording.js';
import { type FieldLink, fieldOfLink } from '../form/marks.js';
import { original } from '../signals/records.js';
import { schedule } from '../signals/scheduler.js';
import { handOnText, setTypedText, typedText } from './typed-text.js';

/** The value of `n-format`. */
export interface Format<Value> {
  /**
   * Gives the value that the text means, or throws an error whose message says what is expected.
   * `shown` is the text that `format` gave, where the user has been editing that.
   */
  parse(text: string, shown?: string): Value;
  format(value: Value): string;
}

function textOf(format: Format<unknown>, value: unknown, onError?: (error: unknown) => void): string {
  try {
    return String(format.format(value) ?? '');
  } catch (error) {
    onError?.(error);
    return String(value ?? '');
  }
}

/** Whether one key has made `after` of `before`, and has left some of it. */
function isEditOf(before: string, after: string): boolean {
  let start = 0;
  while (start < after.length && after[start] == before[start]) start++;
  return after.length > 1 && before.slice(start).endsWith(after.slice(start + 1));
}

/** The control below it shows and gives text, whatever kind it is. */
export function formatted(control: Control): Control {
  return (link) => {
    const inner = control(link);
    /** The text that was last formatted, while the user edits that, and the text after the last key. */
    let shown: string | undefined;
    let lastText = '';
    /** The value that the user's text means and the object that holds it, until the control is left. */
    let typing: [value: unknown, owner: unknown] | undefined;

    const formatOf = (): Format<unknown> | undefined => link.format as Format<unknown> | undefined;
    const textNow = (): string => String(inner._read!('') ?? '');
    /** Throws where the text does not parse. */
    const meaning = (current: unknown): unknown => {
      // Formatting may have rounded, which is no edit. The format need not know this value: the baseline may lack the field.
      if (textNow() == textOf(formatOf()!, current)) return current;
      const parsed = formatOf()!.parse(textNow(), shown);
      return isEqual(parsed, current) ? current : parsed;
    };
    link.el.addEventListener('blur', () => {
      typing = undefined;
      schedule(link);
    }, true);

    return {
      ...inner,
      _read(current) {
        try {
          return formatOf() ? meaning(current) : inner._read!(current);
        } catch {
          return current;
        }
      },
      _listen(_, event) {
        const text = textNow();
        if (text != lastText && !isEditOf(lastText, text)) shown = undefined;
        lastText = text;
        try {
          if (formatOf()) meaning(valueOf(link));
          setTypedText(link, text);
        } catch (error) {
          setTypedText(link, text, () => (error as Error | undefined)?.message || (typeof error == 'string' && error) || reworded({ name: 'pattern', message: 'This is not in the expected format.' }, ownerOf(link), keyOf(link)));
        }
        const meant = link._control._read!(valueOf(link));
        (inner._listen ?? commit)(link, event);
        typing = event.type == 'blur' ? undefined : [meant, link._owner];
      },
      _write(value) {
        const format = formatOf();
        if (!format) return inner._write(value);
        const { _field: last } = link as FieldLink;
        const field = fieldOfLink(link);
        if (last && field && last != field) handOnText(last, field);
        const held = typedText(field);
        // What the user is typing stays for as long as the model does.
        if (typing && held == null && isEqual(original(typing[0]), original(value)) && typing[1] == link._owner) return;
        typing = undefined;
        lastText = held ?? textOf(format, value, report);
        if (held == null) shown = lastText;
        inner._write(lastText);
      },
      _forget() {
        typing = undefined;
        inner._forget?.();
      },
    };
  };
}
