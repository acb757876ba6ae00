import { isScriptUrl, setAttribute } from '../../dom/attributes.js';
import { setChild } from '../../dom/children.js';
import { type Bag, changed } from '../../values.js';
import { type Control, isNew } from '../link.js';

/** The value, as the element's text. */
export const contentControl: Control = {
  _name: 'element',
  _write(link, value) {
    const text = String(value ?? '');
    if (isNew(link, text)) setChild(link.el, text);
  },
};

/** The value, as a property of the element; as an attribute where it has no such property. */
export function toProperty(name: string): Control {
  const key = name == 'class' ? 'className' : name;
  return {
    _write(link, value) {
      const { el } = link;
      const fields = el as unknown as Bag;
      if (!changed(value, link._shown)) return;
      link._shown = value;
      const isRefused = /^(href|src|action|formaction|data)$/i.test(name) && isScriptUrl(String(value));
      if (isRefused) el.removeAttribute(name);
      else if (key in el) fields[key] = typeof fields[key] == 'string' ? (value ?? '') : value;
      else if (Object(value) === value) fields[key] = value;
      else if (!(name.toLowerCase() in el && /^on/i.test(name))) setAttribute(el, name, value, null);
    },
  };
}

/** nyaf's handlers for messages: a truthy value, such as "valid", hides the element. */
export const displayControl: Control = {
  _write({ el }, value) {
    el.style.display = value ? 'none' : 'block';
  },
};

export const visibilityControl: Control = {
  _write({ el }, value) {
    el.style.visibility = value ? 'hidden' : 'visible';
  },
};
