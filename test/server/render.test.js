import { describe, expect, test, vi } from 'vitest';
import { runOnServer, visible } from '../support/server.js';

const IMPORTS = `import { BaseComponent, CustomElement, Extends, GlobalProvider, Inject, LifeCycle, Properties, Required, ShadowDOM, Styles, ViewModel } from 'enbind';\n`;

describe.each(['development', 'production'])('%s', (build) => {
  const load = (source, files) => runOnServer(IMPORTS + source, { production: build === 'production', files });

  /** The HTML of a root whose render gives `jsx`, without the root's own tags. */
  async function htmlOf(jsx, { before = '', head = '', components = '', ...options } = {}) {
    const { Root, renderToString } = await load(`${before}
      @CustomElement('x-root') ${head} export class Root extends BaseComponent { async render() { return ${jsx}; } }
      GlobalProvider.bootstrap({ hydrate: true, components: [Root, ${components}] });`);
    return visible(await renderToString(Root, options)).replace(/^<x-root>|<\/x-root>$/g, '');
  }

  test('props, defaults, lists and conditions', async () => {
    const jsx = '<ul class={{ long: this.data.items.length > 1 }} title={this.data.title}>{this.data.items.map((item) => <li key={item} n-if={item != "b"}>{item}</li>)}</ul>';
    expect(await htmlOf(jsx, { head: "@Properties({ items: [], title: 'List' })", props: { items: ['a', 'b', 'c'] } })).toBe('<ul class="long" title="List"><li>a</li><li>c</li></ul>');
  });

  test('async renders are awaited at any depth, and 2,000 of them side by side', async () => {
    const before = `@CustomElement('x-late') @Properties({ depth: 0 }) class Late extends BaseComponent {
      async render() { const { depth } = this.data; await new Promise((resolve) => setTimeout(resolve, Math.random() * 5)); return depth ? <x-late depth={depth - 1} /> : 'end'; } }`;
    expect(await htmlOf('<x-late depth={2} />', { before, components: 'Late' })).toBe('<x-late><x-late><x-late>end</x-late></x-late></x-late>');
    expect((await htmlOf('Array.from({ length: 2000 }, () => <x-late />)', { before, components: 'Late' })).match(/end/g)).toHaveLength(2000);
  });

  test('a render that never ends does not hold up a call that no longer shows it', async () => {
    const { Root, renderToString } = await load(`
      @CustomElement('x-stuck') class Stuck extends BaseComponent { async render() { await new Promise(() => {}); } }
      @CustomElement('x-root') export class Root extends BaseComponent {
        lifeCycle(step) { if (step == LifeCycle.Init) setTimeout(() => this.setData('gaveUp', true), 5); }
        render() { return this.data.gaveUp ? 'Later' : <Stuck />; }
      }`);
    expect(visible(await renderToString(Root))).toBe('<x-root>Later</x-root>');
  });

  test('slots in light DOM, and shadow roots as declarative ones', async () => {
    const card = (tag, head) => `@CustomElement('x-${tag}') ${head} class ${tag} extends BaseComponent { render() { return <p><slot name="title">None</slot><slot>Empty</slot></p>; } }`;
    const before = card('light', '') + card('open', '@ShadowDOM()') + card('closed', '@ShadowDOM(false)');
    const slots = '<p><slot name="title">None</slot><slot>Empty</slot></p>';
    expect(await htmlOf('<><x-light>a{1}<b slot="title">T</b></x-light><x-light /><x-open>b</x-open><x-closed /></>', { before, components: 'light, open, closed' })).toBe(
      `<x-light><p><b slot="title">T</b>a1</p></x-light><x-light><p>NoneEmpty</p></x-light><x-open><template shadowrootmode="open">${slots}</template>b</x-open><x-closed><template shadowrootmode="closed">${slots}</template></x-closed>`,
    );
  });

  test('scoped styles come once for each tree, with the nonce', async () => {
    const before = `@CustomElement('x-tag') @Styles('b { color: red }') class Tag extends BaseComponent { render() { return <b />; } }
      @CustomElement('x-box') @ShadowDOM() class Box extends BaseComponent { render() { return <x-tag />; } }`;
    const html = await htmlOf('<><x-tag /><x-tag /><x-box /></>', { before, components: 'Tag, Box', nonce: 'a"b' });
    expect(html.match(/<style nonce="a&quot;b">[^<]*color: ?red/g)).toHaveLength(2);
  });

  test('a customised built-in element', async () => {
    const before = "@CustomElement('x-save') @Extends('button') class Save extends BaseComponent { render() { return 'Save'; } }";
    expect(await htmlOf('<p><button is="x-save" /><Save disabled /></p>', { before, components: 'Save' })).toBe('<p><button is="x-save">Save</button><button is="x-save" disabled="">Save</button></p>');
  });

  test.each([
    ['@UseParentStyles', { head: "@ShadowDOM() @enbind.UseParentStyles('p { margin: 0 }')" }],
    ['@ConfirmLeave', { head: "@ViewModel(class { name = ''; }) @enbind.ConfirmLeave('Leave?')", jsx: "(this.model.scope.name = 'a', <p>Text</p>)" }],
    ['@FormControl', { head: '@enbind.FormControl() @Properties({ value: 1, required: true })' }],
    ['a directive', { before: "@enbind.Directive('p') class Lazy extends enbind.BaseDirective { setup() { new IntersectionObserver(() => {}); } } GlobalProvider.bootstrap({ directives: [Lazy] });" }],
    ['the options of the router', { before: "GlobalProvider.bootstrap({ routerScroll: true, routerTransitions: true, routerMode: 'history', routes: {} });" }],
    ['a transition', { jsx: 'await enbind.transition(() => <p>Text</p>)' }],
    ['an error summary', { head: "@ViewModel(class { name = ''; })", jsx: '<form><p n-error-summary>Text</p><input n-bind="name" n-debounce="100" /></form>' }],
  ])('%s needs no browser', async (_, { head, before = '', jsx = '<p>Text</p>' }) => {
    expect(await htmlOf(jsx, { head, before: `import * as enbind from 'enbind'; ${before}` })).toContain('>Text</p>');
  });

  test('bound controls carry their values', async () => {
    const before = "class Model { @Required() name = 'A \"B\"'; age = 7; news = true; size = 'm'; note = '\\nx</textarea>'; tags = ['b']; day = new Date(2020, 0, 2); secret = 'hidden'; }";
    const jsx = `<form>
      <input n-bind="name" /><input type="number" n-bind="age" /><input type="checkbox" n-bind="news" />
      <input type="radio" value="s" n-bind="size" /><input type="radio" value="m" n-bind="size" />
      <select n-bind="size"><option>s</option><option>m</option></select>
      <select multiple n-bind="tags"><option>a</option><option>b</option></select>
      <textarea n-bind="note" /><input type="password" n-bind="secret" />
    </form>`;
    const { Root, renderToString } = await load(`${before} @CustomElement('x-root') @ViewModel(Model) export class Root extends BaseComponent { render() { return ${jsx}; } }`);
    const html = await renderToString(Root);
    const { JSDOM } = await import('jsdom');
    const shown = [...new JSDOM(html).window.document.forms[0].elements].map((control) => (control.options ? [...control.selectedOptions].map(({ value }) => value) : /radio|checkbox/.test(control.type) ? control.checked : control.value));
    expect(shown).toEqual(['A "B"', '7', true, false, true, ['m'], ['b'], '\nx</textarea>', '']);
    expect(html).toContain('aria-required="true"');
    expect(html).not.toContain('hidden');
  });

  test('Load, n-ready and listeners wait for the browser', async () => {
    const { Root, renderToString, seen } = await load(`export const seen = [];
      @CustomElement('x-root') export class Root extends BaseComponent {
        lifeCycle(step) { seen.push(LifeCycle[step]); }
        render() { return <p n-ready={() => seen.push('ready')} />; }
      }`);
    await renderToString(Root);
    expect(seen).toEqual(['Init', 'Connect', 'PreRender', 'Render', 'Disconnect', 'Disposed']);
  });

  describe('routes', () => {
    const APP = `
      @CustomElement('x-frame') export class Frame extends BaseComponent { render() { return <><a href="/crm/people" n-link="on">All</a><main n-router-outlet>None</main></>; } }
      @CustomElement('x-book') class Book extends BaseComponent { render() { return <section n-router-outlet="detail">Pick</section>; } }
      @CustomElement('x-person') @Properties({ person: 0, label: '' }) class Person extends BaseComponent {
        render() { return <p>{this.data.person + 1} {this.data.label} {GlobalProvider.route.query.get('tab')}</p>; } }
      GlobalProvider.bootstrap({ hydrate: true, components: [Frame], routerMode: 'history', routerBase: '/crm', routes: {
        '/': { redirect: '/people' },
        '/people': { component: Book, data: { title: 'People' } },
        '/people/:person': { component: Person, outlet: 'detail', resolve: async ({ params }) => ({ label: 'No. ' + params.person }) },
        '/private': { component: Book, guard: async () => false },
        '/lazy': { load: () => import('./lazy.js') },
        '/broken': { component: Book, resolve() { throw Error('No data'); } },
      } });`;
    const LAZY = { 'lazy.tsx': `${IMPORTS} @CustomElement('x-lazy') export default class extends BaseComponent { render() { return 'Lazy'; } }` };

    test.each([
      ['/crm/', '/people', '<x-book><section n-router-outlet="detail">Pick</section></x-book>'],
      ['https://example.com/crm/people/4?tab=notes', '/people/4', '<x-book><section n-router-outlet="detail"><x-person><p>5 No. 4 notes</p></x-person></section></x-book>'],
      ['/crm/lazy', '/lazy', '<x-lazy>Lazy</x-lazy>'],
      ['/crm/private', undefined, 'None'],
    ])('%s', async (url, path, view) => {
      const { Frame, renderToString } = await load(APP, LAZY);
      const onRoute = vi.fn();
      const html = visible(await renderToString(Frame, { url, onRoute }));
      expect(/<main[^>]*>(.*)<\/main>/.exec(html)[1]).toBe(view);
      expect(html.includes('aria-current="page"')).toBe(path === '/people');
      expect(onRoute.mock.calls.map(([route]) => route?.path)).toEqual([path]);
    });

    test.each([['/crm/broken', 'No data'], ['/crm/nowhere', '/nowhere'], ['/other', 'routerBase']])('%s rejects', async (url, message) => {
      const { Frame, renderToString } = await load(APP, LAZY);
      await expect(renderToString(Frame, { url })).rejects.toThrow(message);
    });
  });

  describe('errors', () => {
    test.each([
      ['its render', 'render() { throw Error("Broken"); }'],
      ['its async render', 'async render() { await null; throw Error("Broken"); }'],
      ['its constructor', 'field = (() => { throw Error("Broken"); })(); render() {}'],
      ['its life cycle', 'lifeCycle(step) { if (step == LifeCycle.Render) throw Error("Broken"); } render() {}'],
      ['a later render', 'render() { if (this.data.again) throw Error("Broken"); this.data.again = true; }'],
    ])('an error in %s rejects that call, names the component and harms no other call', async (_, members) => {
      const { Root, renderToString } = await load(`
        @CustomElement('x-bad') class Bad extends BaseComponent { ${members} }
        @CustomElement('x-root') export class Root extends BaseComponent { async render() { const { bad } = this.data; await null; return bad ? <Bad /> : 'Fine'; } }`);
      const [first, failed, last] = await Promise.allSettled([false, true, false].map((bad) => renderToString(Root, { props: { bad } })));
      expect(failed.reason.message).toBe('enbind: <x-bad> failed on the server: Broken');
      expect(failed.reason.cause.message).toBe('Broken');
      expect([first, last].map(({ value }) => visible(value))).toEqual(['<x-root>Fine</x-root>', '<x-root>Fine</x-root>']);
    });

    test.each([
      ['a render that never rests', 'this.data.count = (this.data.count ?? 0) + 1', {}, /x-root/],
      ['an async render that never rests', '(await null, this.data.count = (this.data.count ?? 0) + 1)', {}, /x-root|come to rest/],
      ['a use of the browser', 'window.innerWidth', {}, /<x-root> failed on the server: window is not defined/],
      ['props with a cycle', 'null', { props: ((cycle) => (cycle.self = cycle))({}) }, /self leads back/],
      ['a form that is none', 'null', { form: new FormData() }, /what readForm resolves to/],
    ])('%s rejects', async (_, jsx, options, message) => {
      await expect(htmlOf(jsx, options)).rejects.toThrow(message);
    });

    test('anything but a component rejects', async () => {
      const { renderToString } = await load('');
      await expect(renderToString(function Plain() {})).rejects.toThrow('takes a class with @CustomElement, and Plain is none');
    });
  });

  test('the newest class of a tag counts, as after an edit under a dev server', async () => {
    const { version, renderToString } = await load(`
      export function version(text) {
        @CustomElement('x-used') class Used extends BaseComponent { render() { return text; } }
        @CustomElement('x-listed') class Listed extends BaseComponent { render() { return text; } }
        @CustomElement('x-root') class Root extends BaseComponent { render() { return <><Used /><x-listed /></>; } }
        GlobalProvider.bootstrap({ components: [Listed] });
        return Root;
      }`);
    for (const text of ['old', 'new']) expect(visible(await renderToString(version(text)))).toBe(`<x-root><x-used>${text}</x-used><x-listed>${text}</x-listed></x-root>`);
  });

  test('200 calls that overlap share no data, model, route or service', async () => {
    const { Frame, renderToString } = await load(`
      const pause = () => new Promise((resolve) => setTimeout(resolve, Math.random() * 20));
      class Session { user = ''; }
      class Model { @Required() name = ''; }
      @CustomElement('x-view') @ViewModel(Model) class View extends BaseComponent {
        @Inject(Session) session;
        async render() {
          this.model.scope.name = this.data.person;
          await pause();
          return <p title={GlobalProvider.route.path}>{this.session.user} {this.data.loaded} {location.search}<input n-bind="name" /></p>;
        }
      }
      @CustomElement('x-frame') export class Frame extends BaseComponent {
        @Inject(Session) session;
        async render() { this.session.user = this.data.user; await pause(); return <main n-router-outlet />; }
      }
      GlobalProvider.bootstrap({ components: [Frame], routerMode: 'history', routes: {
        '/:person': { component: View, resolve: async ({ params }) => (await pause(), { loaded: 'r' + params.person }) } } });`);
    const pages = await Promise.all(Array.from({ length: 200 }, (_, n) => renderToString(Frame, { url: `/${n}?q${n}`, props: { user: `u${n}` } })));
    for (const [n, html] of pages.entries()) {
      expect(visible(html)).toMatch(new RegExp(`<p title="/${n}">u${n} r${n} \\?q${n}<input (?=[^>]*value="${n}")`));
      expect(html).toContain(`"model":{"name":"${n}"}`);
    }
  });
});
