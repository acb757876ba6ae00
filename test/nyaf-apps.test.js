import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import enbind from 'enbind/rollup';
import transformer from 'enbind/transformer';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { useBrowser } from './support/browser.js';
import { ROOT, writeProject } from './support/bundle.js';

const APPS = join(ROOT, 'test/nyaf-apps');
const open = useBrowser();

/** Rollup, with a plugin of the app's own for its CSS and images. */
async function withRollup(entry) {
  let css = '';
  const assets = {
    name: 'assets',
    transform(text, id) {
      if (id.endsWith('.svg')) return `export default ${JSON.stringify(`data:image/svg+xml,${encodeURIComponent(text)}`)};`;
      if (!id.endsWith('.css')) return null;
      css += text;
      return 'export {};';
    },
  };
  const build = await rollup({ input: join(APPS, entry), plugins: [enbind(), assets, nodeResolve({ extensions: ['.ts', '.tsx', '.js', '.jsx'] })] });
  const { output } = await build.generate({ format: 'iife' });
  return { script: output[0].code, css };
}

/** nyaf's own toolchain. ts-loader also checks the types. */
async function withTsLoader(entry) {
  const path = writeProject({});
  try {
    const options = { getCustomTransformers: (program) => ({ before: [transformer(program)] }) };
    const stats = await promisify(webpack)({
      mode: 'none',
      context: join(APPS, entry, '..'),
      entry: join(APPS, entry),
      output: { path, publicPath: '/' },
      experiments: { css: true },
      resolve: { extensions: ['.ts', '.tsx', '.js'] },
      module: { rules: [{ test: /\.tsx?$/, loader: 'ts-loader', options }, { test: /\.css$/, sideEffects: true }, { test: /\.svg$/, type: 'asset/inline' }] },
    });
    expect(stats.compilation.errors.map((error) => error.message)).toEqual([]);
    return { script: readFileSync(join(path, 'main.js'), 'utf8'), css: readFileSync(join(path, 'main.css'), 'utf8') };
  } finally {
    rmSync(path, { recursive: true });
  }
}

async function start({ script, css }) {
  const { page } = await open({ 'app.js': script }, { head: `<style>${css}</style>`, html: '<app-main></app-main>' });
  const eventually = (read) => expect.poll(read, { timeout: 20_000 });
  return {
    page,
    texts: (selector) => eventually(() => page.locator(selector).allTextContents()),
    property: (selector, read) => eventually(() => page.$eval(selector, read)),
  };
}

describe('an app written for nyaf runs with its source untouched', () => {
  test.each([
    ['Rollup', withRollup],
    ['webpack and ts-loader', withTsLoader],
  ])('in TSX, built with %s', async (_, build) => {
    const { page, texts, property } = await start(await build('tsx/main.ts'));

    // The frame: an async fragment, imported assets, children that were read, and a plain field with setup().
    await texts('app-badge h1').toEqual(['Loans: 0']);
    await property('app-badge h1', (heading) => getComputedStyle(heading).color).toBe('rgb(0, 100, 0)');
    await property('img', (image) => image.naturalWidth).toBe(12);
    await texts('n-finish, app-tabs section').toEqual([]);
    await texts('app-tabs .current, app-tabs p').toEqual(['Hours', 'Open daily']);
    await page.click('.tab:text("Fees")');
    await texts('app-tabs .current, app-tabs p').toEqual(['Fees', 'None']);
    expect(await page.evaluate(() => typeof window.JSX.createElement)).toBe('function');

    // The shelf: a service, a loop with a helper method, setData in the constructor and in render, and a directive.
    await texts('li, output').toEqual(['Atlas', 'Cookbook', 'Dictionary', '3 of 3']);
    await property('app-shelf', (shelf) => shelf.dataset.rowsAtLoad).toBe('3');
    await property('li a', (link) => link.title).toBe('Open Atlas');
    await page.locator('input').pressSequentially('ook');
    await texts('li, output').toEqual(['Cookbook', '1 of 3']);
    await page.keyboard.type('x');
    await texts('app-shelf').toEqual(['No such book0 of 3']);
    await page.keyboard.press('Backspace');

    // A book: a mapped parameter, an expander, the store's decorators, and an early return.
    await page.click('li a');
    await texts('h2').toEqual(['Cookbook']);
    await page.click('text=Borrow');
    await page.click('text=Borrow');
    await texts('app-badge h1').toEqual(['Loans: 2']);
    await page.evaluate(() => void (location.hash = '/books/9'));
    await texts('app-book').toEqual(['Unknown book']);

    // The form: both orders of n-bind, and to(), bind() and val().
    await page.click('a:text("Join")');
    await texts('a.active, label').toEqual(['Join', 'Your name']);
    await page.fill('#name', 'Ex');
    await page.click('form button');
    await property('app-join', (join) => join.dataset.saved).toBe('refused');
    await property('small', (hint) => hint.checkVisibility()).toBe(true);
    await page.fill('#name', 'Example');
    await page.check('#news');
    await property('small', (hint) => hint.checkVisibility()).toBe(false);
    await texts('form output').toEqual(['Example']);
    await property('#city', (input) => input.value).toBe('Exampleton');
    await page.click('form button');
    await property('app-join', (join) => JSON.parse(join.dataset.saved)).toEqual({ name: 'Example', city: 'Exampleton', news: true });
  });

  test('in JSX with decorators', async () => {
    const { page, texts, property } = await start(await withRollup('jsx/main.jsx'));
    await texts('h1, button, p').toEqual(['0 chores', 'Add one', 'Nothing to do']);
    await property('img', (image) => image.naturalWidth).toBe(12);
    await page.click('button');
    for (const chore of ['Sweep', 'Dust']) {
      await page.fill('input', chore);
      await page.click('button');
    }
    await texts('h1, li').toEqual(['2 chores', 'Sweep', 'Dust']);
    await property('input', (input) => [input.value, input === document.activeElement]).toEqual(['', true]);
    await page.click('li:text("Dust")');
    await texts('li.done').toEqual(['Dust']);
    await property('li.done', (item) => getComputedStyle(item).color).toBe('rgb(128, 128, 128)');
  });
});
