/* global app */
// A page of `createHandler`, taken over in a browser.
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { STRICT_POLICY } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { borrowPage } from '../support/pages.js';
import { runOnServer } from '../support/server.js';
import { useSharedBrowser } from '../support/shared-browser.js';

const browser = useSharedBrowser();

const APP = `import { BaseComponent, CustomElement, GlobalProvider, httpError, redirect } from 'enbind';
  export const asked = [], go = (path) => GlobalProvider.navigateRoute(path), reload = () => GlobalProvider.reload();
  const ask = (name, answer) => (route) => (asked.push(name), answer(route));
  @CustomElement('x-frame') export class Frame extends BaseComponent { render() { return <main n-router-outlet />; } }
  @CustomElement('x-text') class Text extends BaseComponent { render() { return <p>{this.data.text ?? 'plain'} {this.data.day?.getFullYear()}</p>; } }
  @CustomElement('x-list') class List extends BaseComponent { render() { return <div>{this.data.text}: <i n-router-outlet="detail" /></div>; } }
  @CustomElement('x-error') class Failure extends BaseComponent { render() { return <p>{this.data.status} {this.data.message}</p>; } }
  GlobalProvider.bootstrap({ components: [Frame], hydrate: true, routerMode: 'history', errorView: Failure, routes: {
    '/': { component: Text },
    '/login': { component: Text, data: { title: 'Sign in' } },
    '/own': { component: Text, resolve: ask('own', () => void (document.title = 'Own')) },
    '/no': { component: Text, guard: ask('no', () => false) },
    '/away': { guard: ({ query }) => redirect(query.get('to')) },
    '/list': { load: async () => ({ default: List }), guard: ask('guard', () => true), resolve: ask('list', async () => ({ text: 'list' })) },
    '/list/:name': { component: Text, outlet: 'detail', head: ({ text }) => ({ title: text, meta: { description: text, 'og:title': text } }),
      resolve: ask('item', async ({ params, query }) => (params.name == 'none' ? httpError(404, 'None') : { text: params.name + (query.get('q') ?? ''), day: new Date(2020, 5) })) },
  } });`;

const SHELL = '<!doctype html><html><head><meta charset="utf-8"><!--head--><title>Shop</title><meta name="description" content="All"><script src="/app.js" defer></script></head><body><!--app--></body></html>';

async function serve(answer) {
  const server = createServer(async ({ url, headers }, response) => {
    const { status, type, text } = await answer(`http://${headers.host}${url}`);
    response.writeHead(status, { 'Content-Type': type, 'Content-Security-Policy': STRICT_POLICY }).end(text);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => (server.closeAllConnections(), void server.close()));
  return `http://127.0.0.1:${server.address().port}`;
}

/** `render` stands in for the handler. */
async function open(path, render) {
  const loaded = await runOnServer(APP);
  const handle = render ? (request) => render(loaded, request) : loaded.createHandler(loaded.Frame, { shell: SHELL });
  const script = `window.served = [...document.querySelectorAll('main *')]; ${await bundle(APP)}`;
  const origin = await serve(async (url) => {
    if (url.endsWith('/app.js')) return { status: 200, type: 'text/javascript', text: script };
    const response = await handle(new Request(url));
    return { status: response.status, type: 'text/html', text: await response.text() };
  });
  const problems = [];
  onTestFinished(() => expect(problems, 'what the page reported').toEqual([]));
  const page = await borrowPage(browser(), undefined, { pageerror: ({ message }) => problems.push(message), console: (message) => message.type() === 'warning' && problems.push(message.text()) });
  await page.goto(origin + path);
  await expect.poll(() => page.locator('[n-hydrate]').count()).toBe(0);
  expect(await page.evaluate('served.every((node) => node.isConnected)')).toBe(true);
  return {
    page,
    go: (target) => page.evaluate((each) => app.go(each), target),
    state: () => page.evaluate(() => [document.querySelector('main').textContent.trim(), app.asked.splice(0)]),
    head: () => page.evaluate(() => [document.title, ...[...document.querySelectorAll('meta[content]')].map((tag) => tag.content)]),
  };
}

test('the first route asks neither guard nor resolve, and later ones do', async () => {
  const { page, go, state } = await open('/list/a?q=1');
  expect(await state()).toEqual(['list: a1 2020', []]);
  await go('/list/a?q=2');
  expect(await state()).toEqual(['list: a2 2020', ['guard', 'item']]);
  await page.evaluate('app.reload()');
  expect(await state()).toEqual(['list: a2 2020', ['guard', 'list', 'item']]);
});

test.each([['/list/none', 'list: 404 None'], ['/no', '403 Forbidden'], ['/nowhere', '404 Not Found']])('the error view of %s is taken over as it is', async (path, text) => {
  const { go, state } = await open(path);
  expect(await state()).toEqual([text, []]);
  await go('/');
  expect(await state()).toEqual(['plain', []]);
});

test.each([['/login', ['Sign in', 'All']], ['/own', ['Own', 'All']], ['/list/a', ['a', 'a', 'a']]])("the server's head for %s goes with its route", async (path, first) => {
  const { go, head } = await open(path);
  expect(await head()).toEqual(first);
  await go('/');
  expect(await head()).toEqual(['Shop', 'All']);
});

test("a title that another server has taken from the route does not count as the page's own", async () => {
  const { go, head } = await open('/login', async ({ renderToString, Frame }, { url }) => new Response(`<title>Sign in</title><script src="/app.js" defer></script>${await renderToString(Frame, { url })}`));
  await go('/own');
  expect(await head()).toEqual(['Own']);
  await go('/');
  expect(await head()).toEqual(['']);
});

test('a redirect to a whole URL stays in the app where it can, and else leaves it', async () => {
  const other = await serve(() => ({ status: 200, type: 'text/html', text: '<title>Other</title>' }));
  const { page, go, head } = await open('/');
  expect([await go(`/away?to=${page.url()}login`), await head()]).toEqual([true, ['Sign in', 'All']]);
  await page.evaluate((to) => void app.go(`/away?to=${to}`), other);
  await page.waitForURL(`${other}/`);
  expect(await page.title()).toBe('Other');
});
