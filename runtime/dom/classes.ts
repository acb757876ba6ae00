import { taking } from '../platform.js';
import { type Bag, isObject } from '../values.js';

/** Turns any `class` value into a string. */
export function classNames(value: unknown): string {
  if (!isObject(value)) return value && value !== true ? String(value) : '';
  const parts = Array.isArray(value) ? value.map(classNames) : Object.keys(value).filter((key) => (value as Bag)[key]);
  return parts.filter(Boolean).join(' ');
}

function split(names: string | null): string[] {
  return names?.match(/\S+/g) ?? [];
}

function replaceClasses(element: Element, names: string, last: string): void {
  // On a form, a control may have the name of any of these methods.
  const methods = Element.prototype;
  const added = split(methods.getAttribute.call(element, 'class')).filter((name) => !split(last + ' ' + names).includes(name));
  const all = [names, ...added].join(' ').trim();
  if (all) methods.setAttribute.call(element, 'class', all);
  else methods.removeAttribute.call(element, 'class');
}

/** Replaces the classes of the last render, and keeps those that other code added. */
export function setClass(element: Element, names: string, last = ''): string {
  if (taking?.()) last = Element.prototype.getAttribute.call(element, 'class') ?? '';
  if (names !== last) replaceClasses(element, names, last);
  return names;
}
