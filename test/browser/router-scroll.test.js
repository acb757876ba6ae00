import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();

function source(option, more = '') {
  return `import { BaseComponent, CustomElement, GlobalProvider, transition } from 'enbind';
    const tall = (name) => <div><h1>{name}</h1><input /><p style={{ height: '3000px' }} /><h2 id="part">part</h2><p style={{ height: '3000px' }} /></div>;
    const pause = () => new Promise((resolve) => setTimeout(resolve, 100));
    @CustomElement('x-home') class Home extends BaseComponent { render() { return tall(this.data.title ?? 'home'); } }
    @CustomElement('x-late') class Late extends BaseComponent { async render() { await pause(); return tall(this.data.title ?? 'late'); } }
    export const go = (path) => GlobalProvider.navigateRoute(path);
    export { transition };
    ${more}
    GlobalProvider.bootstrap({ routes: { '/': { component: Home }, '/late': { load: () => pause().then(() => ({ default: Late })) } }, ${option} });`;
}

const HTML = '<main n-router-outlet></main>';

describe.each([
  ['hash mode', 'routerScroll: true', ''],
  ['history mode', `routerScroll: true, routerMode: 'history'`, ''],
  ['history mode without the Navigation API', `routerScroll: true, routerMode: 'history'`, 'window.navigation = undefined;'],
])('routerScroll in %s', (_name, option, more) => {
  async function start() {
    const { page } = await open(source(option, more), { html: `${HTML}<a href="#part" style="position: fixed; top: 0; right: 0">jump</a>` });
    const state = () => page.evaluate(() => [document.querySelector('h1')?.textContent, Math.abs(document.querySelector('h2')?.getBoundingClientRect().top) < 1 ? 'part' : scrollY]);
    const shows = (...expected) => expect.poll(state, { timeout: 10_000 }).toEqual(expected);
    await shows('home', 0);
    return { page, shows, focused: () => page.evaluate(() => document.activeElement.localName) };
  }

  test('a new view starts at the top and takes the focus; Back, Forward and a reload restore the position, also of a late view', async () => {
    const { page, shows, focused } = await start();
    expect(await focused()).toBe('body');
    await page.evaluate(`scrollTo(0, 700); app.go('/late')`);
    await shows('late', 0);
    expect(await focused()).toBe('x-late');
    await page.evaluate('scrollTo(0, 1500); history.back()');
    await shows('home', 700);
    await page.evaluate('history.forward()');
    await shows('late', 1500);
    await page.reload();
    await shows('late', 1500);
    await page.evaluate(`app.go('/')`);
    await shows('home', 0);
  });

  test('an anchor is waited for, Back from one restores the position, and a new query moves nothing', async () => {
    const { page, shows, focused } = await start();
    await page.evaluate(`document.querySelector('input').focus({ preventScroll: true }); scrollTo(0, 40); app.go('/?q=a')`);
    await shows('home', 40);
    expect(await focused()).toBe('input');
    await page.evaluate(`scrollTo(0, 300); document.querySelector('a').click()`);
    await shows('home', 'part');
    await page.evaluate('history.back()');
    await shows('home', 300);
    await page.evaluate(`app.go('/late#part')`);
    await shows('late', 'part');
  });
});

describe('view transitions', () => {
  /** Notes the heading before and after each transition's update. */
  const SPY = `export const seen = [];
    const heading = () => document.querySelector('h1')?.textContent;
    const native = document.startViewTransition?.bind(document);
    document.startViewTransition = (update) => {
      const run = async () => { const before = heading(); await update(); seen.push([before, heading()]); };
      return native?.(run) ?? { ready: new Promise((resolve) => setTimeout(resolve)).then(run) };
    };`;
  const seen = (page) => expect.poll(() => page.evaluate('app.seen'), { timeout: 10_000 });

  test('transition holds the change and its renders, and passes on its result or its error', async () => {
    const { page } = await open(source('', SPY), { html: HTML });
    await page.evaluate(`app.go('/late')`);
    await page.waitForSelector('x-late h1');
    expect(await page.evaluate(`app.transition(() => (document.querySelector('x-late').data.title = 'new'))`)).toBe('new');
    await seen(page).toEqual([['late', 'new']]);
    const outcomes = await page.evaluate(`Promise.allSettled([app.transition(() => 1), app.transition(() => JSON.parse('{'))])`);
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
  });

  test.each(['window.matchMedia = (query) => ({ matches: query.includes("reduce") })', 'document.startViewTransition = undefined'])('after %s the change runs at once', async (setUp) => {
    const { page } = await open(source('', `${SPY}${setUp};`), { html: HTML });
    const result = await page.evaluate(async () => {
      const view = document.querySelector('x-home');
      const done = window.app.transition(() => view.setData('title', 'new'));
      const { title } = view.data;
      await done;
      return [title, view.querySelector('h1').textContent, window.app.seen];
    });
    expect(result).toEqual(['new', 'new', []]);
  });

  test('routerTransitions animates each view but the first, and an overtaken one never shows', async () => {
    const { page } = await open(source('routerTransitions: true', SPY), { html: HTML });
    expect(await page.evaluate(`app.go('/late')`)).toBe(true);
    await seen(page).toEqual([['home', 'late']]);
    const entries = await page.evaluate('history.length');
    expect(await page.evaluate(`Promise.all([app.go('/'), app.go('/late?again')])`)).toEqual([false, true]);
    expect(await page.evaluate(`[location.hash, history.length, !!document.querySelector('x-late')]`)).toEqual(['#/late?again', entries + 1, true]);
  });
});
