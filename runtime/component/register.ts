import { DEV } from '../env.js';
import { server } from '../platform.js';
import type { ComponentClass } from './statics.js';

/** The classes that have been defined, for the server and for nyaf's `registeredElements`. */
export const registered: ComponentClass[] = [];

/** Defines the custom element of a `@CustomElement` class, unless its tag is defined already. In Node it is only noted. */
export function register(type: ComponentClass): void {
  if (DEV && !Object.hasOwn(type, '$tag')) {
    throw Error(`enbind: ${(type as CustomElementConstructor).name} cannot be registered, because it has no @CustomElement('its-tag').`);
  }
  if (!globalThis.customElements?.get(type.$tag!)) {
    registered.push(type);
    globalThis.customElements?.define(type.$tag!, type as CustomElementConstructor, type);
  }
  server?._define(type);
}

/** Waits for the parser: an element that is defined before its children are parsed would render without them. */
export function whenParsed(start: () => void): void {
  if (globalThis.document?.readyState == 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
}

/** What `GlobalProvider.bootstrap({ components })` compiles to. */
export function registerAll(components: ComponentClass[] = []): void {
  whenParsed(() => components.forEach(register));
}
