// The DOM's globals, for the code of a call and for no other. There is never a `window`.
import { currentCall, type Call, reportInCall } from './call.js';
import { classFor } from './dom/custom-element.js';
import { ServerElement } from './dom/element.js';
import { ServerForm } from './dom/html-elements.js';
import { ServerComment, ServerNode, ServerText } from './dom/node.js';
import { ServerFragment, ServerShadowRoot } from './dom/parent.js';

/** Nothing changes a tree here but the renders themselves. */
class IdleObserver {
  observe(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

const SHARED = {
  Node: ServerNode,
  Text: ServerText,
  Comment: ServerComment,
  Element: ServerElement,
  HTMLElement: ServerElement,
  HTMLFormElement: ServerForm,
  DocumentFragment: ServerFragment,
  ShadowRoot: ServerShadowRoot,
  MutationObserver: IdleObserver,
  CSSStyleSheet: class {},
  // An element of another library stays as it is written, and its own script brings it to life.
  customElements: { get: classFor, define() {}, whenDefined: () => new Promise(() => {}) },
  addEventListener(this: unknown, type: string, listener: EventListener): void {
    if (this instanceof ServerNode) this.addEventListener(type, listener);
  },
  removeEventListener(): void {},
  reportError: reportInCall,
};

const GLOBALS: [string, (call: Call) => unknown][] = [
  ['document', (call) => call._document],
  ['location', (call) => call._location],
  ...Object.entries(SHARED).map(([name, value]): [string, () => unknown] => [name, () => value]),
];

let calls = 0;
let restores: (() => void)[] = [];

function lend([name, read]: (typeof GLOBALS)[number]): () => void {
  let own = Object.getOwnPropertyDescriptor(globalThis, name);
  Object.defineProperty(globalThis, name, {
    configurable: true,
    enumerable: !!own?.enumerable,
    get() {
      const call = currentCall();
      return call ? read(call) : own?.get ? own.get.call(globalThis) : own?.value;
    },
    set: (value) => (own = { value, configurable: true, enumerable: true, writable: true }),
  });
  return () => (own ? Object.defineProperty(globalThis, name, own) : Reflect.deleteProperty(globalThis, name));
}

/** The names exist only while a call is under way, and even then other code reads them as it did before. Gives what ends that. */
export function lendGlobals(): () => void {
  if (!calls++) restores = GLOBALS.map(lend);
  return () => {
    if (!--calls) for (const restore of restores) restore();
  };
}
