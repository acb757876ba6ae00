import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

function source(prefix, option, more = '') {
  return `import { BaseComponent, CustomElement, GlobalProvider, Properties } from 'enbind';
    @CustomElement('x-home') class Home extends BaseComponent { render() { return <p>home</p>; } }
    @CustomElement('x-item') @Properties({ name: '' }) class Item extends BaseComponent { render() { return <p>item {this.data.name}</p>; } }
    @CustomElement('x-frame') class Frame extends BaseComponent {
      render() {
        const names = ['a', 'b', '%25', '%2525', 'a%2Fb'];
        return <>{names.map((name) => <a href={'${prefix}/item/' + name} n-link="on">{name}</a>)}<main n-router-outlet /></>;
      }
    }
    GlobalProvider.bootstrap({ components: [Frame], routes: { '/': { component: Home }, '/item/:name': { component: Item } }, ${option} });
    ${more}`;
}

const GUARD = `export const guard = { isOn: false, refused: 0 };
  GlobalProvider.routerAction.addEventListener('navigate', (event) => { if (guard.isOn) { event.preventDefault(); guard.refused++; } });`;

async function start(prefix, option, more, html = '') {
  const opened = await open(source(prefix, option, more), { html: `<x-frame></x-frame>${html}` });
  const { page, origin } = opened;
  const state = () => page.evaluate(() => [document.querySelector('main')?.textContent, location.href, document.querySelector('.on')?.textContent]);
  return {
    ...opened,
    click: (name) => page.getByText(name, { exact: true }).click(),
    /** Waits until the view, the address and the marked link are those of the item `name`. */
    shows: (name) => expect.poll(state, { timeout: 10_000 }).toEqual([`item ${decodeURIComponent(name)}`, `${origin}${prefix && '/'}${prefix}/item/${name}`, name]),
    go: (distance) => page.evaluate((steps) => history.go(steps), distance),
    entries: () => page.evaluate(() => history.length),
  };
}

const MODES = [
  ['hash mode', '#', `routerMode: 'hash'`],
  ['history mode', '', `routerMode: 'history'`],
];

describe.each([['the default mode', '#', ''], ...MODES])('%s', (_name, prefix, option) => {
  test('decodes a parameter once, on click, reload, Back and Forward', async () => {
    const { page, click, shows, go } = await start(prefix, option);
    const names = ['%25', '%2525', 'a%2Fb'];
    for (const name of names) {
      await click(name);
      await shows(name);
      await page.reload();
      await shows(name);
    }
    for (const [distance, index] of [[-1, 1], [-1, 0], [1, 1], [1, 2]]) {
      await go(distance);
      await shows(names[index]);
    }
    await go(-3);
    await expect.poll(() => page.textContent('main'), { timeout: 10_000 }).toBe('home');
  });
});

describe.each(MODES)('%s', (_name, prefix, option) => {
  test('leaves modified clicks and links that opt out to the browser', async () => {
    const { page } = await start(prefix, option);
    const taken = await page.evaluate(() => {
      const results = [];
      // This runs after the router's listener, and keeps the browser from leaving.
      addEventListener('click', (event) => {
        results.push(event.defaultPrevented);
        event.preventDefault();
      });
      const click = (init, attributes) => {
        const anchor = document.body.appendChild(Object.assign(document.querySelector('a').cloneNode(), attributes));
        anchor.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      };
      for (const init of [{ ctrlKey: true }, { metaKey: true }, { shiftKey: true }, { altKey: true }, { button: 1 }]) click(init);
      for (const attributes of [{ target: '_blank' }, { download: '' }, { rel: 'external' }, { href: 'mailto:user@example.com' }]) click({}, attributes);
      results.push(document.querySelector('main').textContent);
      click();
      return results;
    });
    expect(taken).toEqual([...Array(9).fill(false), 'home', true]);
  });
});

describe.each([...MODES, ['the default mode with a guard', '#', '']])('%s', (_name, prefix, option) => {
  test.each([true, false])('undoes a cancelled click, Back and Forward, after a reload too (Navigation API: %s)', async (hasApi) => {
    const { page, click, shows, go, entries } = await start(prefix, option, GUARD + (hasApi ? '' : 'window.navigation = undefined;'));
    for (const name of ['a', 'b', '%25']) await click(name);
    await go(-1);
    await shows('b');
    await page.reload();
    await shows('b');
    const before = await entries();
    await page.evaluate('app.guard.isOn = true');
    let refused = 0;
    for (const attempt of [() => click('a'), () => go(-1), () => go(1), () => go(-2)]) {
      await attempt();
      await expect.poll(() => page.evaluate('app.guard.refused'), { timeout: 10_000 }).toBe(++refused);
      await shows('b');
    }
    await page.evaluate('app.guard.isOn = false');
    await go(1);
    await shows('%25');
    await go(-2);
    await shows('a');
    expect(await entries()).toBe(before);
  });
});

test.each(['assign', 'replace'])('a hash from location.%s is followed, or undone if it is cancelled', async (method) => {
  const { page, shows } = await start('#', '', GUARD);
  await page.evaluate(`location.${method}('#/item/a')`);
  await shows('a');
  await page.evaluate(`app.guard.isOn = true; location.${method}('#/item/b')`);
  await shows('a');
  expect(await page.evaluate('app.guard.refused')).toBe(1);
});

test('history mode leaves anchors in the page alone', async () => {
  const { page, origin, click, shows, go } = await start('', `routerMode: 'history'`, GUARD, '<a href="#end" id="end">end</a>');
  await click('a');
  await page.evaluate('app.guard.isOn = true');
  await click('end');
  expect([page.url(), await page.textContent(':target')]).toEqual([`${origin}/item/a#end`, 'end']);
  await go(-1);
  await shows('a');
  expect(await page.evaluate('app.guard.refused')).toBe(0);
});

describe.each([true, false])('entries that the router did not make (Navigation API: %s)', (hasApi) => {
  const more = GUARD + (hasApi ? '' : 'window.navigation = undefined;');
  const refused = (page, count) => expect.poll(() => page.evaluate('app.guard.refused'), { timeout: 10_000 }).toBe(count);

  test('a cancelled Back stays put after more navigations than the browser keeps', async () => {
    const { page, shows, go } = await start('#', '', `${more} export const show = (path) => GlobalProvider.navigateRoute(path);`);
    for (let count = 1; count <= 55; count++) await page.evaluate(`app.show('/item/${count % 2 ? 'a' : 'b'}')`);
    await page.evaluate('app.guard.isOn = true');
    await go(-1);
    await refused(page, 1);
    await shows('a');
    await page.evaluate('app.guard.isOn = false');
    await go(-1);
    await shows('b');
  });

  test('an entry that the app has pushed or rewritten is kept, and counted when Back is undone', async () => {
    const { page, origin, click, shows, go } = await start('', `routerMode: 'history'`, more);
    await click('a');
    await page.evaluate(`history.pushState({ position: 9 }, '', '?dialog')`);
    await click('b');
    await page.evaluate('app.guard.isOn = true');
    await go(-2);
    await refused(page, 1);
    await shows('b');
    await page.evaluate('app.guard.isOn = false');
    await go(-1);
    await expect.poll(() => page.evaluate('[location.href, history.state?.position]'), { timeout: 10_000 }).toEqual([`${origin}/item/a?dialog`, 9]);

    await page.evaluate(`app.guard.isOn = true; history.replaceState(history.state, '', '?filter')`);
    await go(1);
    await refused(page, 2);
    await expect.poll(() => page.url(), { timeout: 10_000 }).toBe(`${origin}/item/a?filter`);
    expect(await page.evaluate('app.guard.refused')).toBe(2);
  });
});

describe.each([['the default mode', ''], ['hash mode', `routerMode: 'hash'`]])('%s', (_name, option) => {
  test.each(['', `'**': { component: Home },`])('a link to an element scrolls, and keeps the view for Back and a reload %s', async (fallback) => {
    const html = '<x-frame></x-frame><a href="#größe">size</a><p style="height: 3000px"></p><h2 id="größe">end</h2>';
    const { page } = await open(source('#', option).replace('routes: {', `routes: { ${fallback}`), { html, path: '/#/item/a' });
    const shows = (text) => expect.poll(() => page.textContent('main'), { timeout: 10_000 }).toBe(text);
    await page.getByText('size').click();
    await expect.poll(() => page.evaluate('scrollY'), { timeout: 10_000 }).toBeGreaterThan(2000);
    await shows('item a');
    await page.getByText('b', { exact: true }).click();
    await shows('item b');
    await page.evaluate('history.back()');
    await shows('item a');
    await page.reload();
    await shows('item a');
  });
});

test('history mode takes only the links to its routes, below its base, that open in this window', async () => {
  const { page } = await open(source('/shop', `routerMode: 'history', routerBase: '/shop/'`), { html: '<x-frame></x-frame>', path: '/shop' });
  const taken = await page.evaluate(() => {
    const results = [document.querySelector('main').textContent];
    addEventListener('click', (event) => {
      results.push(event.defaultPrevented);
      event.preventDefault();
    });
    const click = (attributes, tag = 'a') => document.body.appendChild(Object.assign(document.createElement(tag), attributes)).click();
    for (const href of ['/shop/terms.pdf', '/item/a', '/shopping/item/a', '/']) click({ href });
    click({ href: '/shop/item/b' }, 'area');
    document.head.append(Object.assign(document.createElement('base'), { target: '_blank' }));
    click({ href: '/shop/item/b' });
    click({ href: '/shop/item/a', target: '_SELF' });
    return [...results, location.pathname, document.querySelector('.on').textContent];
  });
  expect(taken).toEqual(['home', false, false, false, false, true, false, true, '/shop/item/a', 'a']);
});

describe('links in hash mode', () => {
  const TALL = '<x-frame></x-frame><p style="height: 3000px"></p>';

  test('under a base element, a hash is a route or an anchor of this page', async () => {
    const { page, origin } = await open(source('#', ''), { head: '<base href="/assets/">', html: `<a href="#end">down</a>${TALL}<h2 id="end">end</h2>` });
    await page.getByText('b', { exact: true }).click();
    expect([await page.textContent('main'), page.url(), await page.textContent('.on')]).toEqual(['item b', `${origin}/#/item/b`, 'b']);
    await page.getByText('down').click();
    await expect.poll(() => page.evaluate('[scrollY > 2000, location.href]')).toEqual([true, `${origin}/#/item/b`]);
  });

  test.each(['', `'**': { component: Home },`])('#top and a named anchor scroll as the browser would %s', async (fallback) => {
    const html = `<a href="#old">down</a>${TALL}<a name="old"></a><a href="#TOP">up</a>`;
    const { page } = await open(source('#', '').replace('routes: {', `routes: { ${fallback}`), { html, path: '/#/item/a' });
    await page.getByText('down').click();
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(2000);
    await page.getByText('up').click();
    await expect.poll(() => page.evaluate('[scrollY, location.hash]')).toEqual([0, '#/item/a']);
    expect(await page.textContent('main')).toBe('item a');
  });
});

describe.each(MODES)('in %s, a link to # whose handler navigates', (_name, prefix, option) => {
  test.each([
    ['at once', '', '', ''],
    ['and stops the event', 'event.stopPropagation();', '', ''],
    ['in a shadow root, to a route that has to wait', '', '@ShadowDOM()', ', resolve: () => new Promise((resolve) => setTimeout(resolve, 50))'],
  ])('%s shows that route, with one new entry', async (_case, before, head, keys) => {
    const menu = `import { ShadowDOM } from 'enbind';
      @CustomElement('x-menu') ${head} class Menu extends BaseComponent {
        render() { return <a href="#" n-on-click={(event) => { ${before} GlobalProvider.navigateRoute('/item/b'); }}>menu</a>; }
      }
      GlobalProvider.register(Menu);`;
    const { page, origin } = await open(source(prefix, option, menu).replace('component: Item', `component: Item${keys}`), { html: '<x-frame></x-frame><x-menu></x-menu>' });
    const entries = await page.evaluate('history.length');
    await page.getByText('menu').click();
    await expect.poll(() => page.evaluate(`[document.querySelector('main').textContent, location.href, history.length]`)).toEqual(['item b', `${origin}${prefix && '/'}${prefix}/item/b`, entries + 1]);
  });
});
