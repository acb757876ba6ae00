import { isScriptUrl, setAttribute } from '../dom/attributes.js';
import { models } from '../hooks.js';
import { schedule } from '../reactivity/scheduler.js';
import { track } from '../reactivity/watcher.js';
import { type Bag, isObject } from '../values.js';
import { BaseComponent } from './base-component.js';
import { type Host, hostOf, renderingHost } from './host.js';

/** Attributes, and the properties of the same names, that hold a URL. */
export const URL_NAME = /^(href|xlink:href|src|action|formaction|data)$/i;

/** Names under which a value would become markup or code. Handlers are the caller's to refuse. */
export function isUnsafe(element: Element, name: string, value: unknown): boolean {
  // An SVG animation can carry a URL in several attributes, and a list of them in one.
  const mayBeUrl = URL_NAME.test(name) || (element instanceof SVGElement && /^(to|from|values)$/.test(name));
  const isText = !isObject(value) || value instanceof URL || (Array.isArray(value) && !isObject(value[0]));
  return /^(innerhtml|outerhtml|srcdoc|__proto__)$/i.test(name) || (mayBeUrl && (isText || !element.localName.includes('-')) && String(value).split(';').some(isScriptUrl));
}

/** Browsers know handler attributes that are no properties, so every name of this form counts as one. */
export const HANDLER_NAME = /^on[a-z]+$/i;

/** A binding in `child` may change the object that it is given, or a part of it, which all who have passed it on may show. */
function followEdits(child: Host, value: object): void {
  const giver = renderingHost();
  track(value);
  if (giver != child) child._giver = giver;
  child._onEdit = (parent, key) => {
    const isOwnField = (parent == child._values || parent == child._data) && !isObject(parent[key]);
    if (isOwnField || !giver || giver == child) return;
    schedule(giver);
    giver._onEdit?.(parent, key);
  };
}

/** A dynamic attribute of a custom element: a property where it has one or the value is rich, else an attribute. */
export function setProperty(element: Element, name: string, value: unknown, last?: unknown): unknown {
  const host = hostOf(element);
  const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (isUnsafe(element, key, value)) value = undefined;
  if (/^(innerHTML|outerHTML|__proto__)$/.test(key)) return;
  // A part of a view model tells its readers of its own changes.
  if (models && value === last && models._isTracked(value) && renderingHost() && models._isQuiet(renderingHost()!)) return value;
  if (host && isObject(value)) followEdits(host, value);
  else if (Object.is(value, last)) return value;

  const isRich = Object(value) === value;
  const fields = element as unknown as Bag;
  const inherited = (host ? BaseComponent : HTMLElement).prototype;
  if (key in element && !(key in inherited)) {
    // A property that has only a getter is set by its attribute.
    if (!Reflect.set(element, key, value) && !HANDLER_NAME.test(name)) setAttribute(element, name, value, null);
    return value;
  }
  const isHandler = HANDLER_NAME.test(name);
  if (!isRich && !isHandler) setAttribute(element, name, value, null);
  if (host) host._data[key] = value;
  // An element that is not upgraded yet will find it there.
  else if (isRich || isHandler) fields[key] = value;
  return value;
}
