/* global app, served, warnings */
import { describe, expect, test } from 'vitest';
import { STRICT_POLICY, useBrowser } from '../support/browser.js';
import { runOnServer } from '../support/server.js';

const open = useBrowser();
const IS_PRODUCTION = process.env.ENBIND_BUILD === 'production';
const IMPORTS = `import { BaseComponent, CustomElement, FormControl, GlobalProvider, handleSubmit, LifeCycle, Properties, Required, ShadowDOM, Styles, ViewModel } from 'enbind';\n`;

/** Serves the HTML of the app's `Root`, runs `before` on it, and then the script. `lost` lists the nodes that have left the page. */
async function hydrated(source, { before, client = source, props, url, policy, nonce, context, post, edit = (html) => html } = {}) {
  const { Model, Root, readForm, renderToString } = await runOnServer(IMPORTS + source);
  const html = edit(await renderToString(Root, { props, url, nonce, form: post && (await readForm(Model, new URLSearchParams(post))) }));
  const opened = await open(IMPORTS + client, {
    html,
    path: url,
    policy,
    context,
    async before(page) {
      await page.evaluate(() => {
        const nodesIn = (parent) => [...parent.childNodes, ...(parent.shadowRoot?.childNodes ?? [])].flatMap((node) => [node, ...nodesIn(node)]);
        globalThis.served = nodesIn(document.body).filter((node) => node.nodeType !== Node.COMMENT_NODE && !(node.localName ?? node.parentNode.localName)?.match(/^style$/));
        globalThis.warnings = [];
        console.warn = (message) => warnings.push(message);
      });
      await before?.(page);
    },
  });
  await opened.settle();
  await opened.settle();
  const { page } = opened;
  return {
    ...opened,
    html,
    lost: () => page.evaluate(() => served.filter((node) => !node.isConnected).map((node) => node.outerHTML ?? node.data)),
    warnings: () => page.evaluate(() => warnings),
    scope: () => page.evaluate(() => JSON.parse(JSON.stringify(document.querySelector('x-root').model.scope))),
  };
}

const root = (jsx, { head = '', members = '', before = '', options = 'components: [Root]' } = {}) => `${before}
  @CustomElement('x-root') ${head} export class Root extends BaseComponent { ${members} render() { return ${jsx}; } }
  GlobalProvider.bootstrap({ hydrate: true, ${options} });`;

const FORM = root(
  `<form n-submit={handleSubmit(this.model, (value) => void (globalThis.sent = value))}>
    <input id="name" n-bind="name" /><small n-error="name" /><input id="age" type="number" n-bind="age" /><input id="news" type="checkbox" n-bind="news" />
    <input id="s" type="radio" name="size" value="s" n-bind="size" /><input id="m" type="radio" name="size" value="m" n-bind="size" />
    <select id="land" n-bind="land"><option>de</option><option>fr</option></select>
    <select id="pet" n-bind="pet"><option>cat</option><option>dog</option></select>
    <textarea id="note" n-bind="note" /><input id="secret" type="password" n-bind="secret" /><input id="free" value={this.data.free} />
    {this.model.scope.lines.map((line) => <p key={line}><input class="line" n-bind={line.text} /><small n-error={line.text} /></p>)}
    <output>{this.model.scope.name} {this.model.state.changed && 'changed'}</output><button>Save</button><button type="reset">Reset</button>
  </form>`,
  {
    before: `class Line { @Required() text = ''; constructor(text = '') { this.text = text; } }
      class Model { @Required() name = ''; age = 1; news = true; size = 'm'; land = 'fr'; pet = null; note = 'n'; secret = ''; lines: Line[] = []; }`,
    head: "@ViewModel(Model) @Properties({ free: 'free' })",
    // Only the server has the record.
    members: "lifeCycle(step) { if (step == LifeCycle.Init && !globalThis.window) this.model.scope = Object.assign(new Model(), { name: 'Loaded', lines: [new Line('a'), new Line('b')] }); }",
  },
);
const SERVED = { name: 'Loaded', age: 1, news: true, size: 'm', land: 'fr', pet: null, note: 'n', secret: '', lines: [{ text: 'a' }, { text: 'b' }] };

test("a form keeps its nodes, gets the server's model, and works", async () => {
  const { page, lost, warnings, scope } = await hydrated(FORM);
  expect([await lost(), await warnings()]).toEqual([['<option value="" hidden="" selected=""></option>'], []]);
  expect(await scope()).toEqual(SERVED);
  expect(await page.evaluate(() => [document.querySelector('output').textContent, document.querySelector('#pet').selectedIndex])).toEqual(['Loaded ', -1]);
  expect(await page.evaluate(() => document.body.innerHTML)).not.toMatch(/n-hydrate|<!--\$/);

  await page.fill('p:last-of-type .line', '');
  await page.click('button');
  expect(await page.textContent('p:last-of-type small')).toBe('This field is required.');
  await page.fill('p:last-of-type .line', 'c');
  await page.click('button');
  await expect.poll(() => page.evaluate(() => globalThis.sent?.lines)).toEqual([{ text: 'a' }, { text: 'c' }]);
});

test('what the user has entered before the script reaches the model, and the focus and the caret stay', async () => {
  const { page, scope, warnings, settle } = await hydrated(FORM, {
    async before(page) {
      for (const [selector, text] of [['#age', '42'], ['#note', 'two\nlines'], ['#secret', 'pw'], ['#free', 'mine'], ['p:last-of-type .line', 'typed']]) {
        await page.press(selector, 'Control+a');
        await page.keyboard.type(text);
      }
      await page.click('#news');
      await page.click('#s');
      await page.selectOption('#land', 'de');
      await page.selectOption('#pet', 'cat');
      await page.fill('#name', 'Al');
      await page.keyboard.press('ArrowLeft');
    },
  });
  expect(await scope()).toEqual({ name: 'Al', age: 42, news: false, size: 's', land: 'de', pet: 'cat', note: 'two\nlines', secret: 'pw', lines: [{ text: 'a' }, { text: 'typed' }] });
  expect([await page.inputValue('#free'), await page.inputValue('#pet'), await warnings()]).toEqual(['mine', 'cat', []]);
  await page.keyboard.type('xe');
  expect(await page.textContent('output')).toBe('Axel changed');

  await page.click('[type=reset]');
  await settle();
  expect(await scope()).toEqual(SERVED);
  expect([await page.inputValue('#name'), await page.isChecked('#m'), await page.inputValue('#land')]).toEqual(['Loaded', true, 'fr']);
});

test('what the server has changed in a model counts as changed, and a reset undoes it', async () => {
  const source = FORM.replace('new Line(\'b\')] });', "new Line('b')], secret: 'stored' }); if (!globalThis.window && step == LifeCycle.Init) Object.assign(this.model.scope, { name: 'Edited', secret: '' }).lines.pop();");
  const { page, html, scope, warnings, settle } = await hydrated(source);
  expect([await page.textContent('output'), await warnings(), (await scope()).lines]).toEqual(['Edited changed', [], [{ text: 'a' }]]);
  expect(html).not.toContain('stored');
  await page.click('[type=reset]');
  await settle();
  expect(await scope()).toEqual(SERVED);
});

describe.each(['Etc/GMT+12', 'Pacific/Kiritimati'])('a date in another time zone, %s,', (timezoneId) => {
  const NOON = new Date(2027, 5, 15, 12);
  const source = (attribute) =>
    root(`<form n-names ${attribute}><input type="datetime-local" n-date n-bind="due" /><output>{String(this.model.state.changed)}</output></form>`, {
      before: `export class Model { @Required() title = ''; due: Date | null = new Date(${+NOON}); }`,
      head: '@ViewModel(Model)',
    });

  test.each([
    ['', undefined, '2027-06-15T12:00', 'false'],
    ['', 'due=2027-07-01T00:30', '2027-07-01T00:30', 'true'],
    ['n-submit={() => {}}', 'due=2027-07-01T00:30', '2027-07-01T00:30', 'true'],
  ])('keeps its text in <form n-names %s> after the post %s', async (attribute, post, text, changed) => {
    const { page } = await hydrated(source(attribute), { context: { timezoneId }, post });
    expect([await page.inputValue('input'), await page.textContent('output')]).toEqual([text, changed]);
  });

  test('keeps its instant where a script will send it', async () => {
    const { scope } = await hydrated(source('n-submit={() => {}}'), { context: { timezoneId } });
    expect((await scope()).due).toBe(NOON.toISOString());
  });
});

test('props come with the HTML as what they were, and text stays text', async () => {
  const text = `</script><img src=x onerror=alert(1)>'"&amp;<!-- --> \u2028`;
  const props = { text, day: new Date(5), tags: new Set(['a']), map: new Map([[1, [NaN]]]), big: 10n, list: [0, [1], null, undefined], [text]: 1 };
  const { page, lost, warnings } = await hydrated(root('<p title={this.data.text}>{this.data.text}<textarea value={this.data.text} /></p>'), { props });
  expect([await lost(), await warnings()]).toEqual([[], []]);
  const seen = await page.evaluate(() => {
    const { data } = document.querySelector('x-root');
    const p = document.querySelector('p');
    return [p.title, p.firstChild.data, p.lastChild.value, document.images.length, data[data.text], +data.day, [...data.tags], String(data.map.get(1)), typeof data.big, [...data.list.slice(0, 3), typeof data.list[3]]];
  });
  expect(seen).toEqual([text, text, text, 0, 1, 5, ['a'], 'NaN', 'bigint', [0, [1], null, 'undefined']]);
});

test.each(['@ShadowDOM()', '@ShadowDOM(false)', '@ShadowDOM(false) @FormControl()', ''])('a styled child with a slot looks the same before and after: %s', async (head) => {
  const before = `@CustomElement('x-card') ${head} @Styles(':host { display: block } button { display: block; height: 77px }') @Properties({ count: 0 })
    class Card extends BaseComponent { render() { return <button n-on-click={() => this.dispatch('more')}>{this.data.count} <slot /></button>; } }`;
  const source = root('<x-card count={this.data.count} n-on-more={() => this.data.count++}>of {this.data.count + 1}</x-card>', { before, options: 'components: [Root, Card]' });
  const heightIn = (page) => page.evaluate(() => document.querySelector('x-card').offsetHeight);
  const { page, lost, warnings } = await hydrated(source, {
    props: { count: 1 },
    nonce: 'abc',
    policy: `${STRICT_POLICY}; style-src 'nonce-abc'`,
    async before(page) {
      expect(await heightIn(page)).toBe(77);
      await page.keyboard.press('Tab');
    },
  });
  expect([await heightIn(page), await lost(), await warnings()]).toEqual([77, [], []]);
  await page.keyboard.press('Enter');
  expect(await page.textContent('x-card')).toMatch(/of 3$/);
});

test('a child whose class comes later is left alone until then', async () => {
  const before = `@CustomElement('x-late') @Properties({ label: '' }) export class Late extends BaseComponent { async render() { await null; return <button n-on-click={() => this.setData('label', 'b')}>{this.data.label}</button>; } }
    export const register = () => GlobalProvider.register(Late); if (!globalThis.window) register();`;
  const { page, lost, settle } = await hydrated(root('<p><x-late label="a" /></p>', { before }));
  expect(await page.textContent('p')).toBe('a');
  await page.evaluate(() => app.register());
  await settle();
  await page.click('button');
  expect([await page.textContent('p'), (await lost()).filter((node) => node !== 'a')]).toEqual(['b', []]);
});

test('two roots on one page, and one that the server has not rendered', async () => {
  const source = root('<button n-on-click={() => this.data.count++}>{this.data.count}</button>', { head: '@Properties({ count: 0 })' });
  const { page, lost } = await hydrated(source, { props: { count: 5 }, edit: (html) => `${html}${html}<x-root></x-root>` });
  expect(await lost()).toEqual([]);
  await page.locator('button').nth(1).click();
  expect(await page.textContent('body')).toBe('560');
});

test.each([
  ['another element', '<p><b>old</b><i>same</i></p>', '<p><u>new</u><i>same</i></p>', '<p><u>new</u><i>same</i></p>', '<p>'],
  ['another text', "<p>{'old'}{this.data.none}</p>", "<p>{'new'}{this.data.none}</p>", '<p>new<!----></p>', ''],
  ['more rows', '<ul>{[1, 2, 3].map((n) => <li key={n}>{n}</li>)}</ul>', '<ul>{[1].map((n) => <li key={n}>{n}</li>)}</ul>', '<ul><li>1</li></ul>', '<li>'],
  ['another attribute', "<p title={globalThis.window ? undefined : 'old'} class={{ old: !globalThis.window }} />", undefined, '<p class=""></p>', 'title'],
])('where the HTML has %s, the render wins', async (_, served, rendered = served, expected, place) => {
  const { page, warnings } = await hydrated(root(served), { client: root(rendered) });
  expect((await page.evaluate(() => document.querySelector('x-root').innerHTML)).replace(/<!---->| class=""/g, '')).toBe(expected.replace(/<!---->| class=""/g, ''));
  if (!IS_PRODUCTION) expect((await warnings())[0]).toMatch(new RegExp(`does not fit <x-root> at .*${place}`));
});

test('HTML that other code has changed is rendered afresh', async () => {
  const source = root('<div><h1>Title</h1><button n-on-click={() => this.setData("count", 1)}>{this.data.count ?? 0}</button></div>');
  const { page } = await hydrated(source, { edit: (html) => html.replace('<h1>', '<aside></aside><h1>') });
  await page.click('button');
  expect(await page.evaluate(() => document.querySelector('x-root').innerHTML)).toBe('<div><h1>Title</h1><button>1</button></div>');
});

test('markup that the parser would rearrange is left to the client', async () => {
  const { page, html } = await hydrated(root('<p>a{<div>b</div>}c</p>'), { before: async (page) => expect(await page.evaluate(() => document.querySelectorAll('x-root > *').length)).toBe(1) });
  expect(html).not.toContain('<div>');
  expect((await page.evaluate(() => document.querySelector('x-root').innerHTML)).replaceAll('<!---->', '')).toBe('<p>a<div>b</div>c</p>');
});

const routed = (guard = 'true') =>
  root('<><a href="/people/2" n-link="on">Two</a><main n-router-outlet>None</main></>', {
    before: `@CustomElement('x-book') class Book extends BaseComponent { render() { return <section n-router-outlet="detail">Pick</section>; } }
      @CustomElement('x-person') @Properties({ person: 0, label: '' }) class Person extends BaseComponent { render() { return <p>{this.data.person} {this.data.label}<input /></p>; } }
      @CustomElement('x-login') class Login extends BaseComponent { render() { return 'Sign in'; } }`,
    options: `components: [Root], routerMode: 'history', routes: {
      '/people': { component: Book, guard: () => !globalThis.window || ${guard} },
      '/login': { component: Login },
      '/people/:person': { component: Person, outlet: 'detail', resolve: ({ params }) => new Promise((resolve) => setTimeout(resolve, 30, { label: 'No. ' + params.person })) } }`,
  });

test("the router takes over the server's views", async () => {
  const { page, lost, warnings } = await hydrated(routed(), { url: '/people/1', before: (page) => page.fill('input', 'typed') });
  expect(await page.textContent('main')).toBe('1 No. 1');
  await expect.poll(() => page.evaluate(() => document.querySelectorAll('[n-hydrate]').length)).toBe(0);
  expect([await lost(), await warnings(), await page.inputValue('input')]).toEqual([[], [], 'typed']);
  await page.click('a');
  await expect.poll(() => page.textContent('main')).toBe('2 No. 2');
  expect(await page.getAttribute('a', 'class')).toBe('on');
});

test.each([['false', 'None'], ["'/login'", 'Sign in']])("a guard that says %s in the browser removes the server's view", async (guard, text) => {
  const { page } = await hydrated(routed(guard), { url: '/people/1' });
  await expect.poll(() => page.textContent('main')).toBe(text);
});

describe('elements in an option', () => {
  const LANDS = root(
    `<select n-bind="land"><option><span>France</span></option><optgroup label="More">{['Germany'].map((name) => <option><b class="flag"><i>{name}</i></b></option>)}</optgroup></select>`,
    { before: "class Model { land = 'Germany'; }", head: '@ViewModel(Model)' },
  );
  const shown = (page) => page.$eval('select', (select) => [select.value, ...[...select.options].map(({ text }) => text)]);

  test.each([
    ['keeps them', (html) => html],
    ['drops their tags', (html) => html.replace(/<\/?(span|b|i)\b[^>]*>/g, '')],
  ])('are served with their text, and hydrate where the parser %s', async (_, edit) => {
    const before = async (page) => expect(await shown(page)).toEqual(['Germany', 'France', 'Germany']);
    const { page } = await hydrated(LANDS, { before, edit });
    expect(await shown(page)).toEqual(['Germany', 'France', 'Germany']);
    expect(await page.$$eval('option span, option i', (all) => all.map(({ textContent }) => textContent))).toEqual(['France', 'Germany']);
  });
});

describe('where the first navigation fails in the browser', () => {
  const failing = (key, option = '') =>
    routed()
      .replace("'/login': { component: Login }", `'/login': { component: Login }, '/flaky/:person': { component: Person, ${key}: async () => { if (globalThis.window && !globalThis.isOnline) throw Error('offline'); return ${key == 'guard' || "{ label: 'good' }"}; } }`)
      .replace('routerMode', `${option} routerMode`)
      .replace('href="/people/2"', 'href="/login"');

  test.each([['resolve', ''], ['guard', ''], ['resolve', 'errorView: Login,']])("after a failed %s the server's view stays, until the next route %s", async (key, option) => {
    const { page, lost, takeErrors } = await hydrated(failing(key, option), { url: '/flaky/1' });
    await expect.poll(takeErrors).toEqual(['offline']);
    expect([await lost(), await page.textContent('main')]).toEqual([[], key == 'guard' ? '1 ' : '1 good']);
    await page.click('a');
    expect([await page.textContent('main'), await page.getAttribute('a', 'class')]).toEqual(['Sign in', 'on']);
    await page.evaluate('globalThis.isOnline = true; history.back()');
    await expect.poll(() => page.textContent('main')).toMatch(/^1 /);
  });
});

describe('a component that is registered before bootstrap', () => {
  const BOX = `@CustomElement('x-box') class Box extends BaseComponent { render() { return <section><slot /></section>; } }`;
  const JSX = '<x-box><b>kept</b>{this.localName}<input /></x-box>';

  test.each([
    ['a child', `${root(JSX, { before: `${BOX} GlobalProvider.register(Box);` })}`],
    ['a child, by an earlier bootstrap', `${root(JSX, { before: `${BOX} GlobalProvider.bootstrap({ components: [Box] });` })}`],
    ['the root too', root(JSX, { before: BOX }).replace('GlobalProvider.bootstrap(', 'GlobalProvider.register(Box); GlobalProvider.register(Root); [GlobalProvider][0].bootstrap(')],
  ])('keeps its nodes and its slotted children: %s', async (_name, source) => {
    const { page, lost, warnings } = await hydrated(source, { before: (page) => page.fill('input', 'typed') });
    expect([await page.textContent('section'), await lost(), await warnings(), await page.inputValue('input'), await page.locator('[n-hydrate]').count()]).toEqual(['keptx-root', [], [], 'typed', 0]);
  });

  test('renders afresh in an app that does not hydrate after all', async () => {
    const source = root('<p>{globalThis.window ? "browser" : "server"}</p>');
    const { page } = await hydrated(source, { client: source.replace('GlobalProvider.bootstrap(', '[GlobalProvider][0].bootstrap(').replace('hydrate: true', 'hydrate: false') });
    expect([await page.textContent('p'), await page.locator('p').count()]).toEqual(['browser', 1]);
  });
});
