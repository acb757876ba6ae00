import { describe, expect, test } from 'vitest';
import { app, component, FRAME, start, VIEWS } from './support/router.js';
import { measure } from './support/size.js';

describe.each([
  ['the default mode', 'hash', ''],
  ['hash mode', 'hash', `routerMode: 'hash'`],
  ['history mode', 'history', `routerMode: 'history'`],
])('%s', (_name, mode, option) => {
  const prefix = mode == 'hash' ? '#' : '';
  const source = (frame = FRAME, routes = '') => `${frame}
    GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/item/:name?': { component: Item }, ${routes} }, ${option} });`;

  test('shows a deep link, and keeps the view while its parameters change', async () => {
    const { $, text, visit } = await start(source(), { mode, path: '/item/a' });
    const view = $('x-item');
    expect(text()).toBe('item a');
    await visit('/item/b?page=2');
    expect([text(), view.name]).toEqual(['item b', 'b']);
    await visit('/item');
    expect([text(), $('x-item') == view]).toEqual(['item none', true]);
    await visit('/');
    expect([text(), view.isConnected]).toEqual(['home', false]);
  });

  test('a hostile parameter stays text', async () => {
    const hostile = '"><img src=x onerror=alert(1)>';
    const { $, text } = await start(source(), { mode, path: `/item/${encodeURIComponent(hostile)}` });
    expect([text(), $('p').title, $('img')]).toEqual([`item ${hostile}`, hostile, null]);
  });

  test('falls back to **', async () => {
    const { text, address } = await start(source(FRAME, `'**': { component: About }`), { mode, path: '/no/such' });
    expect([text(), address()]).toEqual(['about', '/no/such']);
  });

  test.each([
    ['/no/such', /no route.* \/no\/such/i],
    ['/broken', /cannot be built/],
  ])('%s is a clear error that leaves the view and the address', async (path, message) => {
    const broken = `@CustomElement('x-broken') class Broken extends About { constructor() { super(); throw Error('cannot be built'); } }`;
    const { $, window, settle, address, takeErrors } = await start(source(FRAME + broken, `'/broken': { component: Broken }`), { mode, path: '/item/a' });
    const view = $('x-item');
    window.history.pushState(null, '', prefix + path);
    window.dispatchEvent(new window.PopStateEvent('popstate'));
    for (let tasks = 0; tasks < 3; tasks++) await settle();
    expect(takeErrors()).toEqual([expect.stringMatching(message)]);
    expect([view.isConnected, view.name, address()]).toEqual([true, 'a', '/item/a']);
  });

  test('a segment that is no valid encoding arrives as written', async () => {
    const { text, visit } = await start(source(), { mode, path: '/item/100%' });
    expect(text()).toBe('item 100%');
    await visit('/item/%E0%A4%A');
    expect(text()).toBe('item %E0%A4%A');
  });

  test('without a route for the start, the outlet has no view there', async () => {
    const frame = component('Frame', '<main n-router-outlet>nothing</main>');
    const { window, text, visit } = await start(source(frame).replace(`'/': { component: Home },`, ''), { mode, path: '' });
    expect(text()).toBe('nothing');
    await visit('/item/a');
    expect(text()).toBe('item a');
    window.history.back();
    await expect.poll(text).toBe('nothing');
  });

  test("the app's own history.state is kept", async () => {
    const { window, text, visit } = await start(`history.replaceState({ position: 'top', outlet: 'mine' }, '');${source()}`, { mode });
    await visit('/item/a');
    window.history.replaceState(['a list'], '');
    await visit('/item/b');
    window.history.back();
    await expect.poll(text).toBe('item a');
    expect(window.history.state).toEqual(['a list']);
    window.history.back();
    await expect.poll(text).toBe('home');
    expect(window.history.state).toMatchObject({ position: 'top', outlet: 'mine' });
  });

  test('n-router-outlet and n-link stay on their elements, for style sheets', async () => {
    const frame = component('Frame', `<><a href="${prefix}/" n-link="on" /><a n-link /><main n-router-outlet /><p n-router-outlet="side" /><i n-router-outlet={this.localName} /></>`);
    const { $$ } = await start(source(frame), { mode });
    const valuesOf = (name) => $$(`[${name}]`).map((element) => element.getAttribute(name));
    expect([valuesOf('n-link'), valuesOf('n-router-outlet')]).toEqual([['on', ''], ['', 'side', 'x-frame']]);
  });

  test('an app with no outlet is told so', async () => {
    const { takeErrors } = await start(source(component('Frame', '<main />')), { mode });
    expect(takeErrors()).toEqual([expect.stringMatching(/no (default )?outlet/i)]);
  });

  test('an outlet gets its view when it appears, and again after it was gone', async () => {
    const frame = `@CustomElement('x-frame') class Frame extends BaseComponent {
      async render() { await null; return <main><div n-if={this.data.open} n-router-outlet /></main>; }
    }`;
    const { $, text } = await start(source(frame), { mode });
    for (const open of [true, false, true]) {
      $('x-frame').setData('open', open);
      await $('x-frame').updateComplete;
      expect(text()).toBe(open ? 'home' : '');
    }
  });

  test('n-link marks the current link, in JSX and in the page', async () => {
    const frame = component('Frame', `<>
      <a id="home" href="${prefix}/" class="tab" n-link="on bold" /> <a id="item" href="${prefix}/item/a" n-link />
      <a id="query" href="${prefix}/item/a?page=2" n-link="on" /> <a id="away" href="http://example.invalid/${prefix}/" n-link="on" />
      <main n-router-outlet />
    </>`);
    const { $, $$, visit } = await start(source(frame), { mode, html: `<x-frame></x-frame><a id="page" href="${prefix}/item/a" n-link="on"></a>` });
    const current = () => $$('[aria-current=page]').map(({ id }) => id);
    expect([current(), $('#home').className]).toEqual([['home'], 'tab on bold']);
    await visit('/item/a');
    expect([current(), $('#home').className, $('#page').className]).toEqual([['item', 'page'], 'tab', 'on']);
    await visit('/item/a?page=2');
    expect(current()).toEqual(['item', 'query', 'page']);
  });
});

describe('outlets', () => {
  const nested = `${FRAME}
    ${component('List', '<div>list {this.data.group}: <section n-router-outlet="detail">pick one</section></div>')}
    ${component('Tabs', '<div>tabs: <n-outlet name="tab" /></div>', '@ShadowDOM()')}`;

  test.each([
    ['<main n-router-outlet></main>'],
    ['<main><n-outlet></n-outlet></main>'],
  ])('%s works in a static page', async (html) => {
    expect((await start(app('', component('Frame', 'null')), { html })).text()).toBe('home');
  });

  test.each(['', '@ShadowDOM()'])('a view with an outlet of the same name is not put into itself %s', async (shadow) => {
    const views = component('Frame', 'null') + component('Inner', '<div n-router-outlet />', shadow);
    const { $, text, visit } = await start(app(`'/inner': { component: Inner }`, views), { path: '/inner', html: '<main n-router-outlet></main>' });
    expect($('main').firstChild.localName).toBe('x-inner');
    await visit('/about');
    expect([text(), $('x-inner')]).toEqual(['about', null]);
  });

  test('a deep link loads the views around it, which are kept and follow the address', async () => {
    const routes = `'/list/:group': { component: List }, '/list/:group/:name': { component: Item, outlet: 'detail' }`;
    const { $, text, visit } = await start(app(routes, nested), { path: '/list/x/a' });
    const list = $('x-list');
    expect(text()).toBe('list x: item a');
    await visit('/list/y/b');
    expect(text()).toBe('list y: item b');
    await visit('/list/y');
    expect([text(), $('x-list') == list]).toEqual(['list y: pick one', true]);
    await visit('/about');
    await visit('/list/z/c');
    expect(text()).toBe('list z: item c');
  });

  test('nest three deep, through lazy views and a shadow root', async () => {
    const routes = `'/list': { load: async () => ({ default: List }) }, '/list/tabs': { load: async () => ({ default: Tabs }), outlet: 'detail' },
      '/list/tabs/:name': { component: Item, outlet: 'tab' }`;
    const { $ } = await start(app(routes, nested), { path: '/list/tabs/a' });
    expect($('x-list x-tabs').shadowRoot.textContent).toBe('tabs: item a');
  });

  test('the view with the outlet is found under an unrelated path', async () => {
    const { text } = await start(app(`'/list': { component: List }, '/flat': { component: About, outlet: 'detail' }`, nested), { path: '/flat' });
    expect(text()).toBe('list : about');
  });

  test('the name of an outlet may be a constant', async () => {
    const views = `const SIDE = 'side';${component('Docs', '<b>docs <i n-router-outlet={SIDE} /></b>')}${FRAME}`;
    const { text } = await start(app(`'/docs': { component: Docs }, '/docs/a': { component: About, outlet: SIDE }`, views), { path: '/docs/a' });
    expect(text()).toBe('docs about');
  });

  test('an outlet in a child component is found by the path', async () => {
    const views = nested + component('First', '<b>first <List /></b>') + component('Second', '<b>second <List /></b>');
    const routes = `'/1': { component: First }, '/1/a': { component: About, outlet: 'detail' }, '/2': { component: Second }, '/2/a': { component: Home, outlet: 'detail' }`;
    const { text, visit } = await start(app(routes, views), { path: '/1/a' });
    expect(text()).toBe('first list : about');
    await visit('/2/a');
    expect(text()).toBe('second list : home');
  });

  test('outlets side by side are independent, and navigateRoute can choose one', async () => {
    const frame = component('Frame', '<main><div n-router-outlet />|<aside n-router-outlet="side" /></main>');
    const { app: { provider }, text, visit } = await start(app(`'/side': { component: Item, outlet: 'side' }`, frame));
    await visit('/side');
    expect(text()).toBe('home|item none');
    await provider.navigateRoute('/about', 'side');
    expect(text()).toBe('home|about');
  });

  test.each([
    ['', 'about'],
    ['routerKeepOutlets: true,', 'item noneabout'],
  ])('of two outlets in one view, the other is emptied unless an option keeps it: %s', async (option, expected) => {
    const views = FRAME + component('Split', '<div><p n-router-outlet="left" /><p n-router-outlet="right" /></div>');
    const routes = `'/split': { component: Split }, '/left': { component: Item, outlet: 'left' }, '/right': { component: About, outlet: 'right' }`;
    const { text, visit } = await start(app(routes, views).replace('routes: {', `${option} routes: {`), { path: '/left' });
    await visit('/right');
    expect(text()).toBe(expected);
    await visit('/');
    await visit('/split');
    expect(text()).toBe('');
  });

  test.each([
    ['the view itself', '<div><p n-router-outlet="left" /><p n-router-outlet="right" /></div>'],
    ['a child of the view', '<Panes />'],
    ['two children of the view', '<><Left /><Right /></>'],
  ])('routerKeepOutlets keeps an outlet that a shorter path aims at, where %s holds both', async (_name, jsx) => {
    const children = component('Panes', '<div><p n-router-outlet="left" /><p n-router-outlet="right" /></div>') + component('Left', '<p n-router-outlet="left" />') + component('Right', '<p n-router-outlet="right" />');
    const routes = `'/s': { component: Split }, '/s/a': { component: Home, outlet: 'left' }, '/s/b': { component: About, outlet: 'left' }, '/s/b/c': { component: Item, outlet: 'right' }`;
    const { text, visit } = await start(app(routes, FRAME + children + component('Split', jsx)).replace('routes: {', 'routerKeepOutlets: true, routes: {'), { path: '/s/a' });
    await visit('/s/b/c');
    expect(text()).toBe('homeitem none');
  });

  test('a missing outlet is named, and the view and the address stay', async () => {
    const { app: { provider }, text, visit, address, takeErrors } = await start(app(`'/lost': { component: Item, outlet: 'nowhere' }`), { path: '/about' });
    await visit('/lost');
    expect(takeErrors()).toEqual([expect.stringMatching(/outlet "?nowhere/)]);
    expect(() => provider.navigateRoute('/', 'elsewhere')).toThrow(/outlet "?elsewhere/);
    expect([text(), address(), provider.route.path]).toEqual(['about', '/about', '/about']);
  });
});

describe('lazy routes', () => {
  const lazy = app(`'/a': { load: () => wait('a', Item) }, '/b': { load: () => wait('b', About) }`, `${FRAME}
    export const loads = {};
    const wait = (name, type) => new Promise((resolve, reject) => (loads[name] = { finish: () => resolve({ default: type }), reject }));`);

  test.each(['ab', 'ba'])('leaving one that is loading shows only the newest, when they finish as %s', async (order) => {
    const { app: { provider, loads }, $, text, address, settle } = await start(lazy);
    const results = [provider.navigateRoute('/a'), provider.navigateRoute('/b')];
    expect(text()).toBe('home');
    for (const name of order) {
      loads[name].finish();
      await settle();
    }
    expect([await Promise.all(results), text(), $('main').children.length, address()]).toEqual([[false, true], 'about', 1, '/b']);
  });

  test('a failed import is a clear error that leaves the view, and can be tried again', async () => {
    const { app: { loads }, text, address, visit, settle, takeErrors } = await start(lazy);
    await visit('/b');
    loads.b.reject(Error('offline'));
    await settle();
    expect([takeErrors(), text(), address()]).toEqual([[expect.stringMatching(/\/b.*offline/)], 'home', '/']);
    await visit('/b');
    loads.b.finish();
    await settle();
    expect(text()).toBe('about');
  });

  test('navigateRoute straight after bootstrap replaces the first navigation', async () => {
    const { app: { loads }, text, settle } = await start(`${lazy} GlobalProvider.navigateRoute('/b');`);
    loads.b.finish();
    await settle();
    expect(text()).toBe('about');
  });
});

describe('routes', () => {
  test('a render follows GlobalProvider.route, and the title follows its data', async () => {
    const frame = component('Frame', '<><h1>{GlobalProvider.route.path} {GlobalProvider.route.query.get("q")}</h1><main n-router-outlet /></>');
    const { app: { provider }, $, document, visit } = await start(app(`'/item/:name': { component: Item, data: { title: 'Item' } }`, frame), { html: '<title>Page</title><x-frame></x-frame>' });
    await provider.navigateRoute(`/item/a?${new URLSearchParams({ q: 'a+b&c#d' })}`);
    expect([$('h1').textContent, document.title, { ...provider.route.params }]).toEqual(['/item/a a+b&c#d', 'Item', { name: 'a' }]);
    await visit('/?q=a+b');
    expect([$('h1').textContent, document.title]).toEqual(['/ a b', 'Page']);
  });

  test('map renames a parameter, a numeric default converts it, and routeParams lists them', async () => {
    const page = component('Page', '<p />', '@Properties({ id: 0 })');
    const { $ } = await start(app(`'/page/:id/:part?': { component: Page, map: { part: 'section' } }`, FRAME + page), { path: '/page/7/top' });
    expect(JSON.parse(JSON.stringify($('x-page').data))).toEqual({
      id: 7,
      section: 'top',
      routeParams: [{ parameter: 'id', optional: false, start: 1, value: '7' }, { parameter: 'part', optional: true, start: 2, value: 'top' }],
    });
  });

  test('forced makes a new element each time', async () => {
    const { $, visit, text } = await start(app(`'/item': { component: Item, forced: true }`), { path: '/item' });
    const first = $('x-item');
    await visit('/item');
    expect([first.isConnected, text()]).toEqual([false, 'item none']);
  });

  test.each([
    ['constructor() { super();', ''],
    ['constructor() { super();', ', forced: true'],
    ['connectedCallback() { super.connectedCallback();', ''],
    ['connectedCallback() { super.connectedCallback();', ', forced: true'],
  ])('a view can redirect in %s … }%s', async (opening, options) => {
    const gate = `@CustomElement('x-gate') class Gate extends Home { ${opening} GlobalProvider.navigateRoute('/about'); } }`;
    const { text, address, visit } = await start(app(`'/gate': { component: Gate${options} }`, FRAME + gate));
    await visit('/gate');
    expect([text(), address()]).toEqual(['about', '/about']);
  });
});

describe('events', () => {
  test('navigate and navigated carry the path, from the first navigation on', async () => {
    const { app: { log }, visit } = await start(`${app('')} export const log = [];
      for (const type of ['navigate', 'navigated']) provider.routerAction.addEventListener(type, (event) => log.push(type + ' ' + event.detail));`);
    await visit('/about?q=1');
    expect([...log]).toEqual(['navigate /', 'navigated /', 'navigate /about', 'navigated /about']);
  });

  test.each([
    ['preventDefault', (event) => event.preventDefault()],
    ['cancel', (event) => (event.cancel = true)],
  ])('%s keeps the view, the address and the history', async (_name, guard) => {
    const { app: { provider }, window, text, address, visit } = await start(app(''));
    provider.routerAction.addEventListener('navigate', guard);
    await visit('/about');
    expect([await provider.navigateRoute('/about'), text(), address(), window.history.length]).toEqual([false, 'home', '/', 1]);
  });

  test('a guard that redirects the first navigation leaves one history entry', async () => {
    const guard = `provider.routerAction.addEventListener('navigate', (event) => event.detail == '/about' && provider.navigateRoute('/'));`;
    const { window, text, address } = await start(app('') + guard, { path: '/about' });
    expect([text(), address(), window.history.length]).toEqual(['home', '/', 1]);
  });
});

describe('GlobalProvider and Router', () => {
  test('bootstrap works with options that are built at run time', async () => {
    const { app: { provider, routes }, text } = await start(`${FRAME}
      export const routes = { '/': { component: Home } }, provider = GlobalProvider;
      const options = { components: [Frame], routes };
      GlobalProvider.bootstrap(options);`);
    expect([text(), provider.routerConfig == routes]).toEqual(['home', true]);
  });

  test('registeredElements lists components and views', async () => {
    const { app: { provider } } = await start(app(''));
    expect([...provider.registeredElements]).toEqual(['X-FRAME', 'X-HOME', 'X-ABOUT']);
  });

  test("nyaf's Router drives the same router", async () => {
    const { app: { router }, $, text } = await start(
      `export const router = Router.getInstance(); router.registerRouter({ '/': { component: Home }, '/about': { component: About } });`,
      { html: '<main n-router-outlet></main>' },
    );
    await router.navigateRoute('/about');
    expect([text(), [...router.outlets]]).toEqual(['about', [$('main')]]);
  });

  test('an app carries only the router that it needs', async () => {
    const routerOf = async (options) => (await measure({ source: `${VIEWS} GlobalProvider.bootstrap({ ${options} });` })).modules.filter((id) => id.startsWith('router/'));
    expect(await routerOf('components: [Home]')).toEqual([]);
    const plain = await routerOf(`routes: { '/': { component: Home } }`);
    expect(plain).toContain('router/navigate.js');
    expect(plain.filter((id) => /entries|events|hooks|lazy|nested|title|head|error-view|waiting|options|scroll/.test(id))).toEqual([]);
  });
});
