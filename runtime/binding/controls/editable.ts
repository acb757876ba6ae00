import { type Control, parse } from '../link.js';
import { isStale } from './text.js';

export const editableControl: Control = (link) => {
  const { el } = link;
  // Line breaks are elements, which only innerText turns into text. An emptied element keeps a `br`.
  const read = (current: unknown): unknown => (current == null && !el.textContent ? current : parse(link, el.childElementCount && el.textContent ? (el.innerText ?? el.textContent) : el.textContent));
  return {
    _marks() {
      if (!el.hasAttribute('role')) el.setAttribute('role', 'textbox');
      return undefined;
    },
    _read: read,
    _write(value) {
      const text = String(value ?? '');
      if (isStale(link, value) && read(value) !== value && el.textContent != text) el[text.includes('\n') && 'innerText' in el ? 'innerText' : 'textContent'] = text;
    },
  };
};
