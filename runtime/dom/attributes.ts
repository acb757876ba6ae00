import { DEV } from '../env.js';
import { insertMarked } from '../component/styles.js';
import { taking } from '../platform.js';
import { warnOfAttribute } from '../hydrate/warnings.js';
import { scoping } from './scoping.js';
import { trusted } from './template.js';

const XLINK = 'http://www.w3.org/1999/xlink';

/** The text of an attribute, or undefined while it is absent. */
export type Written = string | undefined;

export function attributeText(value: unknown): Written {
  return value == null || value === false ? undefined : value === true ? '' : String(value);
}

/** `true` adds the attribute; `false` and nullish values remove it. A `last` of `null` stands for unknown. */
export function setAttribute(element: Element, name: string, value: unknown, last?: Written | null): Written {
  const text = attributeText(value);
  if (taking?.()) {
    last = Element.prototype.getAttribute.call(element, name) ?? undefined;
    if (DEV && text !== last) warnOfAttribute(element, name);
  }
  if (text !== last) {
    // On a form, a control may have the name of any of these methods.
    const methods = Element.prototype;
    if (text === undefined) methods.removeAttribute.call(element, name);
    else if (name.startsWith('xlink:')) methods.setAttributeNS.call(element, XLINK, name, text);
    else methods.setAttribute.call(element, name, text);
  }
  return text;
}

/** For attributes in which a boolean is the text "true" or "false". */
export function setEnumerated(element: Element, name: string, value: unknown, last?: Written | null): Written {
  return setAttribute(element, name, value == null ? value : String(value), last);
}

/** The URL parser skips leading controls and spaces, and tabs and line breaks anywhere. */
export function isScriptUrl(text: string): boolean {
  return /^[\0- ]*javascript:/i.test(text.replace(/[\t\n\r]/g, ''));
}

/** For attributes that hold a URL: a `javascript:` one is left out. */
export function setUrl(element: Element, name: string, value: unknown, last?: Written | null): Written {
  const text = attributeText(value);
  const refused = text && isScriptUrl(text);
  if (DEV && refused) console.warn(`enbind: a javascript: URL was not set as ${name} of <${element.localName}>.`);
  return setAttribute(element, name, refused ? undefined : text, last);
}

/** `n-html` */
export function setHtml(element: Element, value: unknown, last = ''): string {
  const markup = attributeText(value) ?? '';
  if (markup !== (taking?.() ? element.innerHTML : last)) {
    if (scoping) insertMarked(element, trusted(markup));
    else element.innerHTML = trusted(markup);
  }
  return markup;
}

/** `hidden` is a boolean, except that it may be "until-found". */
export function setHidden(element: Element, value: unknown, last?: Written | null): Written {
  return setAttribute(element, 'hidden', value == 'until-found' ? value : !!value, last);
}
