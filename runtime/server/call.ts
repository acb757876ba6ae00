// One call of `renderToString`. Calls overlap and share the runtime's modules, so each piece of work has to know its own.
import { AsyncLocalStorage } from 'node:async_hooks';
import { type Host, renderingHost } from '../component/host.js';
import type { ComponentClass } from '../component/statics.js';
import type { Router } from '../router/current.js';
import type { RouterEvents } from '../router/events.js';
import type { Navigation, ViewElement } from '../router/navigation.js';
import { type Bag, isThenable } from '../values.js';
import type { ServerDocument } from './dom/document.js';
import type { ServerElement } from './dom/element.js';
import type { PostedForm } from './post.js';

export interface Call {
  _document: ServerDocument;
  _location: URL;
  _services: WeakMap<object, Map<string | undefined, unknown>>;
  /** The components that have rendered, each with how many views of each template it has made. */
  _hosts: Map<Host, Map<string, number>>;
  _router: Router;
  /** The listeners that its components have added to `routerAction`. */
  _events: RouterEvents;
  /** The route that it shows, and its views by outlet. */
  _route?: Navigation;
  _views: Map<string, ViewElement>;
  _form?: PostedForm;
  /** The start of the ids that it makes up, and their count. */
  _idPrefix: string;
  _ids: number;
  /** Rejects the call. Undefined once the call has its outcome. */
  _fail?(error: unknown): void;
  /** Aborts when it fails. */
  _signal: AbortSignal;
  /** The async life-cycle hooks that are under way, each with its component. */
  _hooks: Map<Promise<unknown>, Host>;
  /** Runs when they have ended. */
  _afterHooks?(): void;
  /** The async renders that are known to have ended. */
  _ended: Set<unknown>;
  /** Tells `whenIdle` that a render has ended. */
  _wake?(): void;
  _isClosing?: boolean;
}

/** The call, and the component, that the running code works for. */
interface Context {
  _call: Call;
  _tag?: string;
}

const storage = new AsyncLocalStorage<Context>();
const contexts = new WeakMap<object, Context>();

/** Errors that name their component already. */
const named = new WeakSet<object>();

export function currentCall(): Call | undefined {
  return storage.getStore()?._call;
}

/** The listeners of a component are its call's own. Those that a module adds count for every call. */
export function eventsOfComponent(): RouterEvents | undefined {
  const context = storage.getStore();
  return context?._tag ? context._call._events : undefined;
}

export function runCall<Result>(call: Call, work: () => Result): Result {
  return storage.run({ _call: call }, work);
}

/** Notes that a component, or a derived value, belongs to the present call. */
export function adopt(owned: object): void {
  const context = storage.getStore();
  if (context && !contexts.has(owned)) contexts.set(owned, context);
}

function withName(cause: unknown): unknown {
  const tag = storage.getStore()?._tag;
  if (!tag || named.has(cause as object)) return cause;
  const error = Error(`enbind: <${tag}> failed on the server: ${(cause as Bag | undefined)?.message ?? String(cause)}`, { cause });
  named.add(error);
  return error;
}

/** The error that a component has thrown, without the one that names it. */
export function unnamed(error: unknown): unknown {
  return named.has(error as object) ? (error as Error).cause : error;
}

/** Whether the running code works for `owned` already. */
export function isWithin(owned: object): boolean {
  const context = contexts.get(owned);
  return !context || context == storage.getStore();
}

/** Runs `work` for the call that `owned` belongs to, whichever call has caused it. A class stands for a new instance. */
export function within<Result>(owned: ServerElement | ComponentClass | object | undefined, work: () => Result): Result {
  const present = storage.getStore();
  const context = typeof owned == 'function' ? present && { _call: present._call, _tag: (owned as ComponentClass).$tag } : owned && contexts.get(owned);
  if (!context || context == present) return work();
  return storage.run(context, () => {
    try {
      return work();
    } catch (error) {
      throw withName(error);
    }
  });
}

/** `reportError`, for the code of a call. */
export function reportInCall(cause: unknown): void {
  const call = currentCall()!;
  // `dispose` may expect what Load has set up, which a server does not reach.
  if (!call._isClosing) (call._fail ?? console.error)(withName(cause));
}

/** A promise that users' code has returned fails the call if it rejects. That of a life-cycle hook is also waited for. */
export function awaitInCall(result: unknown): void {
  if (!isThenable(result)) return;
  const call = currentCall();
  const host = renderingHost();
  const settled: Promise<unknown> = Promise.resolve(result)
    .catch(call ? reportInCall : console.error)
    .then(() => call?._hooks.delete(settled) && call._wake?.());
  if (host) call?._hooks.set(settled, host);
}
