import { JSDOM } from 'jsdom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runOnServer, visible } from '../support/server.js';

const SHELL = '<!doctype html><html><head><title>Shop</title><meta name="description" content="All of it"><!--head--></head><body><!--app--></body></html>';
const HOSTILE = `</title></script><img src=x onerror=alert(1)> $& $' "' <!--app--><!--head--> ü`;

const app = (option) => `
  import { BaseComponent, CustomElement, GlobalProvider, httpError, LifeCycle, redirect, Required, ViewModel } from 'enbind';
  export { httpError, redirect };
  export const log = [];
  export class Note { @Required() text = ''; kind = 'new'; }
  @CustomElement('x-frame') export class Frame extends BaseComponent {
    constructor() { super(); GlobalProvider.routerAction.addEventListener('navigate', (event) => (log.push('frame'), event.cancel ||= event.detail == '/by-frame')); }
    render() { return <><b>{this.data.name}{GlobalProvider.route.context?.label}</b><main n-router-outlet>None</main></>; }
  }
  @CustomElement('x-text') class Text extends BaseComponent { render() { return <p>{this.data.text ?? 'view'}</p>; } }
  @CustomElement('x-list') class List extends BaseComponent { render() { return <div>{this.data.text}: <i n-router-outlet="detail" /></div>; } }
  @CustomElement('x-error') class Failure extends BaseComponent { render() { return <h1>{this.data.status} {this.data.message}</h1>; } }
  @CustomElement('x-run') class Run extends BaseComponent { render() { return GlobalProvider.route.context.inRender(); } }
  @CustomElement('x-form') @ViewModel(Note) class Form extends BaseComponent {
    async lifeCycle(step) { if (step == LifeCycle.Init && GlobalProvider.route.context?.record) this.model.scope = await GlobalProvider.route.context.record(); }
    render() { return <form n-names method="post"><input n-bind="text" /><small n-error="text" /><i>{this.model.scope.kind}</i></form>; }
  }
  export const go = (path) => GlobalProvider.navigateRoute(path);
  GlobalProvider.routerAction.addEventListener('navigate', (event) => {
    if (event.detail.startsWith('/admin') && !event.route.context?.user) event.preventDefault();
    if (event.detail == '/stored') sessionStorage.getItem('user').length;
    if (event.detail == '/sent-away') GlobalProvider.navigateRoute('/login');
  });
  const isMember = ({ context }) => !!context?.user || '/login';
  GlobalProvider.bootstrap({ components: [Frame], hydrate: true, routerMode: 'history', context: { user: 'the browser' }, ${option} routes: {
    '/': { component: Text }, '/login': { component: Text, data: { title: 'Sign in' } }, '/old/:text': { redirect: '/echo/:text' },
    '/admin': { component: Text }, '/stored': { component: Text }, '/sent-away': { component: Text }, '/by-frame': { component: Text },
    '/private': { component: Text, guard: isMember },
    '/guard': { component: Text, guard: (route) => route.context.answer(route) },
    '/resolve': { component: Text, data: { seen: { paths: [] } }, resolve: (route, signal) => route.context.answer(route, signal) },
    '/render': { component: Run }, '/gone': { component: Text, data: { status: 410 } },
    '/echo/:text': { component: Text, resolve: ({ params }) => ({ copy: params.text }), head: ({ copy }) => ({ title: copy, meta: { description: copy, 'og:title': copy, robots: undefined } }) },
    '/list': { component: List, resolve: async () => ({ text: 'list' }) }, '/list/:id': { component: Text, outlet: 'detail', resolve: () => httpError(404, 'No item') },
    '/note/:id': { component: Form, guard: isMember, resolve: () => void log.push('resolve') }, '/note/open': { component: Form },
  } });`;

function silenceErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([error]) => error.message);
}

describe.each(['development', 'production'])('%s', (build) => {
  async function start({ option = '', context = {}, run = () => {}, ...options } = {}) {
    const loaded = await runOnServer(app(option), { production: build === 'production' });
    const { action, createHandler, Frame, Note } = loaded;
    const save = action(Note, (value, route) => run(value, route, loaded));
    const handle = createHandler(Frame, { shell: SHELL, context: () => (typeof context == 'function' ? context(loaded) : context), actions: { '/note/:id': save, '/hook/:id': save, '/admin/wipe': save }, ...options });
    async function ask(path, init) {
      const response = await handle(new Request(`http://shop.test${path}`, init));
      const html = await response.text();
      const { status, headers } = response;
      return { status, headers, html, location: headers.get('Location'), main: /<main[^>]*>(.*)<\/main>/s.exec(visible(html))?.[1].replace(/<[^>]*>/g, ''), page: () => new JSDOM(html).window.document };
    }
    return { ...loaded, handle, ask, post: (path, fields, headers) => ask(path, { method: 'POST', body: new URLSearchParams(fields), headers }) };
  }

  describe('pages', () => {
    test('have their status, props and title, and no context', async () => {
      const { ask } = await start({ context: { user: 'u', label: '!', secret: 'hush' }, props: ({ user }) => ({ name: user }) });
      const { status, headers, html, page } = await ask('/login');
      expect([status, headers.get('Content-Type'), page().title, page().querySelector('b').textContent]).toEqual([200, 'text/html; charset=utf-8', 'Sign in', 'u!']);
      expect([html.includes('hush'), html.match(/<title>/g).length, (await ask('/')).page().title, (await ask('/gone')).status]).toEqual([false, 1, 'Shop', 410]);
      expect(await ask('/', { method: 'HEAD' })).toMatchObject({ status: 200, html: '' });
    });

    test("users' text stays text in the head, in the data and in a Location", async () => {
      const { ask } = await start();
      const path = encodeURIComponent(HOSTILE);
      const document = (await ask(`/echo/${path}`)).page();
      expect([document.title, document.querySelector('p').textContent, document.querySelectorAll('img, script, x-frame').length]).toEqual([HOSTILE, HOSTILE, 1]);
      expect([...document.querySelectorAll('meta')].map((tag) => [tag.name, tag.getAttribute('property'), tag.content])).toEqual([['description', null, HOSTILE], ['', 'og:title', HOSTILE]]);
      expect(JSON.parse(document.querySelector('x-frame').getAttribute('n-hydrate')).route.views[''].props).toEqual({ copy: HOSTILE });
      expect((await ask(`/old/${path}?a=1`)).location).toBe(`/echo/${path}?a=1`);
    });

    test('an app without routes answers every address, and its actions go by path', async () => {
      const { action, createHandler, Root, Note } = await runOnServer(`import { BaseComponent, CustomElement, Required, ViewModel } from 'enbind';
        export class Note { @Required() text = ''; }
        @CustomElement('x-root') @ViewModel(Note) export class Root extends BaseComponent { render() { return <form n-names>{location.href}<small n-error="text" /></form>; } }`, { production: build === 'production' });
      const handle = createHandler(Root, { shell: async (request) => `${request.method}<!--app-->`, actions: { '/a': action(Note, () => {}) } });
      const post = (text) => handle(new Request('http://shop.test/a?b', { method: 'POST', body: new URLSearchParams({ text }) }));
      expect(visible(await (await handle(new Request('http://shop.test/any'))).text())).toMatch(/^GET<x-root><form[^>]*>http:\/\/shop.test\/any</);
      expect(await (await post('')).text()).toMatch(/"role":1[^]*This field is required/);
      expect((await post('ok')).headers.get('Location')).toBe('/a?b');
    });

    test('a wrong shell is named', async () => {
      await expect(start({ shell: '<body>' })).rejects.toThrow('<!--app-->');
    });
  });

  describe('guards', () => {
    test.each(['/private', '/%70rivate', '//private/', '/a/../private', '/private?x#y'])("%s is guarded, and the browser's context does not count", async (path) => {
      const { ask, renderToString, Frame } = await start({ context: null });
      expect(await ask(path)).toMatchObject({ status: 302, location: '/login', html: '' });
      const onRoute = vi.fn();
      await renderToString(Frame, { url: path, onRoute });
      await renderToString(Frame, { url: path, onRoute, context: { user: 'u' } });
      expect(onRoute.mock.calls.map(([route]) => route.path)).toEqual(['/login', '/private']);
    });

    test.each(['/admin', '/%61dmin', '/%61%64min/', '/by-frame', '/stored'])('a navigate listener keeps %s back', async (path) => {
      const errors = silenceErrors();
      const { ask, renderToString, Frame } = await start();
      expect(await ask(path)).toMatchObject({ status: 403, html: 'Forbidden' });
      expect(await renderToString(Frame, { url: path })).not.toContain('x-text');
      expect(errors()).toHaveLength(path == '/stored' ? 2 : 0);
    });

    test("a component's listener ends with its request", async () => {
      const { ask, log } = await start({ context: { user: 'u' } });
      expect([(await ask('/admin')).main, (await ask('/admin')).main, log]).toEqual(['view', 'view', ['frame', 'frame']]);
    });

    test.each([
      ['/guard?page=1', '/guard?page=1'],
      ['http://shop.test/login?a=1#b', '/login?a=1#b'],
      ['https://other.test/ü?q=a b', 'https://other.test/%C3%BC?q=a%20b'],
      ['//other.test/x', '/other.test/x'],
      ['/\t/other.test', '/other.test'],
      ['/.//other.test', '/other.test'],
      ['\\\\other.test', '/other.test'],
      ['javascript:alert(1)', '/javascript:alert(1)'],
      ['/a\r\nSet-Cookie: x=1', '/aSet-Cookie:%20x=1'],
    ])('the answer %j redirects to %s', async (answer, location) => {
      const { ask } = await start({ context: { answer: () => answer } });
      expect(await ask('/guard?feed=1')).toMatchObject({ status: 302, location });
    });
  });

  describe.each([['/guard', 'answer'], ['/resolve', 'answer'], ['/render', 'inRender']])('%s', (path, name) => {
    const raise = (error) => { throw error; };
    const withAnswer = (answer, option) => start({ option, context: (loaded) => ({ [name]: () => answer(loaded) }) });

    test.each([
      ['throws a redirect', ({ redirect }) => raise(redirect('/login'))],
      ['calls navigateRoute', ({ go }) => void go('/login')],
      ['calls navigateRoute later, and never ends', ({ go }) => new Promise(() => setTimeout(go, 1, '/login'))],
    ])('%s', async (_title, answer) => {
      const loaded = await withAnswer(answer);
      expect(await loaded.ask(path)).toMatchObject({ status: 302, location: '/login' });
      const onRoute = vi.fn();
      await loaded.renderToString(loaded.Frame, { url: path, onRoute, context: { [name]: () => answer(loaded) } });
      expect(onRoute.mock.lastCall[0].path).toBe('/login');
    });

    test.each([
      [({ httpError }) => raise(httpError(402, '<Pay>')), 402, '<Pay>', []],
      [() => raise(Error('secret')), 500, 'Internal Server Error', [expect.stringContaining('secret')]],
    ])('fails with a status, as text or in the error view (%#)', async (answer, status, message, reported) => {
      const errors = silenceErrors();
      const plain = await (await withAnswer(answer)).ask(path);
      expect([plain.status, plain.html, plain.headers.get('Content-Type'), errors()]).toEqual([status, message, 'text/plain; charset=utf-8', reported]);
      const shown = await (await withAnswer(answer, 'errorView: Failure,')).ask(path);
      expect([shown.status, shown.page().querySelector('main h1').textContent, shown.html.includes('secret')]).toEqual([status, `${status} ${message}`, false]);
    });
  });

  test.each([['/nowhere', 404, '404 Not Found'], ['/admin', 403, '403 Forbidden'], ['/list/7', 404, 'list: 404 No item']])('%s is %i, with the error view and without', async (path, status, text) => {
    expect(await (await start({ option: 'errorView: Failure,' })).ask(path)).toMatchObject({ status, main: text });
    expect((await (await start()).ask(path)).status).toBe(status);
  });

  test('a base is part of a Location, and an address outside it is a 404', async () => {
    const { ask, post } = await start({ option: `routerBase: '/shop',` });
    expect([(await ask('/shop/sent-away')).location, (await ask('/private')).status, (await post('/hook/1', { text: 'a' })).status]).toEqual(['/shop/login', 404, 405]);
  });

  test("what resolve writes to the route's data or to the title is that request's own", async () => {
    const answer = ({ data, query }) => {
      data.seen.paths.push('a');
      if (query.has('gone')) [data.status, document.title] = [404, 'Gone'];
      return { text: data.seen.paths.length };
    };
    const { ask } = await start({ context: { answer } });
    const pages = [await ask('/resolve?gone'), await ask('/resolve')];
    expect(pages.map(({ status, main, page }) => [status, main, page().title])).toEqual([[404, '1', 'Gone'], [200, '1', 'Shop']]);
  });

  test('renderToString sends the data only if it is asked to, and stops a loop', async () => {
    const { renderToString, Frame } = await start();
    const context = { answer: () => ({ unshown: 'sent' }) };
    expect(await renderToString(Frame, { url: '/resolve', context })).not.toContain('sent');
    expect(await renderToString(Frame, { url: '/resolve', context, sendData: true })).toContain('"unshown":"sent"');
    await expect(renderToString(Frame, { url: '/guard', context: { answer: () => '/guard' } })).rejects.toThrow('/guard -> /guard');
    await expect(renderToString(Frame, { url: '/guard', context: { answer: () => 'https://other.test/' } })).rejects.toMatchObject({ address: 'https://other.test/' });
  });

  test.each(['context', 'props', 'shell'])('a %s that fails gives a 500 that tells nothing', async (name) => {
    const errors = silenceErrors();
    const { ask } = await start({ [name]: () => Promise.reject(Error('secret')) });
    expect([await ask('/'), errors()]).toMatchObject([{ status: 500, html: 'Internal Server Error' }, ['secret']]);
  });

  test('an aborted request is answered at once, and its resolve hears of it', async () => {
    const controller = new AbortController();
    let signal;
    const { ask } = await start({ context: { answer: (_, given) => new Promise(() => ((signal = given), controller.abort())) } });
    expect([(await ask('/resolve', { signal: controller.signal })).status, signal.aborted]).toEqual([499, true]);
  });

  test('so is one whose context never comes', async () => {
    const { ask } = await start({ context: () => new Promise(() => {}) });
    expect((await ask('/', { signal: AbortSignal.timeout(5) })).status).toBe(499);
  });

  describe('an async lifeCycle', () => {
    const record = () => new Promise((resolve) => setTimeout(resolve, 5, { text: 'loaded', kind: 'old' }));

    test('is awaited, and a refused post shows on top of what it has loaded', async () => {
      const { ask, post } = await start({ context: { user: 'u', record }, run: () => ({ issues: { text: 'No.' } }) });
      const shown = ({ page }) => [page().querySelector('input').value, page().querySelector('form').textContent];
      expect([shown(await ask('/note/1')), shown(await post('/note/1', { text: 'typed' }))]).toEqual([['loaded', 'old'], ['typed', 'No.old']]);
    });

    test('that rejects fails the call', async () => {
      const { renderToString, Frame } = await start();
      await expect(renderToString(Frame, { url: '/note/open', context: { record: () => Promise.reject(Error('offline')) } })).rejects.toThrow('<x-form> failed on the server: offline');
    });
  });

  describe('actions', () => {
    const member = { user: 'u' };

    test.each([
      ['nothing', () => {}, { status: 303, location: '/note/1?a=b' }],
      ['no issues', () => ({ issues: [] }), { status: 303, location: '/note/1?a=b' }],
      ['a redirect', (value, { params, context }, { redirect }) => redirect(`/${value.text}/${params.id}/${context.user}`), { status: 303, location: '/hi/1/u' }],
      ['a thrown redirect', (_value, _route, { redirect }) => Promise.reject(redirect('https://other.test/')), { status: 303, location: 'https://other.test/' }],
      ['an httpError', (_value, _route, { httpError }) => httpError(409, 'Late'), { status: 409, main: '409 Late' }],
      ['a Response', () => new Response('own', { status: 201 }), { status: 201, html: 'own' }],
      ['issues', () => ({ issues: [{ message: 'Taken.', path: ['text'] }] }), { status: 422, main: 'Taken.new', html: expect.stringContaining('value="hi"') }],
    ])('one that gives %s', async (_name, run, expected) => {
      const { post, log } = await start({ option: 'errorView: Failure,', context: member, run });
      expect(await post('/note/1?a=b', { text: 'hi' })).toMatchObject(expected);
      expect(log.includes('resolve')).toBe(expected.status == 422);
    });

    test('a post that breaks a rule comes back, and the function is not called', async () => {
      const run = vi.fn();
      expect(await (await start({ context: member, run })).post('/note/1', { text: ' ' })).toMatchObject({ status: 422, main: 'This field is required.new' });
      expect(run).not.toHaveBeenCalled();
    });

    test('guards and listeners come first, and no other route leads to the action', async () => {
      const run = vi.fn();
      const { post } = await start({ run });
      const statuses = [];
      for (const path of ['/note/1', '/%6Eote/1/', '/note/open', '/admin/wipe', '/', '/nowhere']) statuses.push((await post(path, { text: 'a' })).status);
      expect([statuses, run.mock.calls]).toEqual([[303, 303, 405, 403, 405, 405], []]);
      expect([(await post('/hook/7', { text: 'a' })).status, run.mock.lastCall[1].params]).toEqual([303, { id: '7' }]);
    });

    test.each([
      [{ Origin: 'http://other.test' }, 403],
      [{ Origin: 'null' }, 403],
      [{ Origin: 'http://shop.test:81' }, 403],
      [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
      [{ 'Sec-Fetch-Site': 'same-site' }, 403],
      [{ Origin: 'https://shop.test' }, 303],
      [{ Origin: 'https://public.test', 'Sec-Fetch-Site': 'same-origin' }, 303],
      [{ 'Content-Type': 'application/json' }, 400],
      [{ 'Content-Type': 'multipart/form-data; boundary=x' }, 400],
      [{ 'Content-Length': '5000001' }, 413],
    ])('a post with %j is %i', async (headers, status) => {
      const run = vi.fn();
      const { post } = await start({ option: 'errorView: Failure,', context: member, run });
      expect([(await post('/note/1', { text: 'a' }, headers)).status, run.mock.calls.length]).toEqual([status, Number(status == 303)]);
    });

    test('a body without an end is read only up to the limit', async () => {
      let chunks = 0;
      const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(100).fill(97 + (chunks++ % 2))) });
      const { ask } = await start({ context: member, maxBody: 1000 });
      const { status, html } = await ask('/note/1', { method: 'POST', body, duplex: 'half', headers: { 'Content-Type': 'application/x-www-form-urlencoded' } });
      expect([status, html, chunks < 20]).toEqual([413, expect.stringContaining('1000 bytes'), true]);
    });

    test('another method is told which ones there are', async () => {
      const { status, headers } = await (await start({ context: member })).ask('/note/1', { method: 'PUT' });
      expect([status, headers.get('Allow')]).toEqual([405, 'GET, HEAD, POST']);
    });
  });
});
