import { camelCase, HANDLER_NAME, type Tag } from '../dom/attribute-rules.js';
import { setAttribute } from '../dom/attributes.js';
import { isUnsafe } from '../dom/write-property.js';
import { taking } from '../platform.js';
import { isTracked } from '../signals/records.js';
import { track } from '../signals/watcher.js';
import { type Bag, isObject } from '../values.js';
import { BaseComponent } from './base-component.js';
import { type Host, hostOf, renderingHost, stir } from './host.js';
import { spare } from './quiet.js';
import type { ComponentClass } from './statics.js';

/** Stands for any custom element: the rules are the same for all. */
const CUSTOM: Tag = { tag: 'any-element', namespace: 'html' };

/** A binding in `child` may change the object that it is given, or a part of it, which all who have passed it on may show. */
function followEdits(child: Host, value: object): void {
  const giver = renderingHost();
  if (isTracked(value)) child._spare = spare;
  else track(value);
  if (giver != child) child._giver = giver;
  child._rows ??= giver?._rows;
  child._onEdit = (parent, key) => {
    const isOwnField = (parent == child._values || parent == child._data) && !isObject(parent[key]);
    if (isOwnField || !giver || giver == child) return;
    stir(giver);
    giver._onEdit?.(parent, key);
  };
}

/** A part of a view model that was given to an element, and the giver's stamp at that time. */
class Given {
  constructor(
    readonly _value: unknown,
    readonly _stamp: number,
  ) {}
}

function defaultOf(element: Element, key: string): unknown {
  const defaults = (Object.getPrototypeOf(element).constructor as ComponentClass).$defaults?.() ?? {};
  return Object.hasOwn(defaults, key) ? defaults[key] : undefined;
}

/** A dynamic attribute of a custom element: a property where it has one or the value is rich, else an attribute. */
export function setProperty(element: Element, name: string, value: unknown, last?: unknown): unknown {
  const host = hostOf(element);
  const key = camelCase(name);
  if (isUnsafe(CUSTOM, key, value)) value = undefined;
  if (/^(innerHTML|outerHTML|__proto__)$/.test(key)) return;
  // A part of a view model tells its readers of its own changes, so it is only given again where something else may have changed.
  const stamp = isTracked(value) ? renderingHost()?._stamp : undefined;
  const written = stamp == null ? value : new Given(value, stamp);
  if (last instanceof Given && last._value == value && last._stamp === stamp) return last;
  if (host && isObject(value)) followEdits(host, value);
  else if (Object.is(value, last instanceof Given ? last._value : last) && !taking?.()) return written;

  const isRich = Object(value) === value;
  const fields = element as unknown as Bag;
  const inherited = (host ? BaseComponent : HTMLElement).prototype;
  if (key in element && !(key in inherited) && !(host && key == 'render')) {
    // A property that has only a getter is set by its attribute.
    if (!Reflect.set(element, key, value) && !HANDLER_NAME.test(name)) setAttribute(element, name, value, null);
    return written;
  }
  const isHandler = HANDLER_NAME.test(name);
  if (!isRich && !isHandler) setAttribute(element, name, value, null);
  if (host) host._data[key] = value === undefined ? defaultOf(element, key) : value;
  // An element that is not upgraded yet will find it there.
  else if (isRich || isHandler) fields[key] = value;
  return written;
}
