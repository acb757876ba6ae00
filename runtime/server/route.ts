// The route for a call's `url`: the browser's plan, on a router that belongs to the call.
import { register } from '../component/register.js';
import type { SentRoute } from '../hydrate/protocol.js';
import { addressOf, hrefOf } from '../router/address.js';
import { type Router, router } from '../router/current.js';
import { eventOf, routerAction } from '../router/events.js';
import { routeHeads } from '../router/head.js';
import { routeHooks } from '../router/hooks.js';
import { lazyViews } from '../router/lazy.js';
import type { Navigation, Work } from '../router/navigation.js';
import { Redirect } from '../router/outcomes.js';
import { locate } from '../router/plan.js';
import { titleOf } from '../router/title.js';
import { setProps } from '../router/view.js';
import { type Bag, isObject, isThenable } from '../values.js';
import { awaitInCall, type Call, currentCall } from './call.js';
import { construct } from './dom/custom-element.js';
import { encodeValue } from './state.js';

/** Plain objects and collections are copied at any depth. An instance of a class, such as a client, stays shared. */
export function copyData<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value) as Value;
  const type = Object.getPrototypeOf(value)?.constructor;
  if (type == Set || type == Map) return new type(value);
  if (type && type != Object && type != Array) return value;
  const copy = type == Array ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    Object.defineProperty(copy, key, 'value' in descriptor ? { ...descriptor, value: copyData(descriptor.value, copies), writable: true } : descriptor);
  }
  return copy;
}

/** A listener that throws may be the one that would have refused, so it does. */
function* announce(navigation: Navigation): Work<boolean> {
  const event = eventOf('navigate', navigation);
  for (const listener of [...routerAction._guards, ...currentCall()!._events._guards]) {
    try {
      awaitInCall(typeof listener == 'function' ? listener.call(routerAction, event) : listener?.handleEvent(event));
    } catch (error) {
      console.error(error);
      return false;
    }
  }
  return !!(yield !event.defaultPrevented && !event.cancel);
}

/** A redirect, and the `Response` of an action, end the call. */
function* recover(navigation: Navigation, error: unknown): Work<boolean> {
  if (error instanceof Redirect || error instanceof Response || !router._errors) throw error;
  return yield* router._errors._plan(navigation, error);
}

/** It has the app's routes and options, and nothing of the browser's state or context. */
export function routerFor(context: unknown): Router {
  return { ...router, ...lazyViews, ...routeHooks, ...routeHeads, _announce: announce, _recover: recover, _context: context, _views: new Map(), _outlets: new Set() };
}

/** The navigation to the call's `url`, before its plan. */
export function navigationOf(call: Call): Navigation {
  const { href, hash, pathname, search } = call._location;
  // A browser does not send its hash, so a server that knows the address may pass it as a path.
  const address = router._root || hash ? addressOf(href) : pathname + search;
  const navigation = { _href: address == null ? href : hrefOf(address) } as Navigation;
  if (router._routes) call._location = new URL(navigation._href);
  locate(navigation);
  call._signal.addEventListener('abort', () => navigation._controller?.abort());
  return navigation;
}

/** Runs `work` until it ends, or its call does. */
export async function finish<Result>(call: Call, work: Work<Result>): Promise<Result> {
  let next = work.next();
  while (!next.done) {
    const [result] = isThenable(next.value) ? await Promise.allSettled([next.value]) : [{ status: 'fulfilled', value: next.value } as const];
    call._signal.throwIfAborted();
    next = result.status == 'fulfilled' ? work.next(result.value) : work.throw(result.reason);
  }
  return next.value;
}

/** Makes the views of a planned navigation. */
export function showRoute(call: Call, navigation: Navigation): void {
  const { _router: own } = call;
  own._shown = call._route = navigation;
  if (navigation._failure) navigation._route.data.status = navigation._failure.status;
  document.title = String(titleOf(navigation) ?? document.title);
  for (const step of navigation._steps!) {
    register(step._type);
    step._element = construct(step._type) as never;
    setProps(step);
    own._views.set(step._outlet, step);
    call._views.set(step._outlet, step._element);
  }
}

/** The `SentRoute` of a navigation, ready for JSON. */
export function encodeRoute({ _path: path, _query: query, _steps: steps, _failure: failure }: Navigation): Bag {
  const sent: SentRoute = { path, views: {} };
  if (query) sent.query = query;
  if (failure) sent.failure = { status: failure.status, message: failure.message, outlet: steps!.at(-1)!._outlet };
  for (const { _outlet: outlet, _resolved: resolved } of steps!.slice(0, failure && -1)) {
    if (resolved) sent.views[outlet] = { props: resolved._props, query: resolved._query };
  }
  return encodeValue(sent);
}
