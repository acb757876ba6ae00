import type { BoundElement } from '../link.js';

/** The kind of control that `element` is now. */
export function kindOfControl(element: BoundElement): string {
  if (element.localName.includes('-') && element.localName != 'n-bind') return 'custom';
  if (!/^(input|select|textarea)$/.test(element.localName)) return element.hasAttribute('contenteditable') ? 'contenteditable' : 'element';
  if (/^(date|month|week|time)/i.test(element.getAttribute('type') ?? '')) return 'date';
  return /^(number|checkbox|radio|file|hidden|select-\w+)$/.test(element.type) ? element.type : element.type == 'range' ? 'number' : 'text';
}
