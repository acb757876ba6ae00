// The checkout example and the benchmark's ledger, as tsc and Rollup build them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildWith, ROOT, tsconfig, useWorkspace } from '../support/project.js';

const project = useWorkspace();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const FILES = {
  ...Object.fromEntries(readdirSync(join(ROOT, 'examples/checkout')).filter((name) => /\.tsx?$/.test(name) && name !== 'server.ts').map((name) => [`src/checkout/${name}`, read(`examples/checkout/${name}`)])),
  'src/ledger.tsx': read('bench/contenders/enbind/ledger.tsx'),
  'src/main.tsx': "import './checkout/main.js'; import { mount } from './ledger.js'; mount(document.body, 3);",
  'tsconfig.json': tsconfig({ lib: ['ES2023', 'DOM', 'DOM.Iterable'] }),
};

/** `browser` gives the worker's browser, which only the top level of a test file can ask for. */
export function describeForms(browser) {
  describe.each(['tsc', 'rollup'])('%s', (host) => {
    let page;
    const errors = [];
    const texts = (selector) => expect.poll(() => page.locator(selector).allTextContents());

    beforeAll(async () => {
      const folder = project(FILES);
      expect(await buildWith(host, folder)).toEqual({ warnings: '' });
      page = await browser().newPage();
      page.on('pageerror', (error) => errors.push(error.message));
      await page.setContent('<checkout-form></checkout-form>');
      await page.addScriptTag({ path: join(folder, 'bundle/app.js') });
    });
    afterAll(async () => {
      await page?.context().close();
      expect(errors).toEqual([]);
    });

    test('the ledger checks its fields and keeps its total', async () => {
      await page.fill('.count >> nth=1', '100');
      await page.press('.count >> nth=1', 'Tab');
      await texts('bench-ledger :is(small:not(:empty), output, button:disabled)').toEqual(['Enter a value from 1 to 99.', '204', 'Save']);
      await page.fill('.count >> nth=1', '5');
      await texts('bench-ledger :is(small:not(:empty), output, button:disabled)').toEqual(['14']);
    });

    test('the checkout refuses an empty order, and sends a whole one', async () => {
      await page.evaluate(() => (window.fetch = async (_, { body }) => Response.json({ number: JSON.parse(body.get('order')).address.city, total: 100 })));
      await page.click('button.primary');
      await expect.poll(() => page.locator('.alert a').count()).toBe(11);
      const entries = { email: 'a@example.com', password: 'password', confirmation: 'password', 'full-name': 'Name', street: 'Street 1', postcode: '12345', city: 'City' };
      for (const [id, text] of Object.entries(entries)) await page.fill(`#${id}`, text);
      for (const id of ['product-0', 'country']) await page.selectOption(`#${id}`, { index: 1 });
      for (const selector of ['[type=radio]', '[type=checkbox]']) await page.locator(selector).first().check();
      await page.click('button.primary');
      await texts('.receipt dd').toEqual(['City', '€1.00']);
    });
  });
}
