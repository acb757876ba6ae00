import type { Bag } from '../values.js';

export type Handler = (event: Event) => unknown;

/** Calls the handler that is stored on the element as `$click` for a click. */
function callStored(this: EventTarget, event: Event): void {
  (this as unknown as Record<string, Handler | undefined>)['$' + event.type]?.(event);
}

/**
 * Serves the rows of a list. They only store their handlers; when an event comes down through `list`, the elements
 * on its way get their real listener, just in time. Order, `currentTarget` and `stopPropagation` stay native.
 */
export function listenForRows(list: Element, type: string): void {
  list.addEventListener(
    type,
    (event) => {
      for (const target of event.composedPath()) {
        if (target == list) break;
        if ((target as unknown as Bag)['$' + type]) target.addEventListener(type, callStored);
      }
    },
    true,
  );
}

/** `n-async`. A microtask would run between two listeners, so this takes a task. */
export function afterDispatch(handler?: Handler): Handler | undefined {
  return handler && ((event) => setTimeout(() => handler(event)));
}

/** Stores a handler, and adds the listener that calls it, once. */
export function setListener(element: Element, type: string, handler?: Handler): void {
  (element as unknown as Bag)['$' + type] = handler;
  if (handler) element.addEventListener(type, callStored);
}
