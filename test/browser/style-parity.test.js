// Scoped CSS matches what the same sheet matches in a native shadow root.
import { expect, test } from 'vitest';
import { IS_PRODUCTION } from '../support/bundle.js';
import { useBrowser } from '../support/browser.js';
import { runOnServer } from '../support/server.js';

const open = useBrowser();

const SELECTORS = [
  ...[':host', ':host(.on)', ':host(.off)', ':host > h2', ':host(.on) p', ':host(:not(.off)) h2', ':host(:first-child)'],
  ...[':host:has(p)', ':host:has(em)', ':host:has(u)', ':host:has(> h2) p', ':host(.on):has(li + li)', ':host:has(table), h2', ':host:not(:has(table))', ':host-context(.page) h2', ':host-context(.page):has(p)'],
  ...['section:has(p)', 'section:has(em)', 'section:has(u)', 'section:not(:has(em))', 'h2:has(+ section)', 'section:is(:has(em), :has(table))'],
  ...['p:is(.page *)', 'p:not(.page *)', 'p:is(section *)', ':is(.page, section) p', 'p:not(:host(.on) *)', 'p:not(:host(.off) *)', ':where(:host(.on)) h2'],
  ...['h2:first-child', ':first-child', ':not(:first-child)', ':last-child', ':only-child', ':nth-child(2)', ':nth-child(odd)', ':NTH-CHILD( -n + 2 )', ':nth-last-child(3)', ':first-of-type'],
  ...[':nth-child(1 of :not(.a, :is(ul)))', ':nth-child(2 of h2, ul)', ':host > :first-child + *', '* + h2', '* ~ *', ':host:has(> h2:first-child)', '[title=":first-child"]'],
];

/** `<em>` is a child component's content, and `<u>` is slotted. */
const CONTENTS = {
  many: '<h2 id="h2" title=":first-child">a</h2><section id="section"><p id="p">b</p><x-child id="child"></x-child><div id="div"><slot></slot></div></section><ul id="ul"><li id="li1">c</li><li id="li2">d</li></ul>',
  one: '<h2 id="h2">a</h2>',
};

/** Each selector sets a property of its own, which is not inherited. */
const CSS = SELECTORS.map((selector, index) => `${selector} { --m${index}: 1 }`).join('\n');

const appOf = (mode, content) => `
  import { BaseComponent, CustomElement, GlobalProvider, ShadowDOM, Styles } from 'enbind';
  @CustomElement('x-child') class Child extends BaseComponent { render() { return <em />; } }
  @CustomElement('x-card') ${mode} @Styles(${JSON.stringify(CSS)}) class Card extends BaseComponent { render() { return <>${content}</>; } }
  @CustomElement('x-root') export class Root extends BaseComponent { render() { return <main class="page"><x-card id="host" class="on"><u /></x-card></main>; } }
  GlobalProvider.bootstrap({ hydrate: true, components: [Child, Card, Root] });`;

/** Runs in the page. */
function addNative([css, content, count]) {
  for (let index = 0; index < count; index++) globalThis.CSS.registerProperty({ name: `--m${index}`, inherits: false });
  document.body.insertAdjacentHTML('beforeend', '<main class="page"><x-native id="host" class="on"><u></u></x-native></main>');
  const root = document.querySelector('x-native').attachShadow({ mode: 'open' });
  root.innerHTML = content;
  root.querySelector('x-child')?.replaceWith(Object.assign(document.createElement('x-inner'), { id: 'child' }));
  root.querySelector('x-inner')?.attachShadow({ mode: 'open' }).append(document.createElement('em'));
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync(css);
}

/** Runs in the page: by selector, the ids of the elements that it has matched. */
function matchesIn(host, selectors) {
  const elements = [host, ...(host.shadowRoot ?? host).querySelectorAll('[id]')];
  return Object.fromEntries(selectors.map((selector, index) => [selector, elements.filter((element) => getComputedStyle(element).getPropertyValue(`--m${index}`)).map(({ id }) => id).join(' ')]));
}

test.each(Object.keys(CONTENTS).flatMap((name) => [['light', name, ''], ['shadow', name, '@ShadowDOM()']]))("in %s DOM with %s, in the server's HTML and hydrated", async (_, name, mode) => {
  const source = appOf(mode, CONTENTS[name]);
  const { Root, renderToString } = await runOnServer(source, { production: IS_PRODUCTION });
  let native, served;
  const { page, settle } = await open(source, {
    html: await renderToString(Root),
    policy: '',
    async before(page) {
      await page.evaluate(addNative, [CSS, CONTENTS[name], SELECTORS.length]);
      native = await page.$eval('x-native', matchesIn, SELECTORS);
      served = await page.$eval('x-card', matchesIn, SELECTORS);
    },
  });
  await settle();
  expect(native['h2:first-child']).toBe('h2');
  expect(served).toEqual(native);
  expect(await page.$eval('x-card', (card) => (card.shadowRoot ?? card).querySelector('style'))).toBe(null);
  expect(await page.$eval('x-card', matchesIn, SELECTORS)).toEqual(native);
});
