import { register } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { done, type Scope } from '../dom/site.js';
import { hashOf } from '../hydrate/protocol.js';
import { addressOf, partsOf } from '../router/address.js';
import { router } from '../router/current.js';
import { RouterEvents } from '../router/events.js';
import type { Navigation } from '../router/navigation.js';
import { httpError, Redirect } from '../router/outcomes.js';
import { plan } from '../router/plan.js';
import { hrefOfRedirect, noteVisit } from '../router/redirect.js';
import type { CurrentRoute } from '../router/types.js';
import { homeOf, type ViewElement } from '../router/view.js';
import { type Bag, isObject } from '../values.js';
import { type Call, runCall, unnamed, within } from './call.js';
import { construct, type ServerCustomElement } from './dom/custom-element.js';
import { ServerDocument } from './dom/document.js';
import { extrasOf } from './extras.js';
import { lendGlobals } from './globals.js';
import { type WaitingHost, whenIdle } from './idle.js';
import { install } from './install.js';
import { pageMarkup } from './page.js';
import { finishPost } from './post-page.js';
import { type FormResult, postedForm } from './post.js';
import { encodeRoute, finish, navigationOf, routerFor, showRoute } from './route.js';
import { encodeValue, startOf } from './state.js';

/** The options of `renderToString`. */
export interface RenderOptions<Data = Bag> {
  /** The component's props. They are sent with the HTML. */
  props?: Partial<Data>;
  /** The address of the request, as a path or a whole URL. It picks the route. */
  url?: string | URL;
  /** Becomes `route.context`. It is not sent. */
  context?: unknown;
  /** Sends the results of `resolve` with the HTML, so that the browser asks neither guards nor `resolve` for this route. */
  sendData?: boolean | undefined;
  /** A result of `readForm`. The form shows what was posted, with the messages. */
  form?: FormResult | undefined;
  /** Gets the route that is shown, after any redirect. Undefined where a guard has refused. */
  onRoute?(route: CurrentRoute | undefined): void;
  /** For the `style` elements of scoped styles, under a policy with `style-src`. */
  nonce?: string | undefined;
}

/** What a handler adds to them. */
export interface PageOptions extends RenderOptions {
  _signal?: AbortSignal;
  /** Plans the navigation, in place of `plan`. Without it, only an app with routes has one. */
  _plan?: typeof plan;
}

export interface Page {
  _html: string;
  _title: string;
  _navigation?: Navigation;
}

/** Where a redirect leads, and the app's address there, if it has one. */
export interface Elsewhere {
  _href: string;
  _address?: string;
}

export function isPage(result: Page | Elsewhere): result is Page {
  return !(result as Elsewhere)._href;
}

function locationOf(url: string | URL = '/'): URL {
  // Joined as text: as a relative URL, a path could name another host.
  return new URL(typeof url == 'string' && !/^https?:\/\//i.test(url) ? 'http://localhost' + url.replace(/^\/?/, '/') : url);
}

/** Gives the root. It is made before the plan, as in a browser, where its constructor may add a listener that guards. */
async function enterRoute(call: Call, type: ComponentClass, options: PageOptions): Promise<ServerCustomElement> {
  const navigation = (call._router._shown = navigationOf(call));
  const root = construct(type);
  call._router._shown = undefined;
  const isAdmitted = await finish(call, (options._plan ?? plan)(navigation));
  if (!isAdmitted && router._errors) await finish(call, router._errors._plan(navigation, httpError(403, 'Forbidden')));
  if (router._routes && (isAdmitted || router._errors)) showRoute(call, navigation);
  options.onRoute?.(isAdmitted ? navigation._route : undefined);
  return root;
}

async function render(call: Call, type: ComponentClass, options: PageOptions): Promise<Page> {
  const { props = {}, url, sendData, nonce } = options;
  const sent = within(type, () => encodeValue(props));
  // The same call gives the same ids, and two components on one page different ones.
  call._idPrefix = hashOf(type.$tag + startOf(sent, 200)) + '-';
  register(type);
  const root = options._plan || (url != null && router._routes) ? await enterRoute(call, type, options) : construct(type);
  // Before a view can change its props.
  const route = sendData && call._route && encodeRoute(call._route);
  for (const key of Object.keys(props)) if (key != '__proto__') homeOf(root as unknown as ViewElement, key)[key] = props[key];
  call._signal.throwIfAborted();
  call._document.body.append(root);
  await whenIdle(call);
  const { _form: form } = call;
  if (form?._host) await finishPost(call, form);
  const extras = extrasOf(call, root, Object.keys(sent).length ? sent : undefined);
  if (route) extras.get(root)!.route = route as never;
  return { _html: pageMarkup(root, extras, nonce), _title: call._document.title, _navigation: call._route };
}

/** After one large page, V8 makes the blocks of all later ones in the old heap. From there, even dead ones would keep their nodes alive. */
function dropViews(blocks: Scope['_current']): void {
  for (const run of blocks?.values() ?? []) {
    for (const block of run) {
      dropViews(block._previous);
      block._update = done;
    }
  }
}

/** Makes nothing of the call go on. */
function close(call: Call, takeBack: () => void): void {
  call._isClosing = true;
  // The components let go of the stores that they have read.
  runCall(call, () => call._document.body.replaceChildren());
  call._isClosing = false;
  call._wake?.();
  // A render that a failure has left under way still needs its DOM.
  const unfinished = ([...call._hosts.keys()] as WaitingHost[]).flatMap(({ _pending: pending }) => (pending && !call._ended.has(pending) ? pending : []));
  if (!unfinished.length) for (const host of call._hosts.keys()) dropViews(host._shown);
  // Node keeps the call for as long as any promise of it lives, which would carry all its nodes into the old heap.
  call._hosts.clear();
  call._views.clear();
  call._router._views.clear();
  call._hooks.clear();
  if (unfinished.length) void Promise.all(unfinished).then(takeBack);
  else takeBack();
}

/** Renders one address, or tells where that leads instead. */
export async function renderPage(type: ComponentClass, options: PageOptions): Promise<Page | Elsewhere> {
  const { _signal: signal } = options;
  signal?.throwIfAborted();
  const failing = new AbortController();
  const call: Call = {
    _document: new ServerDocument(),
    _location: locationOf(options.url),
    _services: new WeakMap(),
    _hosts: new Map(),
    _router: routerFor(options.context),
    _events: new RouterEvents(),
    _views: new Map(),
    _form: options.form && postedForm(options.form),
    _idPrefix: '',
    _ids: 0,
    _ended: new Set(),
    _hooks: new Map(),
    _signal: failing.signal,
  };
  const takeBack = lendGlobals();
  const onAbort = (): void => call._fail?.(signal!.reason);
  signal?.addEventListener('abort', onAbort);
  try {
    return await new Promise<Page>((resolve, reject) => {
      call._fail = (error) => {
        reject(error);
        failing.abort();
      };
      runCall(call, () => render(call, type, options)).then(resolve, call._fail);
    });
  } catch (error) {
    const cause = unnamed(error);
    if (!(cause instanceof Redirect)) throw error;
    return runCall(call, () => {
      const href = hrefOfRedirect(cause);
      return { _href: href, _address: addressOf(href) };
    });
  } finally {
    call._fail = undefined;
    signal?.removeEventListener('abort', onAbort);
    close(call, takeBack);
  }
}

/** Checks the component that `caller` was given. */
export function rootClassOf(component: unknown, caller: string): ComponentClass {
  const type = component as ComponentClass & { name?: string };
  if (typeof component != 'function' || !type.$tag) throw TypeError(`enbind: ${caller} takes a class with @CustomElement, and ${String(type?.name ?? component)} is none.`);
  if (!install()) throw Error(`enbind: ${caller} brings its own DOM, and cannot run where there is a global document, as in a browser or under jsdom.`);
  return type;
}

/** Resolves to the HTML of a component, with all that `bootstrap({ hydrate: true })` needs to take it over. */
export async function renderToString<Data extends object>(component: new () => HTMLElement & { data: Data }, options: RenderOptions<Data> = {}): Promise<string> {
  const type = rootClassOf(component, 'renderToString');
  if (options.form != null && !(isObject(options.form) && ('value' in options.form || 'issues' in options.form))) throw TypeError('enbind: the option form takes what readForm resolves to.');
  const trail: string[] = [];
  let { url } = options;
  for (;;) {
    const result = await renderPage(type, { ...(options as RenderOptions), url });
    if (isPage(result)) return result._html;
    if (result._address == null || !router._routes) throw new Redirect(result._href);
    noteVisit(trail, partsOf(result._address)[0]);
    url = result._href;
  }
}
