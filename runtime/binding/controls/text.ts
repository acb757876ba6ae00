import { type Control, isNew, type Link, parse } from '../link.js';

/** Whether the element has to be checked against `token`, which stands for the model's value. */
export function isStale(link: Link, token: unknown): boolean {
  return !link._isComposing && isNew(link, token);
}

export const textControl: Control = (link) => {
  const { el } = link;
  const read = (current: unknown, text = el.value): unknown => (current == null && !text ? current : parse(link, text));
  return {
    _read: read,
    _write(value) {
      if (!isStale(link, value)) return;
      const text = String(value ?? '');
      const present = el.value;
      // Text that still means the model's value is the user's to keep.
      if (read(value, present) === value || present == text) return;
      // Where the model has changed what is being typed, the caret keeps its distance from the end.
      const caret = link._lastEvent == 'input' && el.selectionEnd != null && text.length - present.length + el.selectionEnd;
      el.value = text;
      if (caret !== false) el.selectionEnd = Math.max(caret, 0);
    },
  };
};
