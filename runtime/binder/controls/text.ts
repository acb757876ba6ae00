import { composing } from '../events.js';
import { type Control, isNew, type Link } from '../link.js';

/** Applies `n-trim` and `n-number`. */
export function parse({ _control: control }: Link, value: unknown): unknown {
  return control._parse ? control._parse(value) : value;
}

/** Whether the element's text has to be replaced. Text that still means the model's value is the user's to keep. */
export function isStale(link: Link, value: unknown, token = value): boolean {
  return composing != link.el && isNew(link, token) && link._control._read!(link, value) !== value;
}

export function readText(link: Link): unknown {
  return parse(link, link.el.value);
}

export function writeText(link: Link, value: unknown): void {
  const { el } = link;
  const text = String(value ?? '');
  if (!isStale(link, value) || el.value == text) return;
  // Where the model has changed what is being typed, the caret keeps its distance from the end.
  const caret = link._lastEvent == 'input' && el.selectionEnd != null && text.length - el.value.length + el.selectionEnd;
  el.value = text;
  if (caret !== false) el.selectionEnd = Math.max(caret, 0);
}

export const textControl: Control = { _name: 'text', _read: readText, _write: writeText };
