// `createHandler`: from a request to a response.
import { router } from '../router/current.js';
import { failureOf } from '../router/error-view.js';
import type { Navigation, Work } from '../router/navigation.js';
import { HttpError, httpError, Redirect } from '../router/outcomes.js';
import { plan } from '../router/plan.js';
import type { ViewClass } from '../router/types.js';
import type { Bag } from '../values.js';
import type { Action } from './action.js';
import { unnamed } from './call.js';
import { planPost, type Posting } from './plan-post.js';
import { type Elsewhere, isPage, type Page, type PageOptions, renderPage, rootClassOf } from './render.js';
import { checkSite, textResponse } from './request.js';
import { checkShell, fillShell } from './shell.js';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** The options of `createHandler`. */
export interface HandlerOptions<Context = unknown, Data = Bag> {
  /** The page's HTML, with `<!--head-->` and `<!--app-->`. A function also gets the classes of the views that the page shows. */
  shell: string | ((request: Request, views: ViewClass[]) => Awaitable<string>);
  /** Gives `route.context` for a request. It is not sent with the page. */
  context?(request: Request): Awaitable<Context>;
  /** Gives the component's props. They are sent with the page. */
  props?(context: Context): Awaitable<Partial<Data>>;
  /** What to do with a post, by the pattern of its route. */
  actions?: Record<string, Action>;
  /** The most bytes that a post may have: 5,000,000 unless given. */
  maxBody?: number;
  /** For the `style` elements of scoped styles, under a policy with `style-src`. */
  nonce?(context: Context): string | undefined;
}

/** The usual status for a request whose sender has gone. Nobody reads the answer. */
const CLOSED = 499;

/** Within the site it names no host, which a proxy may have changed. */
function redirectResponse(request: Request, { _href: href, _address: address }: Elsewhere): Response {
  // In hash mode, a server takes addresses as paths.
  const url = !address || router._root ? new URL(href) : new URL(new URL(href).origin + address.replace(/^\/*/, '/'));
  const location = url.origin == new URL(request.url).origin ? url.pathname.replace(/^\/+/, '/') + url.search + url.hash : url.href;
  return new Response(null, { status: request.method == 'POST' ? 303 : 302, headers: { Location: location } });
}

/** A redirect from `context` or `props`, which run outside the router. */
function elsewhereOf({ address }: Redirect, request: Request): Elsewhere {
  return { _href: /^https?:\/\//i.test(address) ? address : new URL(request.url).origin + (router._root ? (router._base ?? '') : '') + address.replace(/^[/\\]*/, '/') };
}

/** A component may throw an `httpError` too. */
function failureIn(error: unknown): HttpError {
  const cause = unnamed(error);
  return failureOf(cause instanceof HttpError ? cause : error);
}

function statusOf({ _navigation: navigation }: Page, { _hasIssues: hasIssues }: Posting): number {
  return navigation?._failure?.status ?? (hasIssues ? 422 : (navigation?._route.data.status ?? 200));
}

/** Without an error view, there is no page for a refusal or an unknown address. */
function* planOrFail(navigation: Navigation, planned: Work<boolean>): Work<boolean> {
  try {
    if (yield* planned) return true;
  } catch (error) {
    throw navigation._isLost && !(error instanceof Response) ? httpError(404, 'Not Found') : error;
  }
  if (!router._errors) throw httpError(403, 'Forbidden');
  return false;
}

/** The app's `context` or `shell` may still be waiting when the sender goes. */
async function unlessAborted({ signal }: Request, answer: Promise<Response>): Promise<Response> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', reject);
    answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', reject));
  });
}

export function createHandler<Data extends object, Context = undefined>(
  component: new () => HTMLElement & { data: Data },
  options: HandlerOptions<Context, Data>,
): (request: Request) => Promise<Response> {
  const type = rootClassOf(component, 'createHandler');
  const { shell, actions = {}, maxBody = 5_000_000 } = options ?? {};
  if (typeof shell != 'function') checkShell(shell);
  if (!(maxBody >= 0)) throw TypeError(`enbind: maxBody is a number of bytes, not ${maxBody}.`);

  async function answer(request: Request): Promise<Response> {
    const { method, signal, url } = request;
    const post: Posting = { _request: request, _actions: actions, _maxBody: maxBody };
    if (method == 'POST') checkSite(request);
    const context = (await options.context?.(request)) as Context;
    const props = (await options.props?.(context)) as Bag;
    const shared: PageOptions = { url, context, props, nonce: options.nonce?.(context), sendData: true, _signal: signal };
    const isRead = method == 'GET' || method == 'HEAD';
    const planOf = (navigation: Navigation): Work<boolean> => planOrFail(navigation, isRead ? plan(navigation) : planPost(navigation, post));

    const page = await renderPage(type, { ...shared, _plan: router._routes || !isRead ? planOf : undefined }).catch((error) => {
      if (!router._errors || signal.aborted || error instanceof Response) throw error;
      const failure = failureIn(error);
      return renderPage(type, { ...shared, _plan: (navigation) => router._errors!._plan(navigation, failure) });
    });
    if (!isPage(page)) return redirectResponse(request, page);
    const views = page._navigation?._steps!.map((step) => step._type as ViewClass) ?? [];
    const html = fillShell(typeof shell == 'function' ? await shell(request, views) : shell, page);
    return new Response(html, { status: statusOf(page, post), headers: { 'Content-Type': 'text/html; charset=utf-8' } });
  }

  function answerError(request: Request, error: unknown): Response {
    const cause = unnamed(error);
    if (cause instanceof Response) return cause;
    if (request.signal.aborted) return new Response(null, { status: CLOSED });
    if (cause instanceof Redirect) return redirectResponse(request, elsewhereOf(cause, request));
    const { status, message } = failureIn(error);
    return textResponse(status, message);
  }

  return async (request) => {
    const response = await unlessAborted(request, answer(request))
      .catch((error) => answerError(request, error))
      .catch((error) => textResponse(500, failureOf(error).message));
    return request?.method == 'HEAD' ? new Response(null, response) : response;
  };
}
