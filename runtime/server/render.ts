import type { Host } from '../component/host.js';
import { register } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { showSummary } from '../features/show-post.js';
import { binderOf } from '../form/marks.js';
import { hashOf } from '../hydrate/protocol.js';
import { router } from '../router/current.js';
import { routeOf } from '../router/match.js';
import type { CurrentRoute } from '../router/types.js';
import { homeOf, type ViewElement } from '../router/view.js';
import { until } from '../signals/until.js';
import { type Bag, isObject } from '../values.js';
import { type Call, runCall, within } from './call.js';
import { construct } from './dom/custom-element.js';
import { ServerDocument } from './dom/document.js';
import { extrasOf } from './extras.js';
import { lendGlobals } from './globals.js';
import { type WaitingHost, whenIdle } from './idle.js';
import { install } from './install.js';
import { pageMarkup } from './page.js';
import { type FormResult, postedForm } from './post.js';
import { enterRoute } from './route.js';
import { encodeValue } from './state.js';

/** The options of `renderToString`. */
export interface RenderOptions<Data = Bag> {
  /** The component's props. They are sent with the HTML. */
  props?: Partial<Data>;
  /** The address of the request, as a path or a whole URL. It picks the route. */
  url?: string | URL;
  /** A result of `readForm`. The form shows what was posted, with the messages. */
  form?: FormResult | undefined;
  /** Gets the route that is shown, after any redirect. Undefined where a guard has refused. */
  onRoute?(route: CurrentRoute | undefined): void;
  /** For the `style` elements of scoped styles, under a policy with `style-src`. */
  nonce?: string | undefined;
}

function locationOf(url: string | URL = '/'): URL {
  // Joined as text: as a relative URL, a path could name another host.
  return new URL(typeof url == 'string' && !/^https?:\/\//i.test(url) ? 'http://localhost' + url.replace(/^\/?/, '/') : url);
}

async function showRefusal(call: Call, host: Host): Promise<void> {
  await until(() => !binderOf(host)!.state.pending);
  await whenIdle(call);
  within(host._element, () => showSummary(host));
  // Without a script, that is the only way to lead the user there.
  call._document.activeElement?.setAttribute('autofocus', '');
}

async function render(call: Call, type: ComponentClass, { props = {}, url, onRoute, nonce }: RenderOptions): Promise<string> {
  const sent = within(type, () => encodeValue(props));
  // The same call gives the same ids, and two components on one page different ones.
  call._idPrefix = hashOf(type.$tag + JSON.stringify(sent).slice(0, 200)) + '-';
  if (url != null && router._routes) {
    await enterRoute(call);
    onRoute?.(call._route && routeOf(call._route));
  }
  register(type);
  const root = construct(type);
  for (const key of Object.keys(props)) if (key != '__proto__') homeOf(root as unknown as ViewElement, key)[key] = props[key];
  call._document.body.append(root);
  await whenIdle(call);
  const { _form: form } = call;
  if (form?._host && form._issues) await showRefusal(call, form._host);
  return pageMarkup(root, extrasOf(call, root, Object.keys(sent).length ? sent : undefined), nonce);
}

/** Resolves to the HTML of a component, with all that `bootstrap({ hydrate: true })` needs to take it over. */
export async function renderToString<Data extends object>(component: new () => HTMLElement & { data: Data }, options: RenderOptions<Data> = {}): Promise<string> {
  const type = component as unknown as ComponentClass;
  if (typeof component != 'function' || !type.$tag) throw TypeError(`enbind: renderToString takes a class with @CustomElement, and ${String(component?.name ?? component)} is none.`);
  if (options.form != null && !(isObject(options.form) && ('value' in options.form || 'issues' in options.form))) throw TypeError('enbind: the option form takes what readForm resolves to.');
  if (!install()) throw Error('enbind: renderToString brings its own DOM, and cannot run where there is a global document, as in a browser or under jsdom.');
  const call: Call = {
    _document: new ServerDocument(),
    _location: locationOf(options.url),
    _services: new WeakMap(),
    _hosts: new Map(),
    _views: new Map(),
    _outlets: new Set(),
    _form: options.form && postedForm(options.form),
    _idPrefix: '',
    _ids: 0,
    _ended: new Set(),
  };
  const takeBack = lendGlobals();
  try {
    return await new Promise<string>((resolve, reject) => {
      call._fail = reject;
      runCall(call, () => render(call, type, options as RenderOptions)).then(resolve, reject);
    });
  } finally {
    call._fail = undefined;
    call._isClosing = true;
    // The components let go of the stores that they have read.
    runCall(call, () => call._document.body.replaceChildren());
    call._isClosing = false;
    // A render that a failure has left under way still needs its DOM.
    const unfinished = ([...call._hosts.keys()] as WaitingHost[]).flatMap(({ _pending: pending }) => (pending && !call._ended.has(pending) ? pending : []));
    // Node keeps the call for as long as any promise of it lives, which would carry all its nodes into the old heap.
    call._hosts.clear();
    if (unfinished.length) void Promise.all(unfinished).then(takeBack);
    else takeBack();
  }
}
