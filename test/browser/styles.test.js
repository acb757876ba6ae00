/* global app */
import { describe, expect, test } from 'vitest';
import { STRICT_POLICY, useBrowser } from '../support/browser.js';

const open = useBrowser();
const policy = `${STRICT_POLICY}; style-src 'self'`;

const RED = 'rgb(255, 0, 0)';
const GREEN = 'rgb(0, 128, 0)';

const IMPORTS = "import { BaseComponent, CustomElement, Extends, GlobalProvider, Required, ShadowDOM, Styles, StyleUrl, UseParentStyles, ViewModel } from 'enbind';";

/** `find` looks through shadow roots, and `marked` gives the ids of all elements that have a red background. */
const HELPERS = `
  const all = (root = document) => [...root.querySelectorAll('*')].flatMap((element) => [element, ...(element.shadowRoot ? all(element.shadowRoot) : [])]);
  export const find = (id) => all().find((element) => element.id === id);
  export const style = (id, name, pseudo) => getComputedStyle(find(id), pseudo)[name];
  export const marked = (color = '${RED}') => all().filter((element) => getComputedStyle(element).backgroundColor === color).map(({ id, localName }) => id || localName).sort();`;

describe.each([
  ['light', ''],
  ['shadow', '@ShadowDOM()'],
])('in %s DOM', (_, mode) => {
  test('styles reach own content however it is made, and nothing else', async () => {
    const { page, settle } = await open(
      {
        'app.tsx': `${IMPORTS} ${HELPERS}
          import { Badge, Base } from './other';
          const Local = () => <p id="local" />;

          @CustomElement('x-child')
          class Child extends BaseComponent {
            field = <p />;
            render() { return <div><p /><Badge />{this.field}<slot /></div>; }
          }

          class Post { @Required() title = ''; }

          @CustomElement('x-card') @ViewModel(Post) ${mode} @Styles('p, circle, x-child, li > a { background: red }')
          class Card extends Base {
            field = <p id="field" />;
            helper() { return <p id="helper" />; }
            add = (event) => event.target.append(<p id="handler" />);
            async render() {
              const inherited = super.render();
              await 0;
              return (
                <div id="root" n-on-click={this.add}>
                  <p id="plain" class={this.data.name} {...{ title: 'spread' }} />
                  {inherited}{this.helper()}{this.field}<Local /><Badge id="imported" />
                  {(this.data.rows ?? []).map((id) => <p key={id} id={id} />)}
                  <svg><circle id="svg" /></svg>
                  <div n-html={'<p id="html"></p><x-child id="in-html"></x-child>'} />
                  <x-child id="by-tag"><p id="passed" /></x-child>
                  <Child id="by-class" />
                  <form id="form" noValidate n-submit={() => {}}><div n-error-summary /><input n-bind="title" /></form>
                  <slot />
                </div>
              );
            }
          }
          GlobalProvider.bootstrap({ components: [Child, Card] });`,
        'other.tsx': `${IMPORTS}
          export const Badge = ({ id }) => <p id={id} />;
          export class Base extends BaseComponent { render() { return <p id="inherited" />; } }`,
      },
      { policy, html: '<p></p><x-card id="card"><p></p></x-card><x-child></x-child>' },
    );
    await settle();
    await page.evaluate(() => void Object.assign(app.find('card').data, { rows: ['row1', 'row2'], name: 'changed' }));
    await settle();
    await page.evaluate(() => app.find('form').requestSubmit());
    await settle();
    await page.evaluate(() => app.find('root').click());
    const own = ['plain', 'inherited', 'helper', 'field', 'handler', 'local', 'imported', 'row1', 'row2', 'svg', 'html', 'in-html', 'by-tag', 'by-class', 'passed', 'a'];
    expect(await page.evaluate(() => app.marked())).toEqual(own.sort());
  });

  test(':host, nesting, queries, keyframes and :global work, and the cascade stays as written', async () => {
    const { page } = await open(
      {
        'app.tsx': `${IMPORTS} ${HELPERS}
          @CustomElement('x-card') ${mode} @StyleUrl('./card.css')
          class Card extends BaseComponent {
            render() { return <div class="box"><p id={this.id + '-p'} class="text" /><b id={this.id + '-b'} /></div>; }
            lifeCycle(step) { if (step == 3) this.widthAtLoad = this.offsetWidth; }
          }
          @CustomElement('x-other') @Styles('i { animation: 1s paused grow } @keyframes grow { from, to { order: 2 } } x-card { top: 2px }')
          class Other extends BaseComponent { render() { return <><i id="other" /><x-card id="inner" /></>; } }
          GlobalProvider.bootstrap({ components: [Card, Other] });`,
        'card.css': `
          :host { display: block; width: 200px; top: 1px; container: card / inline-size; b { left: 3px } }
          :host(.on) > .box p, :is(:host(.never), .never) p { background: red }
          :host.on::before { content: "a { b }" }
          :host-context(.dark) b { right: 4px }
          .box { & > p { margin-left: 5px; + b { margin-left: 6px } } @media (width > 1px) { padding-left: 7px } }
          @container card (width < 300px) { p { padding-left: 8px } }
          @media (width < 1px) { p { padding-left: 0 } }
          .text { z-index: 1 } div p { z-index: 2 }
          p { animation: 1s paused grow } @keyframes grow { from, to { order: 1 } }
          @scope (.box) { padding-top: 9px }
          .box :global(u) { background: red }`,
      },
      { policy, html: '<x-card id="a" class="on"></x-card><div class="dark"><x-card id="b"></x-card></div><x-other></x-other><div id="page" class="box"><u></u></div>' },
    );
    const seen = await page.evaluate(() => {
      const { find, style, marked } = app;
      find('a-p').append(Object.assign(document.createElement('u'), { id: 'by-hand' }));
      const box = getComputedStyle(find('a-p').parentNode);
      return {
        host: [find('a').widthAtLoad, style('a', 'top'), style('inner', 'top'), style('a-b', 'left'), style('a', 'content', '::before'), style('b', 'content', '::before')],
        context: [style('a-b', 'right'), style('b-b', 'right'), CSS.supports('selector(:host-context(a))') || !find('a').shadowRoot],
        nesting: [style('a-p', 'marginLeft'), style('a-b', 'marginLeft'), box.paddingLeft, style('a-p', 'paddingLeft')],
        scope: [box.paddingTop, style('page', 'paddingTop')],
        cascade: style('a-p', 'zIndex'),
        keyframes: [style('a-p', 'order'), style('other', 'order')],
        marked: marked(),
      };
    });
    expect(seen).toEqual({
      host: [200, '1px', '2px', '3px', '"a { b }"', 'none'],
      context: ['auto', seen.context[2] ? '4px' : 'auto', expect.any(Boolean)],
      nesting: ['5px', '6px', '7px', '8px'],
      scope: ['9px', '0px'],
      cascade: '1',
      keyframes: ['1', '2'],
      marked: ['a-p', 'by-hand'],
    });
  });

  test('a subclass inherits the styles and overrides them, and leaves its parent as it is', async () => {
    const { page } = await open(
      {
        'app.tsx': `${IMPORTS} ${HELPERS}
          import { Base } from './base';
          @CustomElement('x-more') ${mode} @Styles('b { background: green }') class More extends Base {}
          @CustomElement('x-own') ${mode} class Own extends Base { render() { return \`<p id="own-p"></p>\`; } }
          GlobalProvider.bootstrap({ components: [More, Own, Base] });`,
        'base.tsx': `${IMPORTS}
          @CustomElement('x-base') @Styles(':host, p { background: red }') @Styles('b { background: red }')
          export class Base extends BaseComponent { render() { return <><p id={this.id + '-p'} /><b id={this.id + '-b'} /></>; } }`,
      },
      { policy, html: '<x-more id="more"></x-more><x-own id="own"></x-own><x-base id="base"></x-base>' },
    );
    expect(await page.evaluate(() => app.marked())).toEqual(['base', 'base-b', 'base-p', 'more', 'more-p', 'own', 'own-p']);
    expect(await page.evaluate((color) => app.marked(color), GREEN)).toEqual(['more-b']);
  });
});

test('one sheet serves every instance in every root, and follows an element into another root or document', async () => {
  const { page } = await open(
    `${IMPORTS} ${HELPERS}
    @CustomElement('x-light') @Styles(':host, p { background: red }')
    class Light extends BaseComponent { render() { return <p id={this.id + '-p'} />; } }
    @CustomElement('x-shell') @ShadowDOM() @UseParentStyles() @Styles('::slotted(b) { background: red }')
    class Shell extends BaseComponent { render() { return <><p /><slot /><x-light id={this.id + '-light'} /></>; } }
    GlobalProvider.bootstrap({ components: [Light, Shell] });`,
    { policy, html: '<x-light id="a"></x-light><x-light id="b"></x-light><x-shell id="c"><b id="slotted"></b></x-shell><x-shell id="d"></x-shell><div id="root"></div><iframe></iframe>' },
  );
  expect(await page.evaluate(() => app.marked())).toEqual(['a', 'a-p', 'b', 'b-p', 'c-light', 'c-light-p', 'd-light', 'd-light-p', 'slotted']);
  const seen = await page.evaluate(() => {
    const { find, style } = app;
    const sheets = new Set([document, find('c').shadowRoot, find('d').shadowRoot].flatMap((root) => [...root.adoptedStyleSheets]));
    const root = find('root').attachShadow({ mode: 'open' });
    if (root.moveBefore) root.moveBefore(find('a'), null);
    else root.append(find('a'));
    const frame = document.querySelector('iframe').contentDocument;
    frame.body.append(find('b'));
    const inFrame = frame.defaultView.getComputedStyle(frame.querySelector('p')).backgroundColor;
    return { sheets: sheets.size, inDocument: document.adoptedStyleSheets.length, moved: style('a-p', 'backgroundColor'), inFrame };
  });
  expect(seen).toEqual({ sheets: 2, inDocument: 1, moved: RED, inFrame: RED });
});

test(':host is the element of a customised built-in', async () => {
  const { page } = await open(
    `${IMPORTS} ${HELPERS}
    @CustomElement('x-button') @Extends('button') @Styles(':host { background: red }')
    class Button extends BaseComponent { render() {} }
    GlobalProvider.bootstrap({ components: [Button] });`,
    { policy, html: '<button id="ours" is="x-button"></button><button id="plain"></button>' },
  );
  expect(await page.evaluate(() => app.marked())).toEqual(['ours']);
});

test('the rows of a list are clones, with no call for their marks', async () => {
  const { page } = await open(
    `${IMPORTS} ${HELPERS}
    const Row = ({ id }) => <li><b>{id}</b></li>;
    @CustomElement('x-list') @Styles('b { background: red }')
    class List extends BaseComponent { render() { return <ul>{(this.data.ids ?? [0]).map((id) => <Row key={id} id={id} />)}</ul>; } }
    GlobalProvider.bootstrap({ components: [List] });`,
    { policy, html: '<x-list id="list"></x-list>' },
  );
  const seen = await page.evaluate(async () => {
    let calls = 0;
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (...args) {
      calls++;
      setAttribute.apply(this, args);
    };
    app.find('list').data.ids = [...Array(100).keys()];
    await app.find('list').updateComplete;
    return { calls, marked: app.marked().length };
  });
  expect(seen).toEqual({ calls: 0, marked: 100 });
});
