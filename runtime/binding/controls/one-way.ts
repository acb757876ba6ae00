import { setChild } from '../../dom/children.js';
import { writeProperty } from '../../dom/write-property.js';
import { changed } from '../../values.js';
import { type Control, isNew } from '../link.js';

/** The value, as the element's text. */
export const contentControl: Control = (link) => ({
  _write(value) {
    const text = String(value ?? '');
    if (isNew(link, text)) setChild(link.el, text);
  },
});

/** The value, as a property of the element; as an attribute where it has no such property. */
export function toProperty(name: string): Control {
  return (link) => ({
    _isFixed: true,
    _write(value) {
      if (changed(value, link._shown)) writeProperty(link.el, name, (link._shown = value));
    },
  });
}

/** nyaf's handlers for messages: a truthy value, such as "valid", hides the element. */
export const displayControl: Control = ({ el }) => ({ _isFixed: true, _write: (value) => (el.style.display = value ? 'none' : 'block') });

export const visibilityControl: Control = ({ el }) => ({ _isFixed: true, _write: (value) => (el.style.visibility = value ? 'hidden' : 'visible') });
