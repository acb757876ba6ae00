import { setAttribute, setEnumerated, setUrl } from '../dom/attributes.js';
import { setChild } from '../dom/children.js';
import { classNames, setClass } from '../dom/classes.js';
import { setChoice, setFlag, setValue } from '../dom/control-state.js';
import { setListener } from '../dom/events.js';
import { setStyle } from '../dom/styles.js';
import { DEV } from '../env.js';
import type { Bag } from '../values.js';
import { handler } from './owner.js';
import { HANDLER_NAME, isUnsafe, setProperty, URL_NAME } from './set-property.js';

/** What each name's setter returned last time. */
export type Spread = Map<string, never>;

const EVENT_PREFIX = 'n-on-';

/** Other spellings of attributes. */
const ALIASES: Record<string, string> = { htmlfor: 'for', acceptcharset: 'accept-charset', httpequiv: 'http-equiv' };

/** The key of an event's handler in a spread object. */
export function eventKey(type: string): string {
  return EVENT_PREFIX + type;
}

function normalName(element: Element, name: string): string {
  const lower = name.toLowerCase();
  if (name.startsWith(EVENT_PREFIX)) return 'on' + lower.slice(EVENT_PREFIX.length) in element && !element.localName.includes('-') ? lower : name;
  if (/^aria[A-Z]/.test(name)) return 'aria-' + lower.slice(4);
  if (lower == 'classname') return lower;
  if (lower == 'textcontent' || lower == 'innertext') return 'children';
  if (element instanceof HTMLElement) return element.localName.includes('-') ? name : Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  // SVG's presentation attributes are those that are also styles, and only they have hyphens.
  return lower == 'tabindex' ? lower : name in ((element as SVGElement).style ?? {}) ? name.replace(/[A-Z]/g, '-$&').toLowerCase() : name;
}

/** Whether the element has a boolean property of that name, in whichever case. */
function isBoolean(element: Element, name: string): boolean {
  for (const key in element) if (key.toLowerCase() == name) return typeof (element as unknown as Bag)[key] == 'boolean';
  return false;
}

function write(element: HTMLInputElement, name: string, value: unknown, component: unknown, last: never): unknown {
  const tag = element.localName;
  if (name == 'class') return setClass(element, value as string, last);
  if (name == 'style') return setStyle(element, value, last);
  if (name == 'children') return setChild(tag == 'template' ? (element as unknown as HTMLTemplateElement).content : element, value, last);
  if (name.startsWith(EVENT_PREFIX)) return setListener(element, name.slice(EVENT_PREFIX.length), handler(value, component));
  if (/^(aria-|data-)|^(draggable|spellcheck|contenteditable)$/.test(name)) return setEnumerated(element, name, value, last);
  if (tag.includes('-')) return setProperty(element, name, value, last);
  if (name == 'value' && (tag == 'option' || /checkbox|radio|hidden/.test(element.type))) return setChoice(element, value, last);
  if (name == 'value' && /^(input|textarea|select)$/.test(tag)) return setValue(element, value, last);
  if (/^(checked|selected|muted|indeterminate)$/.test(name) && name in element) return setFlag(element, name, value, last);
  if (URL_NAME.test(name)) return setUrl(element, name, value, last);
  if (isUnsafe(element, name, value) || HANDLER_NAME.test(name) || typeof value == 'function') {
    if (DEV && value != null) console.warn(`enbind: ${name} in a spread on <${tag}> was left out. Use n-on-* for handlers and n-html for markup.`);
    value = null;
  }
  const isFalse = (value === 0 || value === '') && isBoolean(element, name);
  return setAttribute(element, name.replace(/^default(?=(value|checked|selected|muted)$)/, ''), isFalse ? null : value, last);
}

/** All the attributes of an element that has a spread among them. `classes` are those of its expander. */
export function spread(element: Element, attributes: Bag, component: unknown, classes: unknown, takesChildren: boolean, last: Spread = new Map<string, never>()): Spread {
  const values = new Map<string, unknown>([...last.keys()].map((name) => [name, undefined]));
  for (const name in attributes) {
    // A name from data may be anything, and setAttribute throws on some.
    if (/^[a-z_][\w:.-]*$/i.test(name) && (!name.startsWith('n-') || name.startsWith(EVENT_PREFIX))) {
      values.set(normalName(element, name), attributes[name]);
    } else if (DEV) {
      console.warn(`enbind: "${name}" cannot be spread onto <${element.localName}>. Of the n-* attributes, only n-on-* can.`);
    }
  }
  values.set('class', classNames([classes, values.get('class'), values.get('classname')]));
  for (const name of ['classname', 'key', takesChildren ? '' : 'children']) values.delete(name);

  // The value comes last, because the other attributes and the options limit it.
  for (const name of [...values.keys()].sort((a, b) => +(a == 'value') - +(b == 'value'))) {
    last.set(name, write(element as HTMLInputElement, name, values.get(name), component, last.get(name) as never) as never);
  }
  return last;
}
