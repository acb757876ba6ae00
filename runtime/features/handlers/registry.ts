// Which handler a binding gets.
import { binding, setHandlerResolver } from '../../binding/bind.js';
import { kindOfControl } from '../../binding/controls/kind.js';
import { hasVal } from '../../binding/controls/val.js';
import type { IBindingHandler } from '../../binding/handler.js';
import type { BoundElement, Control, Link } from '../../binding/link.js';
import { hostOf } from '../../component/host.js';
import { DEV } from '../../env.js';
import { binderOf } from '../../form/marks.js';
import { holdEdit } from '../../hydrate/edits.js';
import { taking } from '../../platform.js';
import type { Bag } from '../../values.js';
import { handlerControl } from './handler.js';

/** The names of the built-in handlers. */
export type BuiltInHandler = 'text' | 'number' | 'date' | 'checkbox' | 'radio' | 'select' | 'file' | 'hidden' | 'contenteditable' | 'val' | 'custom' | 'element';

type HandlerClass = new () => IBindingHandler;

/** One way to read `n-bind="a: b"`: a handler's name, the path of the field, and the built-in control of that name. */
export type Reading = [name: string, keys: PropertyKey[] | undefined, builtIn?: Control];

interface NamedLink extends Link {
  _readings?: Reading[];
  _fallback?: Control;
  _property?: string;
  _handlerClass?: HandlerClass;
}

const BINDING_NAME = /*#__PURE__*/ Symbol.for('bindingname');
const registered = /*#__PURE__*/ new Map<string, IBindingHandler>();
const excluded = /*#__PURE__*/ new Set<string>();
const unbound: Control = () => ({ _write() {} });

/** The component's handlers, then the global ones. */
function handlersFor(link: Link): [string, IBindingHandler][] {
  return [...Object.entries(binderOf(link._host)?.handlers ?? {}), ...registered];
}

function findNamed(link: Link, name: string): IBindingHandler | undefined {
  const isNamed = ([key, handler]: [string, IBindingHandler]): boolean => [key, (handler as unknown as Bag)[BINDING_NAME], handler.constructor.name].includes(name);
  return handlersFor(link).find(isNamed)?.[1];
}

function resolve(link: NamedLink): void {
  const { el, _readings: readings, _handlerClass: type } = link;
  let handler: IBindingHandler | undefined;
  if (type) {
    handler = handlersFor(link).find(([, each]) => each.constructor == type)?.[1] ?? new type();
  } else if (readings) {
    const [name, keys, builtIn] = readings.find((reading) => reading[2] || findNamed(link, reading[0])) ?? readings[0];
    handler = findNamed(link, name);
    // nyaf's own class says no more than its key, and the built-in control also hears of a component's writes.
    if (builtIn && hostOf(el) && handler && Object.hasOwn(handler.constructor, '$isBuiltIn')) handler = undefined;
    if (!handler) link._control = (builtIn ?? link._fallback ?? unbound)(link);
    if (!link._target) link._keys = keys ?? link._keys;
  } else if (!link._control._isFixed) {
    handler = handlersFor(link).find(([, each]) => each.matches?.(el))?.[1];
    const name = hasVal(el) ? 'val' : kindOfControl(el).replace(/-.*/, '');
    if (excluded.has(name)) link._control = unbound(link);
    if (DEV && !handler && excluded.has(name)) console.warn(`enbind: the ${name} handler is excluded and no other matches <${el.localName}>, so it is not bound.`);
  }
  if (handler) link._control = handlerControl(link, handler, link._property);
  if (readings && taking?.() && link._control._read) holdEdit(el);
}

/** The options of a view model that may have handlers of its own. From then on, each new binding looks for one. */
export function withHandlers<Options>(options?: Options): Options | undefined {
  setHandlerResolver(resolve);
  return options;
}

/** Registers a handler for all components: for `n-bind="name: path"`, and for the elements that it `matches`. */
export function registerHandler(name: string, handler: IBindingHandler): void {
  if (DEV && typeof handler?.react != 'function') throw TypeError(`enbind: the handler "${name}" needs a react(binding) method. Pass an instance, not a class.`);
  setHandlerResolver(resolve);
  registered.set(name, handler);
}

/** Turns built-in handlers off, for the bindings that are made from now on. */
export function excludeHandlers(...names: BuiltInHandler[]): void {
  setHandlerResolver(resolve);
  for (const name of names) excluded.add(name);
}

/** `@BindName` */
export function bindName(type: { prototype: object }, name: string): void {
  (type.prototype as Bag)[BINDING_NAME] = (type as Bag)[BINDING_NAME] = name;
}

/** A binding that names its handler. `fallback` serves where no reading does. */
export function namedBinding(element: BoundElement, readings: Reading[], fallback?: Control, property?: string): Link {
  setHandlerResolver(resolve);
  return Object.assign(binding(element, unbound, readings[0][1]), { _readings: readings, _fallback: fallback, _property: property });
}

/** The handler class of nyaf's `to()`, `bind()` and `val()`. */
export function setHandlerClass(link: Link, type: HandlerClass): void {
  setHandlerResolver(resolve);
  (link as NamedLink)._handlerClass = type;
}
