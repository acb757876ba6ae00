import type { Control } from '../link.js';
import { marksAsTextbox } from './marked.js';
import { isStale, parse } from './text.js';

export const editableControl: Control = {
  _name: 'contenteditable',
  _marks: marksAsTextbox,
  _read(link) {
    const { el } = link;
    // Line breaks are elements, which only innerText turns into text. An emptied element keeps a `br`.
    const text = el.childElementCount && el.textContent ? (el.innerText ?? el.textContent) : el.textContent;
    return parse(link, text);
  },
  _write(link, value) {
    const text = String(value ?? '');
    if (isStale(link, value) && link.el.textContent != text) link.el[text.includes('\n') && 'innerText' in link.el ? 'innerText' : 'textContent'] = text;
  },
};
