import type { Bag } from '../values.js';
import { read } from './native.js';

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
        // A control of a form, or a member of a component, may have the same name as a handler.
        const isStored = typeof (target as unknown as Bag)['$' + type] == 'function' && !/-/.test((target as Element).localName);
        if (isStored) document.addEventListener.call(target, type, callStored);
      }
    },
    true,
  );
}

/** `n-async`. A microtask would run between two listeners, so this takes a task. */
export function afterDispatch(handler?: Handler): Handler | undefined {
  return handler && ((event) => setTimeout(() => handler(event)));
}

const HANDLERS = /*#__PURE__*/ Symbol();

interface Listening extends Element {
  [HANDLERS]?: Map<string, Handler | undefined>;
}

function callLatest(this: Listening, event: Event): void {
  this[HANDLERS]!.get(event.type)?.call(this, event);
}

/** Stores a handler, and adds the listener that calls it, once. */
export function setListener(element: Listening, type: string, handler?: Handler): void {
  const handlers = (element[HANDLERS] ??= new Map<string, Handler | undefined>());
  if (handler && !handlers.get(type)) read(element, 'addEventListener').call(element, type, callLatest);
  handlers.set(type, handler);
}
