import { describe, expect, test } from 'vitest';
import { component, FRAME, start, VIEWS } from './support/router.js';
import { measure } from './support/size.js';

const SHARED = `import { httpError, redirect } from 'enbind';
  export { httpError, redirect };
  export const calls = [];
  const wait = (route, signal) => new Promise((finish, fail) => calls.push({ route, signal, finish, fail }));
  export const go = (path, replace) => GlobalProvider.navigateRoute(path, { replace }), reload = () => GlobalProvider.reload();
  ${component('Failure', '<p>{this.data.status} {this.data.message}</p>')}
  ${component('List', '<div>{this.data.title}: <i n-router-outlet="detail" /></div>')}`;

function open(routes, { option = '', more = FRAME, ...rest } = {}) {
  return start(`${SHARED}${more} GlobalProvider.bootstrap({ components: [Frame], ${option} routes: { '/': { component: Home }, '/about': { component: About }, ${routes} } });`, rest);
}

describe.each(['guard', 'resolve'])('a %s', (key) => {
  const routes = `'/slow': { component: Item, ${key}: wait }`;

  test.each(['finish', 'fail'])('redirects by %s, with one history entry', async (end) => {
    const { app: { go, calls, redirect }, window, text, address } = await open(routes);
    const done = go('/slow');
    calls[0][end](redirect('/about?from=slow'));
    expect([await done, text(), address(), window.history.length]).toEqual([true, 'about', '/about?from=slow', 2]);
  });

  test.each(['finish', 'fail'])('shows an httpError by %s in the error view, at the address that was asked for', async (end) => {
    const { app: { go, calls, httpError }, text, address, visit } = await open(routes, { option: 'errorView: Failure,' });
    const done = go('/slow');
    calls[0][end](httpError(410, '<b>Gone</b>'));
    await done;
    expect([text(), address()]).toEqual(['410 <b>Gone</b>', '/slow']);
    await visit('/about');
    expect(text()).toBe('about');
  });

  test('without an error view rejects with its httpError, and the view stays', async () => {
    const { app: { go, calls, httpError }, text } = await open(routes);
    const done = go('/slow');
    calls[0].finish(httpError(404, 'None'));
    await expect(done).rejects.toMatchObject({ status: 404, message: 'None' });
    expect(text()).toBe('home');
  });

  test('gets the context, which the first render has too', async () => {
    const more = component('Frame', '<main>{GlobalProvider.route.context.user}<p n-router-outlet /></main>');
    const { app: { calls }, text } = await open(routes, { option: `context: { user: 'u' },`, more, path: '/slow' });
    expect([calls[0].route.context.user, text()]).toEqual(['u', 'u']);
  });
});

describe('the error view', () => {
  const option = 'errorView: Failure,';

  test.each([
    ['a resolve', `{ component: Item, resolve() { throw Error('secret'); } }`],
    ['a load', `{ load: () => Promise.reject(Error('secret')) }`],
    ['a head', `{ component: Item, head() { throw Error('secret'); } }`],
    ['a constructor', '{ component: Broken }'],
  ])('says nothing of an error in %s, which is reported', async (_name, route) => {
    const more = `${FRAME} @CustomElement('x-broken') class Broken extends About { constructor() { super(); throw Error('secret'); } }`;
    const { text, address, visit, takeErrors } = await open(`'/bad': ${route}`, { option, more });
    await visit('/bad');
    expect([text(), address(), takeErrors()]).toEqual(['500 Internal Server Error', '/bad', [expect.stringContaining('secret')]]);
  });

  test('shows an unknown address as 404, and leaves a refusal alone', async () => {
    const { text, visit } = await open(`'/no': { component: Item, guard: () => false }`, { option });
    await visit('/no');
    expect(text()).toBe('home');
    await visit('/nowhere');
    expect(text()).toBe('404 Not Found');
  });

  test('takes the place of the inner view that has failed, and of both where the outer one has', async () => {
    const routes = `'/list/:group': { component: List, resolve: ({ params }) => (params.group == 'none' ? httpError(404, 'No list') : { title: params.group }) },
      '/list/:group/:name': { component: Item, outlet: 'detail', resolve: async ({ params }) => (params.name == 'none' ? httpError(404, 'No item') : {}) }`;
    const { text, visit } = await open(routes, { option, path: '/list/x/none' });
    expect(text()).toBe('x: 404 No item');
    for (const [path, expected] of [['/list/y/none', 'y: 404 No item'], ['/list/y/a', 'y: item a'], ['/list/none/none', '404 No list']]) {
      await visit(path);
      expect(text()).toBe(expected);
    }
  });
});

describe('head', () => {
  const before = `document.head.innerHTML = '<title>Shop</title><meta name="description" content="All">';${FRAME}`;
  const headOf = (document) => [document.title, ...[...document.querySelectorAll('meta')].map((tag) => `${tag.name || `property ${tag.getAttribute('property')}`}=${tag.content}`)];

  test("follows the props, and the page's own comes back after the route", async () => {
    const routes = `'/item/:name': { component: Item, resolve: () => ({ note: '<"a">' }), head: ({ name, note }, { path }) => ({ title: name, meta: { description: note, 'og:url': path } }) }`;
    const { document, visit } = await open(routes, { more: before, path: '/item/a' });
    expect(headOf(document)).toEqual(['a', 'description=<"a">', 'property og:url=/item/a']);
    await visit('/item/b');
    expect(headOf(document)).toEqual(['b', 'description=<"a">', 'property og:url=/item/b']);
    await visit('/about');
    expect(headOf(document)).toEqual(['Shop', 'description=All']);
  });

  test('a title that resolve sets lasts as long as its route', async () => {
    const routes = `'/login': { component: About, data: { title: 'Sign in' } }, '/item/:name': { component: Item, resolve: async () => void (document.title = 'Own') }`;
    const { document, visit } = await open(routes, { more: before, path: '/login' });
    for (const [path, title] of [['/item/a', 'Own'], ['/item/a?q', 'Own'], ['/item/b', 'Own'], ['/about', 'Shop']]) {
      await visit(path);
      expect([path, document.title]).toEqual([path, title]);
    }
  });
});

describe('pending, reload and replace', () => {
  const routes = `'/item/:name': { component: Item, forced: true, resolve: wait }`;

  test('a render follows the route that is being waited for, however the wait ends', async () => {
    const more = component('Frame', '<><b>{GlobalProvider.pending?.params.name}</b><main n-router-outlet /></>');
    const { app: { go, calls }, $, settle } = await open(routes, { more });
    const seen = [];
    const steps = [() => go('/item/a'), () => go('/item/b'), () => calls[1].finish(), () => go('/item/c').catch(() => {}), () => calls[2].fail(Error()), () => go('/item/d'), () => go('/about')];
    for (const step of steps) {
      step();
      await settle();
      seen.push($('b').textContent);
    }
    expect(seen).toEqual(['a', 'b', '', 'c', '', 'd', '']);
  });

  test('reload runs resolve again for the same element and entry, and does not stop the user', async () => {
    const { app: { go, reload, calls }, $, window, text, settle } = await open(routes, { path: '/item/a' });
    calls[0].finish({ name: 'old' });
    await settle();
    const view = $('x-item');
    const done = reload();
    calls[1].finish({ name: 'new' });
    await done;
    await settle();
    expect([text(), $('x-item') == view, window.history.length]).toEqual(['item new', true, 1]);
    go('/item/b');
    expect([await reload(), calls[2].signal.aborted]).toEqual([false, false]);
  });

  test('reload tries a failed route again', async () => {
    const { app: { reload, calls, httpError }, text, settle } = await open(routes, { option: 'errorView: Failure,', path: '/item/a' });
    calls[0].finish(httpError(503, 'Later'));
    await settle();
    const done = reload();
    calls[1].finish();
    expect([text(), await done, text()]).toEqual(['503 Later', true, 'item a']);
  });

  test('replace makes no history entry, also after a redirect', async () => {
    const { app: { go }, window, address } = await open(`'/old': { redirect: '/about' }`);
    await go('/old', true);
    expect([address(), window.history.length]).toEqual(['/about', 1]);
  });
});

test.each([
  [`GlobalProvider.navigateRoute('/', { replace: true })`, []],
  [`GlobalProvider.navigateRoute('/', { outlet: 'side' })`, ['nested']],
  ['GlobalProvider.routerAction.addEventListener("navigated", alert)', ['events']],
])('%s brings only its own part', async (use, parts) => {
  const { modules } = await measure({ source: `${VIEWS} GlobalProvider.bootstrap({ routes: { '/': { component: Home } } }); ${use};` });
  expect(modules.flatMap((id) => /^(?:router\/(nested|events|hooks|head|error-view|outcomes)\.js|server\/)/.exec(id)?.[1] ?? [])).toEqual(parts);
});

test('what an earlier release compiled the options and members to still works', async () => {
  const { app: { routing }, text, address } = await start(`import * as enbind from 'enbind/internal'; ${FRAME}
    ${component('List', '<div>list <i n-router-outlet="detail" /></div>')}
    export const { routing } = enbind;
    enbind.allowNamedOutlets();
    enbind.registerAll([Frame]), enbind.allowRouteHooks(), enbind.setRouterBase('/shop'), enbind.setRouterScroll(false), enbind.setRouterTransitions(false), enbind.setRouterKeepOutlets(true);
    enbind.startFlatRouter({ '/': { redirect: '/list' }, '/list': { load: async () => ({ default: List }) }, '/about': { component: About } }, 'history');`, { mode: 'history', path: '/shop' });
  const seen = [];
  routing.routerAction.addEventListener('navigated', ({ detail }) => seen.push(detail));
  await routing.navigateRoute('/about', 'detail');
  expect([text(), address(), routing.route.path, seen]).toEqual(['list about', '/shop/about', '/about', ['/about']]);
});
