import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

const APP = `
  import { BaseComponent, CustomElement, GlobalProvider, ShadowDOM, UseParentStyles } from 'enbind';

  @CustomElement('x-styled') @UseParentStyles() @ShadowDOM()
  class Styled extends BaseComponent {
    render() { return <><p>{this.data.text ?? 'text'}</p><style n-if={this.data.own}>{this.data.own}</style></>; }
  }
  @CustomElement('x-extra') @UseParentStyles('p { order: 7 }') class Extra extends Styled {}
  @CustomElement('x-sealed') @ShadowDOM() class Sealed extends BaseComponent { render() { return <p />; } }
  @CustomElement('x-light') @UseParentStyles() class Light extends BaseComponent { render() { return <p />; } }
  GlobalProvider.bootstrap({ components: [Styled, Extra, Sealed, Light] });`;

/** A computed property of the paragraph in each of those elements. */
const styleOf = (page, tags, property) =>
  page.$$eval(tags, (elements, name) => elements.map((each) => getComputedStyle((each.shadowRoot ?? each).querySelector('p'))[name]), property);

/** Serves `css` from an origin of its own, once `ready` has resolved. */
async function otherOrigin(css, ready) {
  const server = createServer(async (_, response) => {
    await ready;
    response.setHeader('Content-Type', 'text/css').end(css);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/theme.css`;
}

const addLink = (page, href) => page.evaluate((href) => void document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href })), href);

describe('@UseParentStyles', () => {
  test("applies the page's sheets through copies that all instances share", async () => {
    const { page } = await open(APP, {
      head: '<style>p { order: 1; z-index: 2 }</style><style media="print">p { order: 9 }</style>',
      html: '<x-styled></x-styled><x-styled></x-styled><x-extra></x-extra><x-sealed></x-sealed><x-light></x-light>',
    });
    expect(await styleOf(page, 'body > *', 'order')).toEqual(['1', '1', '7', '0', '1']);
    expect(await styleOf(page, 'x-extra', 'zIndex')).toEqual(['2']);
    const sharing = await page.$$eval('x-styled, x-extra', (elements) => ({
      sheets: new Set(elements.flatMap((each) => each.shadowRoot.adoptedStyleSheets)).size,
      styleElements: elements.filter((each) => each.shadowRoot.querySelector('style')).length,
    }));
    expect(sharing).toEqual({ sheets: 3, styleElements: 0 });
  });

  test("lets the component's own style win over the page's, for as long as it is rendered", async () => {
    const { page } = await open(APP, { head: '<style>p { order: 1 }</style>', html: '<x-styled></x-styled>' });
    const seen = [];
    for (const own of ['p { order: 2 }', 'p { order: 3 }', '']) {
      await page.$eval('x-styled', (element, css) => (element.setData('own', css), element.updateComplete), own);
      seen.push(...(await styleOf(page, 'x-styled', 'order')));
    }
    expect(seen).toEqual(['2', '3', '1']);
  });

  test('applies a sheet from another origin in its place in the cascade, and keeps it through renders', async () => {
    const href = await otherOrigin('p { order: 2; z-index: 2 }');
    const head = `<style>p { order: 1 }</style><link rel="stylesheet" href="${href}"><style>p { z-index: 3 }</style>`;
    const { page } = await open(APP, { head, html: '<x-styled></x-styled>' });
    await expect.poll(() => styleOf(page, 'x-styled', 'order'), { timeout: 20_000 }).toEqual(['2']);
    const kept = await page.$eval('x-styled', async (element) => {
      const link = element.shadowRoot.querySelector('link');
      element.setData('text', 'changed');
      await element.updateComplete;
      return [link.isConnected, [...element.shadowRoot.children].map((child) => child.localName).join()];
    });
    expect(kept).toEqual([true, 'style,link,p']);
    expect([await styleOf(page, 'x-styled', 'order'), await styleOf(page, 'x-styled', 'zIndex')]).toEqual([['2'], ['3']]);
  });

  test('picks up a sheet that was still loading at the first render, and one that is added later', async () => {
    let answer;
    const href = await otherOrigin('p { order: 2 }', new Promise((resolve) => (answer = resolve)));
    const { page } = await open(APP);
    await addLink(page, href);
    await page.evaluate(() => document.body.append(document.createElement('x-styled')));
    expect(await styleOf(page, 'x-styled', 'order')).toEqual(['0']);
    answer();
    await expect.poll(() => styleOf(page, 'x-styled', 'order'), { timeout: 20_000 }).toEqual(['2']);
    await page.addStyleTag({ content: 'p { order: 3 }' });
    await expect.poll(() => styleOf(page, 'x-styled', 'order'), { timeout: 20_000 }).toEqual(['3']);
  });

  test('resolves addresses against the sheet that has them, and follows @import', async () => {
    const { page, origin } = await open(APP, { html: '<x-styled></x-styled>' });
    const sheets = { 'main.css': 'p { background-image: url(dot.png) }', 'outer.css': '@import "inner.css";', 'inner.css': 'p { order: 4 }', 'dot.png': '' };
    await page.route(`${origin}/css/*`, (route) => route.fulfill({ contentType: 'text/css', body: sheets[route.request().url().split('/').pop()] }));
    await addLink(page, '/css/outer.css');
    await addLink(page, '/css/main.css');
    await expect.poll(() => styleOf(page, 'x-styled', 'backgroundImage'), { timeout: 20_000 }).toEqual([`url("${origin}/css/dot.png")`]);
    await expect.poll(() => styleOf(page, 'x-styled', 'order'), { timeout: 20_000 }).toEqual(['4']);
  });
});

test('a component keeps all its CSS when it is moved into a frame, and back', async () => {
  const { page, settle, takeErrors } = await open(
    `import { BaseComponent, CustomElement, GlobalProvider, ShadowDOM, Styles, UseParentStyles } from 'enbind';
    const constructed = new CSSStyleSheet();
    constructed.replaceSync('p { top: 3px }');
    document.adoptedStyleSheets = [constructed];
    @CustomElement('x-moved') @UseParentStyles('p { z-index: 2 }') @ShadowDOM() @Styles('p { left: 4px }')
    class Moved extends BaseComponent { render() { return <><p /><style>{'p { right: 5px }'}</style></>; } }
    GlobalProvider.bootstrap({ components: [Moved] });`,
    { head: '<style>p { order: 1; left: 9px; right: 9px }</style><style media="print">p { order: 9 }</style>', html: '<x-moved></x-moved><iframe></iframe>' },
  );
  await page.evaluate(() => void (globalThis.moved = document.querySelector('x-moved')));
  for (const isFramed of [true, false, true]) {
    await page.evaluate((isFramed) => (isFramed ? document.querySelector('iframe').contentDocument : document).body.append(globalThis.moved), isFramed);
    await settle();
    const look = await page.evaluate(() => ['order', 'zIndex', 'top', 'left', 'right'].map((name) => getComputedStyle(globalThis.moved.shadowRoot.querySelector('p'))[name]));
    expect([look, takeErrors()]).toEqual([['1', '2', '3px', '4px', '5px'], []]);
  }
});
