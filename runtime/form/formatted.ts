// `n-format`: text on the page, and a value of another kind in the model.
import { composing } from '../binder/events.js';
import { type Control, isNew, type Link, UNKNOWN } from '../binder/link.js';
import { report } from '../errors.js';
import { isEqual } from '../fields/checks.js';
import { addFlags } from '../model/field.js';
import { original } from '../model/tracked.js';
import { useValidation } from '../model/validation.js';
import { schedule } from '../signals/scheduler.js';
import { type RefusingLink, setProblem } from './issues.js';

/** The value of `n-format`. */
export interface Format<Value> {
  /** Gives the value that the text means, or throws an error whose message says what is expected. */
  parse(text: string): Value;
  format(value: Value): string;
}

interface FormattedLink extends RefusingLink {
  format: Format<unknown>;
  /** The value that its text was last in line with, the object that held it, and the text if that was formatted. */
  _formatted?: [value: unknown, owner: unknown, text?: string];
  /** Whether the user has typed since entering the control. */
  _typed?: boolean;
}

function textOf({ format }: FormattedLink, value: unknown): string {
  try {
    return String(format.format(value) ?? '');
  } catch (error) {
    report(error);
    return String(value ?? '');
  }
}

/** Gives `current` where the text does not parse, or means the same. */
function readValue(link: FormattedLink, current: unknown): unknown {
  const { el } = link;
  // Formatting may have rounded, which is no edit.
  if (!link._refusedIn && el.value == link._formatted?.[2] && Object.is(link._formatted[0], current)) return current;
  try {
    const parsed = link.format.parse(String(link._control._parse?.(el.value) ?? el.value));
    const value = isEqual(parsed, current) ? current : parsed;
    setProblem(link);
    link._formatted = [value, link._owner];
    link._typed = true;
    return value;
  } catch (error) {
    setProblem(link, (error as Error | undefined)?.message || (typeof error == 'string' && error) || 'This is not in the expected format.');
    if (link._refusedIn) addFlags(link._refusedIn, { _dirty: true });
    return current;
  }
}

function forget(link: Link): void {
  (link as FormattedLink)._formatted = undefined;
  setProblem(link);
}

export function formatted(control: Control): Control {
  useValidation();
  const listening = new WeakSet<Link>();
  return {
    ...control,
    _read: (link, current) => readValue(link as FormattedLink, current),
    _write(plain, value) {
      const link = plain as FormattedLink;
      const { el } = link;
      if (!listening.has(link)) {
        listening.add(link);
        el.addEventListener('blur', () => {
          link._typed = false;
          schedule(link);
        });
      }
      const [last, owner] = link._formatted ?? [UNKNOWN];
      const isKept = Object.is(original(last), original(value)) && owner == link._owner;
      isNew(link, value);
      // What the user is typing, or has to correct, stays for as long as the model does.
      if (composing == el || (isKept && (link._typed || link._refusedIn))) return;
      const text = textOf(link, value);
      setProblem(link);
      link._typed = false;
      link._formatted = [value, link._owner, text];
      if (el.value != text) link._seen = el.value = text;
    },
    _forget: forget,
    _stop: forget,
  };
}
