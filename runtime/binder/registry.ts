// Which handler a binding gets.
import { hostOf } from '../component/host.js';
import { DEV } from '../env.js';
import { installResolveHandler } from '../hooks.js';
import type { Bag } from '../values.js';
import { bind } from './bind.js';
import { handlerControl, type IBindingHandler } from './handler.js';
import type { Access, BoundElement, Control, Link } from './link.js';

/** The names of the built-in handlers. */
export type BuiltInHandler = 'text' | 'number' | 'date' | 'checkbox' | 'radio' | 'select' | 'file' | 'hidden' | 'contenteditable' | 'val' | 'custom' | 'element';

type HandlerClass = new () => IBindingHandler;

/** One way to read `n-bind="a: b"`: a handler's name, the way to the field, and the built-in control of that name. */
export type Reading = [name: string, access: Access, builtIn?: Control];

interface NamedLink extends Link {
  _readings: Reading[];
  _property?: string;
  _handlerClass?: HandlerClass;
}

const BINDING_NAME = /*#__PURE__*/ Symbol.for('bindingname');
const registered = /*#__PURE__*/ new Map<string, IBindingHandler>();
const excluded = /*#__PURE__*/ new Set<string | undefined>();

/** The component's handlers, then the global ones. */
function handlersFor(link: Link): [string, IBindingHandler][] {
  const local = link._host?._model?.handlers;
  return [...Object.entries(local ?? {}), ...registered];
}

function findNamed(link: Link, name: string): IBindingHandler | undefined {
  const isNamed = ([key, handler]: [string, IBindingHandler]): boolean => [key, (handler as unknown as Bag)[BINDING_NAME], handler.constructor.name].includes(name);
  return handlersFor(link).find(isNamed)?.[1];
}

function resolve(link: NamedLink): void {
  const { _control: control, _readings: readings, _handlerClass: type } = link;
  let handler: IBindingHandler | undefined;
  if (type) {
    handler = handlersFor(link).find(([, each]) => each.constructor == type)?.[1] ?? new type();
  } else if (readings) {
    const [name, access, builtIn] = readings.find((reading) => reading[2] || findNamed(link, reading[0])) ?? readings[0];
    handler = findNamed(link, name);
    // nyaf's own class says no more than its key, and the built-in control also hears of a component's writes.
    if (builtIn && hostOf(link.el) && handler && Object.hasOwn(handler.constructor, '$isBuiltIn')) handler = undefined;
    link._control = builtIn ?? control;
    if (!link._target) [link._access, link._keys] = [access, access.keys ?? link._keys];
  } else if (control._name) {
    handler = handlersFor(link).find(([, each]) => each.matches?.(link.el))?.[1];
    const name = (control._pick?.(link.el) ?? control)._name;
    if (excluded.has(name)) link._control = { _write() {} };
    if (DEV && !handler && excluded.has(name)) console.warn(`enbind: the ${name} handler is excluded and no other matches <${link.el.localName}>, so it is not bound.`);
  }
  if (handler) link._control = handlerControl(link, handler, link._property);
  if (control?._allow) link._control = { ...link._control, _allow: control._allow };
}

/** Has every new binding look for a handler. Until this is called, the registry costs an app nothing. */
export function useHandlers(): void {
  installResolveHandler(resolve as (link: Link) => void);
}

/** Registers a handler for all components: for `n-bind="name: path"`, and for the elements that it `matches`. */
export function registerHandler(name: string, handler: IBindingHandler): void {
  if (DEV && typeof handler?.react != 'function') throw TypeError(`enbind: the handler "${name}" needs a react(binding) method. Pass an instance, not a class.`);
  useHandlers();
  registered.set(name, handler);
}

/** Turns built-in handlers off, for the bindings that are made from now on. */
export function excludeHandlers(...names: BuiltInHandler[]): void {
  useHandlers();
  for (const name of names) excluded.add(name);
}

/** `@BindName` */
export function bindName(type: { prototype: object }, name: string): void {
  (type.prototype as Bag)[BINDING_NAME] = (type as Bag)[BINDING_NAME] = name;
}

/** A binding that names its handler. `fallback` serves where no reading does. */
export function bindByName(element: BoundElement, readings: Reading[], fallback?: Control, property?: string): Link {
  useHandlers();
  return Object.assign(bind(element, fallback!, readings[0][1]), { _readings: readings, _property: property });
}

/** The handler class of nyaf's `to()`, `bind()` and `val()`. */
export function setHandlerClass(link: Link, type: HandlerClass): void {
  (link as NamedLink)._handlerClass = type;
}
