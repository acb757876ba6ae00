import { compile } from 'enbind/compiler';
import { describe, expect, test } from 'vitest';
import { app, component, FRAME, start, VIEWS } from './support/router.js';
import { measure } from './support/size.js';

/** `wait` gives a promise that the test settles through `calls`. */
const WAIT = `${FRAME} export const calls = [];
  const wait = (route, signal) => new Promise((finish, fail) => calls.push({ route, signal, finish, fail }));`;

const LIST = component('List', '<div>{this.data.title}: <i n-router-outlet="detail" /></div>');

describe('redirect', () => {
  test('carries the parameters and the query, and adds one history entry', async () => {
    const routes = `'/old/:name?': { redirect: '/older/:name?' }, '/older/:name?': { redirect: '/item/:name' }, '/item/:name?': { component: Item }`;
    const { window, text, address, visit } = await start(app(routes), { path: '/old' });
    expect([text(), address(), window.history.length]).toEqual(['item none', '/item', 1]);
    await visit('/old/a%2Fb?page=2');
    expect([text(), address(), window.history.length]).toEqual(['item a/b', '/item/a%2Fb?page=2', 2]);
  });

  test('a loop stops with an error that names its paths, and nothing changes', async () => {
    const routes = `'/a': { redirect: '/b' }, '/b': { component: About, guard: async () => '/a' }, '/self': { redirect: '/self' }`;
    const { app: { provider }, window, text, address, visit, takeErrors } = await start(app(routes));
    await visit('/a');
    expect(takeErrors()).toEqual([expect.stringContaining('/a -> /b -> /a.')]);
    expect(() => provider.navigateRoute('/self')).toThrow('/self -> /self.');
    expect([text(), address(), window.history.length]).toEqual(['home', '/', 1]);
  });

  test('a path may come twice without being a loop', async () => {
    const routes = `'/item': { component: Item, guard: () => !!window.user || '/sign-in' }, '/sign-in': { guard: () => ((window.user = 'a'), '/item') }`;
    expect((await start(app(routes), { path: '/item' })).text()).toBe('item none');
  });
});

describe('guard', () => {
  test('gets the destination, and a refused view is not loaded', async () => {
    const routes = `'/item/:name': { load: async () => (calls.push('load'), { default: Item }), data: { role: 'admin' }, guard: wait }`;
    const { app: { provider, calls }, window, text, address } = await start(app(routes, WAIT));
    for (const [answer, expected] of [[false, [false, 'home', '/', 1]], ['/about', [true, 'about', '/about', 2]], [true, [true, 'item a', '/item/a?x=1', 3]]]) {
      const done = provider.navigateRoute('/item/a?x=1');
      const { route, finish } = calls.pop();
      expect([route.path, route.params.name, route.query.get('x'), route.data.role, calls.length]).toEqual(['/item/a', 'a', '1', 'admin', 0]);
      finish(answer);
      expect([await done, text(), address(), window.history.length]).toEqual(expected);
    }
  });

  test('that answers at once keeps the navigation synchronous, and no answer refuses', async () => {
    const { app: { provider }, text, warnings } = await start(app(`'/yes': { component: Item, guard: () => true }, '/none': { component: About, guard() {} }`));
    provider.navigateRoute('/yes');
    provider.navigateRoute('/none');
    expect([text(), warnings]).toEqual(['item none', [expect.stringMatching(/no answer for \/none/)]]);
  });

  test('of an outer view is asked first, with its own data, and protects the views inside it', async () => {
    const routes = `'/list': { component: List, data: { role: 'outer' }, guard: wait }, '/list/:name': { component: Item, outlet: 'detail', guard: wait }`;
    const { app: { calls }, text, address, settle } = await start(app(routes, WAIT + LIST), { path: '/list/a' });
    calls[0].finish('/about');
    await settle();
    expect([calls.length, calls[0].route.data.role, text(), address()]).toEqual([1, 'outer', 'about', '/about']);
  });

  test('that refuses a navigateRoute straight after bootstrap lets the address show', async () => {
    const { text } = await start(`${app(`'/no': { component: Item, guard: async () => false }`)} GlobalProvider.navigateRoute('/no');`, { path: '/about' });
    expect(text()).toBe('about');
  });
});

describe.each(['guard', 'resolve'])('a %s that', (key) => {
  const source = app(`'/slow': { component: Item, ${key}: wait }, '/broken': { component: Item, ${key}() { throw Error('broken'); } }`, WAIT);
  const yes = key == 'guard' || {};

  test('throws or rejects leaves the view, the address and the history, also after Back', async () => {
    const { app: { provider, calls }, window, text, address, visit, takeErrors } = await start(source);
    expect(() => provider.navigateRoute('/broken')).toThrow('broken');
    await visit('/slow');
    calls.pop().finish(yes);
    await expect.poll(address).toBe('/slow');
    await visit('/about');
    window.history.back();
    await expect.poll(() => calls.length).toBe(1);
    calls.pop().fail(Error('offline'));
    await expect.poll(address).toBe('/about');
    expect([takeErrors(), text(), provider.route.path, window.history.length]).toEqual([['offline'], 'about', '/about', 3]);
  });

  test('is overtaken gives false at once, and its late answer or failure is dropped', async () => {
    const { app: { provider, calls }, window, text, address, settle } = await start(source);
    const results = ['/slow', '/slow', '/about'].map((path) => provider.navigateRoute(path));
    expect(await Promise.all(results)).toEqual([false, false, true]);
    if (key == 'resolve') expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true]);
    calls[0].finish(yes);
    calls[1].fail(Error('aborted'));
    await settle();
    expect([text(), address(), window.history.length]).toEqual(['about', '/about', 2]);
  });
});

describe('resolve', () => {
  test('gives props before the first render, and again when the parameters change, while the old view stays', async () => {
    const views = WAIT + component('Card', '<p>{(renders.push(this.data.name), this.data.name.text)} {this.data.note}</p>', `@Properties({ note: 'plain' })`);
    const { app: { provider, calls, renders }, $, text, address, settle } = await start(app(`'/card/:name': { component: Card, resolve: wait }`, `export const renders = [];${views}`));
    provider.navigateRoute('/card/1');
    expect([text(), address()]).toEqual(['home', '/']);
    calls[0].finish({ name: { text: 'one' }, note: 'new' });
    await settle();
    expect([text(), renders.length]).toEqual(['one new', 1]);

    const view = $('x-card');
    view.note = 'edited';
    await provider.navigateRoute('/card/1?unread');
    await settle();
    expect([text(), calls.length]).toEqual(['one edited', 1]);
    provider.navigateRoute('/card/2');
    await settle();
    expect(text()).toBe('one edited');
    calls[1].finish({ name: { text: 'two' } });
    await settle();
    expect([text(), $('x-card') == view, calls[0].signal.aborted]).toEqual(['two plain', true, false]);
  });

  test('runs again for a query that it has read, and for the rest of a fallback', async () => {
    const routes = `'/find': { component: Item, resolve: ({ query }) => ({ name: query.get('q') }) }, '/files/**': { component: Item, resolve: ({ path }) => ({ name: path }) }`;
    const { text, visit } = await start(app(routes));
    for (const [path, name] of [['/find?q=a', 'a'], ['/find?q=b', 'b'], ['/files/a', '/files/a'], ['/files/b', '/files/b']]) {
      await visit(path);
      expect(text()).toBe(`item ${name}`);
    }
  });

  test('runs side by side for nested views, not again for the outer one, and a failure aborts the others', async () => {
    const routes = `'/list/:group': { component: List, resolve: wait }, '/list/:group/:id': { component: Item, outlet: 'detail', resolve: wait }`;
    const { app: { provider, calls }, text, settle } = await start(app(routes, WAIT + LIST), { path: '/list/x/1' });
    calls[1].finish({ name: 'one' });
    calls[0].finish({ title: 'X' });
    await settle();
    provider.navigateRoute('/list/x/2');
    calls[2].finish({ name: 'two' });
    await settle();
    expect([text(), calls.length]).toEqual(['X: item two', 3]);
    const done = provider.navigateRoute('/list/y/3');
    calls[4].fail(Error('gone'));
    await expect(done).rejects.toThrow('gone');
    expect([text(), calls[3].signal.aborted]).toEqual(['X: item two', true]);
  });

  test('a prop that is a plain field of the view outlasts a navigation that needs no new props', async () => {
    const card = `@CustomElement('x-card') class Card extends BaseComponent { name = ''; render() { return <p>{this.name}</p>; } }`;
    const { text, visit } = await start(app(`'/card': { component: Card, resolve: () => ({ name: 'one' }) }`, FRAME + card), { path: '/card' });
    await visit('/card?again');
    expect(text()).toBe('one');
  });

  test('that gives a list is told to give props', async () => {
    const { app: { provider } } = await start(app(`'/list': { component: Item, resolve: () => [1] }`));
    expect(() => provider.navigateRoute('/list')).toThrow(/object of props for \/list/);
  });
});

describe('what an app carries', () => {
  const PARTS = ['router/hooks.js', 'router/nested.js', 'router/scroll.js', 'transition.js'];

  test('navigateRoute, route and routerAction bring no option with them', async () => {
    const { modules } = await measure({ source: `${VIEWS} GlobalProvider.bootstrap({ routes: { '/': { component: Home, forced: true } }, routerMode: 'history' });
      GlobalProvider.routerAction.addEventListener('navigated', () => GlobalProvider.navigateRoute(GlobalProvider.route.path));` });
    expect(modules).toContain('router/navigate.js');
    expect(modules.filter((id) => PARTS.includes(id))).toEqual([]);
  });

  test.each([
    [`const routes = { '/': { component: A, data: {} } };`, false],
    [`const routes = { '/': { component: A, guard } };`, true],
    [`const routes = { '/': { component: A, ...more } };`, true],
    [`const routes = { '/': { component: A, [key]: value } };`, true],
    [`const routes = { '/': home };`, true],
    [`const routes = {}; routes['/'] = home;`, true],
    [`export const routes = {};`, true],
    [`import routes from './routes.js';`, true],
  ])('after %s it has the route keys: %s', (code, hasHooks) => {
    const source = `import { GlobalProvider } from 'enbind'; ${code} GlobalProvider.bootstrap({ routes });`;
    expect(compile(source, { filename: 'app.ts' }).code.includes('routeHooks')).toBe(hasHooks);
  });

  test.each([
    ['a route', `, '/list/a': { component: About, outlet: 'detail' }`, `GlobalProvider.navigateRoute('/list/a')`],
    ['navigateRoute', `, '/list/a': { component: About }`, `GlobalProvider.navigateRoute('/list/a', 'detail')`],
    ['Router', `, '/list/a': { component: About }`, `Router.getInstance().navigateRoute('/list/a', 'detail')`],
    ['a kept GlobalProvider', `, '/list/a': { component: About }`, `[GlobalProvider][0].navigateRoute('/list/a', 'detail')`],
  ])('nested outlets are there when only %s names one', async (_name, route, call) => {
    const { app: { go }, text } = await start(`${FRAME}${LIST} export const go = () => ${call};
      GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/list': { component: List } ${route} } });`);
    await go();
    expect(text()).toBe(': about');
  });

  test('options that are built at run time all work, and compiled calls see a replaced member', async () => {
    const { app: { provider, go }, text, address } = await start(`${FRAME}
      const options = { components: [Frame], routes: { '/': { redirect: '/about' }, '/about': { component: About } }, routerMode: 'history', routerBase: 'my shop/' };
      GlobalProvider.bootstrap(options);
      export const provider = GlobalProvider, go = () => GlobalProvider.navigateRoute('/');`, { mode: 'history', path: '/my%20shop' });
    expect([text(), address(), provider.route.path]).toEqual(['about', '/my%20shop/about', '/about']);
    provider.navigateRoute = () => 'replaced';
    expect(go()).toBe('replaced');
  });
});
