import { join } from 'node:path';
import { createLogger, createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useSharedBrowser } from '../support/shared-browser.js';
import { awkwardApp, expander, PLAIN_APP } from './support/app.js';
import { entryIn, ROOT, run, useInstalledPackage, useWorkspace, write } from './support/project.js';

useInstalledPackage();

const project = useWorkspace({ vitest: join(ROOT, 'node_modules/vitest'), jsdom: join(ROOT, 'node_modules/jsdom') });
const PATIENCE = { timeout: 30_000 };
const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/src/main.tsx"></script>';

const browser = useSharedBrowser();

/** Types are checked only where a test asks for it, as that takes a thread with its own TypeScript. */
async function serve(files, options = { check: false }) {
  const folder = project({ 'index.html': PAGE, ...files });
  const logged = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => logged.push(text), error: (text) => logged.push(text) };
  const plugins = [entryIn(folder, 'vite')(options)];
  const server = await createServer({ root: folder, configFile: false, plugins, customLogger, server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  const page = await browser().newPage();
  onTestFinished(async () => {
    await page.context().close();
    await server.close();
  });
  const isConnected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await page.goto(server.resolvedUrls.local[0]);
  await isConnected;
  /** Undefined while the page reloads. */
  const textOf = (selector) => page.evaluate((selector) => document.querySelector(selector)?.textContent, selector).catch(() => undefined);
  return { page, logged, edit: (edits) => write(folder, edits), shows: (selector, text) => expect.poll(() => textOf(selector), PATIENCE).toBe(text) };
}

describe('the dev server', () => {
  test('serves files however they are saved, JSX in .js, styles and ids with queries, with no complaint from the scan', async () => {
    const app = awkwardApp({ utf16: true });
    const { page, logged, shows } = await serve({
      ...app,
      'src/main.tsx': `import text from './note.js?raw';\nimport { note } from './note.js?copy';\nimport '@shared/look.css';\n${app['src/main.tsx'].slice(1)}document.body.append(note(text));`,
      'src/note.js': 'export const note = (text) => <aside>{text}</aside>;',
      'src/shared/look.css': 'aside { width: 123px }',
    });
    await page.click('#check');
    await shows('#check', 'Name the product');
    await shows('aside', 'export const note = (text) => <aside>{text}</aside>;');
    expect((await page.locator('aside').boundingBox()).width).toBe(123);
    expect(logged).toEqual([]);
  });

  test('shows a mistake, and follows an expander that the module also imports', async () => {
    const { page, logged, edit, shows } = await serve({
      'src/main.tsx': `import './primary';\nconst button = <button n-expand="primary" />;\ndocument.body.append(<p>{button.title}</p>);`,
      'src/primary.ts': 'export {};',
    });
    const overlay = page.locator('vite-error-overlay .window');
    await expect.poll(() => overlay.textContent(), PATIENCE).toMatch(/main\.tsx:2:\d+: error: No class of this project has @Expand/);
    expect(logged.join('\n')).not.toMatch(/^\s+at /m);
    for (const title of ['first', 'second']) {
      edit({ 'src/primary.ts': expander(title) });
      await shows('p', title);
    }
    edit({ 'src/views/view.tsx': 'export const button = <button n-expand="primary" />;', 'src/main.tsx': "import { button } from './views/view';\ndocument.body.append(<p>{button.title}!</p>);" });
    await shows('p', 'second!');
    edit({ 'src/views/nearer.ts': expander('nearer') });
    await shows('p', 'nearer!');
  });

  test('runs the page, shows a misspelt binding over it, also after a reload, and takes that back when a type is mended', async () => {
    const { page, logged, edit, shows } = await serve({
      'src/main.tsx': "import { Form } from './form';\ndocument.body.append(<Form />);",
      'src/form.tsx': `import { BaseComponent, CustomElement } from 'enbind';
import type { Data } from './data';
@CustomElement('x-form') export class Form extends BaseComponent<Data> { render() { return <><h1>Running</h1><input n-bind="emial" /></>; } }`,
      'src/data.ts': 'export interface Data { email: string }',
    }, {});
    const overlay = page.locator('vite-error-overlay .window');
    const MESSAGE = /form\.tsx:3:\d+: error: .* Did you mean email\? \[unknown-model-field\]/;
    await shows('h1', 'Running');
    await expect.poll(() => overlay.textContent(), PATIENCE).toMatch(MESSAGE);
    await page.reload();
    await expect.poll(() => overlay.textContent(), PATIENCE).toMatch(MESSAGE);
    expect(logged).toEqual([expect.stringMatching(MESSAGE)]);
    edit({ 'src/data.ts': 'export interface Data { emial: string }' });
    await page.waitForSelector('vite-error-overlay', { state: 'detached' });
    await shows('h1', 'Running');
  });
});

describe('a hot update', () => {
  const card = ({ heading = 'One', members = '', method = 'this.data.count + 1' } = {}) => `
import { BaseComponent, CustomElement, GlobalProvider, Properties, Required, ShadowDOM, ViewModel } from 'enbind';
import { UNIT } from './unit';

const SIZES = ['S', 'M'];
const isCard = (element) => element instanceof Card;

class Member {
  @Required() name = '';
}

@CustomElement('my-card')
@Properties({ count: 0 })
@ViewModel(Member)
export class Card extends BaseComponent {
  ${members}
  add() { this.setData('count', ${method}); }
  render() {
    return <div>
      <h1>${heading}</h1> <input n-bind="name" /> <button n-on-click="add">{SIZES.join()}</button>
      <output>{this.data.count} {UNIT} {this.model.scope.name} {String(isCard(this))}</output>
    </div>;
  }
}

GlobalProvider.bootstrap({ components: [Card] });`;
  const files = {
    'src/main.tsx': "import './card';\ndocument.body.append(<my-card />);",
    'src/card.tsx': card(),
    'src/unit.ts': "export const UNIT = 'kg';",
  };

  async function fillIn(page) {
    await page.fill('input', 'Name');
    await page.click('button');
  }

  test('shows a new render and new methods, keeps data and the view model, and outlives a mistake', async () => {
    const { page, edit, shows } = await serve(files, {});
    await fillIn(page);
    edit({ 'src/card.tsx': card({ heading: 'Two' }) });
    await shows('h1', 'Two');
    await shows('output', '1 kg Name true');
    expect(await page.inputValue('input')).toBe('Name');

    edit({ 'src/card.tsx': card({ heading: '<b n-iff />' }) });
    await page.waitForSelector('vite-error-overlay', { state: 'attached' });
    edit({ 'src/card.tsx': card({ heading: '{this.heading}', members: "get heading() { return 'Three'; }", method: 'this.data.count + 10' }) });
    await shows('h1', 'Three');
    await fillIn(page);
    await shows('output', '11 kg Name true');

    // The update does not wait for the check, and so is not held back by what that finds.
    edit({ 'src/card.tsx': card({ heading: 'Four<b n-bind="nmae" />' }) });
    await shows('h1', 'Four');
    await page.waitForSelector('vite-error-overlay', { state: 'attached' });
    edit({ 'src/card.tsx': card({ heading: 'Five' }) });
    await shows('h1', 'Five');
    await shows('output', '11 kg Name true');
    expect(await page.locator('vite-error-overlay').count()).toBe(0);
  });

  test('gives way to a reload for a new field, an edited import, and a class with a #private member', async () => {
    const { page, edit, shows } = await serve(files);
    for (const [edits, unit] of [
      [{ 'src/card.tsx': card({ members: 'field = 1;' }) }, 'kg'],
      [{ 'src/unit.ts': "export const UNIT = 'lb';" }, 'lb'],
      [{ 'src/card.tsx': card({ members: '#hidden = 1;' }) }, 'lb'],
      [{ 'src/card.tsx': card({ members: '#hidden = 1;', heading: '{this.#hidden}' }) }, 'lb'],
    ]) {
      await fillIn(page);
      const isConnected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
      edit(edits);
      await isConnected;
      await shows('output', `0 ${unit}  true`);
    }
    await shows('h1', '1');
  });
});

test('Vitest runs a test of a component', async () => {
  const folder = project({
    ...PLAIN_APP,
    'vitest.config.mjs': "import enbind from 'enbind/vite';\nexport default { plugins: [enbind()], test: { environment: 'jsdom' } };",
    'src/form.test.tsx': `import { expect, test } from 'vitest';
import { OrderForm } from './form';
test('checks the lines', async () => {
  const form = document.body.appendChild(<OrderForm />);
  await form.check();
  await form.updateComplete;
  expect(form.querySelector('#check').textContent).toBe('Name the product');
});`,
  });
  const { stdout } = await run(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json'], { cwd: folder });
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, success: true });
});
