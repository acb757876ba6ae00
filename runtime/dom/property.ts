import { BaseComponent } from '../component/base-component.js';
import { hostOf } from '../component/host.js';
import { track } from '../reactivity/watcher.js';
import { type Bag, isObject } from '../values.js';
import { isScriptUrl, setAttribute, setEnumerated } from './attributes.js';

/** Attributes, and the properties of the same names, that hold a URL. */
export const URL_NAME = /^(href|xlink:href|src|action|formaction|data)$/i;

/** Names under which text would become markup or code. */
export function isUnsafe(element: Element, name: string, value: unknown): boolean {
  return (
    /^(innerhtml|outerhtml|srcdoc|__proto__)$/i.test(name) ||
    (/^on/i.test(name) && typeof value != 'function' && name.toLowerCase() in HTMLElement.prototype) ||
    (URL_NAME.test(name) || element instanceof SVGElement) && typeof value == 'string' && value.split(';').some(isScriptUrl)
  );
}

/** A dynamic attribute of a custom element: a property where it has one or the value is rich, else an attribute. */
export function setProperty(element: Element, name: string, value: unknown, last?: unknown): unknown {
  const host = hostOf(element);
  if (isUnsafe(element, name, value)) value = undefined;
  // A binding in the child may change the object, and this render may show it too.
  if (host && isObject(value)) track(value);
  else if (Object.is(value, last)) return value;

  const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const isRich = Object(value) === value;
  const fields = element as unknown as Bag;
  const inherited = (host ? BaseComponent : HTMLElement).prototype;
  if (key in element && !(key in inherited)) {
    // A property that has only a getter is set by its attribute.
    if (!Reflect.set(element, key, value)) setAttribute(element, name, value, '\0');
    return value;
  }
  if (!isRich) (/^(draggable|spellcheck)$/.test(name) ? setEnumerated : setAttribute)(element, name, value, '\0');
  if (host) host._data[key] = value;
  // An element that is not upgraded yet will find it there.
  else if (isRich) fields[key] = value;
  return value;
}
