import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { EXAMPLES, EXAMPLES_FOLDER, ROOT } from '../../examples/tools/catalog.js';
import { requestedPort, serve } from '../../examples/tools/server.js';
import { STRICT_POLICY } from '../support/browser.js';
import { writeProject } from '../support/bundle.js';
import { launchChromium } from '../support/chromium.js';
import { eventually, expectTexts, openPage } from './support.js';

let child, origin, browser;
let output = '';

beforeAll(async () => {
  child = spawn(process.execPath, [join(EXAMPLES_FOLDER, 'start.js')], { env: { ...process.env, PORT: '0' } });
  origin = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const address = /(http:\/\/127\.0\.0\.1:\d+)\//.exec((output += text));
      if (address) resolve(address[1]);
    });
    child.on('close', () => reject(new Error(output)));
  });
  browser = await launchChromium();
});

afterAll(async () => {
  child?.kill();
  await browser?.close();
});

test('the examples page shows each example running beside its source and its compiled output', async () => {
  const page = await openPage(browser, origin);
  const code = (title) => page.getByRole('region', { name: title }).locator('code');
  for (const { name, title, first } of EXAMPLES) {
    await page.getByRole('link', { name: title, exact: true }).press('Enter');
    await page.frameLocator(`iframe[title="${title}"]`).locator('h1').waitFor();
    expect(await code('Source').textContent()).toBe(readFileSync(join(EXAMPLES_FOLDER, name, first), 'utf8').replaceAll('\r', '').trimEnd());
    expect(await code('Compiled').textContent()).toMatch(/enbind\/internal/);
  }
  await page.getByRole('link', { name: 'storage.ts' }).click();
  await eventually(() => code('Compiled').textContent()).toContain('function loadTodos()');
  expect(await code('Source').locator('span[style*=color]').count()).toBeGreaterThan(20);
  await page.goBack();
  await expectTexts(page.locator('.code [aria-current=true]')).toEqual(['todo-app.tsx']);
});

test('the links of the examples page lose nothing that was entered in an example', async () => {
  const page = await openPage(browser, origin);
  const email = page.frameLocator('iframe[title=Checkout]').locator('#email');
  await email.pressSequentially('a@example.com');
  for (const name of ['order.ts', 'Contacts']) await page.getByRole('link', { name, exact: true }).click();
  await page.frameLocator('iframe[title=Contacts]').locator('h1').waitFor();
  expect(await page.locator('iframe:visible').count()).toBe(1);
  await page.getByRole('link', { name: 'Checkout', exact: true }).click();
  const [tab] = await Promise.all([page.waitForEvent('popup'), page.getByRole('link', { name: 'Open it in a new tab' }).click()]);
  await tab.waitForURL('**/checkout/');
  expect([await email.inputValue(), await email.isVisible()]).toEqual(['a@example.com', true]);
});

test('every page has the strict policy, and only the widgets page has more', async () => {
  for (const path of ['/', '/todomvc-tsc/', ...EXAMPLES.map(({ name }) => `/${name}`)]) {
    const { status, headers } = await fetch(origin + path);
    expect([path, status, headers.get('Content-Security-Policy')]).toEqual([path, 200, STRICT_POLICY + (path === '/controls' ? ' lit-html default' : '')]);
  }
});

test('Conduit is served at the second address', async () => {
  await eventually(() => output).toMatch(/Conduit.* at http/);
  const page = await openPage(browser, /Conduit.* at (\S+)/.exec(output)[1]);
  expect(await page.locator('.article-preview').count()).toBe(10);
});

test('the code of the APIs is not served', async () => {
  for (const path of ['/api/checkout.mjs', '/..%2Fapi/checkout.mjs']) expect((await fetch(origin + path)).status).toBe(404);
});

test('a taken default port gives way to a free one, and a port that was asked for does not', async () => {
  const site = writeProject({});
  mkdirSync(join(site, 'public'));
  const servers = [await serve(site), await serve(site)];
  onTestFinished(() => {
    for (const server of servers) server.close();
    rmSync(site, { recursive: true });
  });
  expect(servers[1].origin).not.toBe(servers[0].origin);
  await expect(serve(site, Number(new URL(origin).port))).rejects.toThrow(/^Port \d+ is in use/);
  expect(() => requestedPort('80a')).toThrow('PORT is "80a"');
});

test('the examples pass strict tsc and the checks of the transformer', async () => {
  const out = writeProject({});
  onTestFinished(() => rmSync(out, { recursive: true }));
  // A transformer runs only when there is output.
  const command = [join(ROOT, 'node_modules/ts-patch/bin/tspc.js'), '--project', EXAMPLES_FOLDER, '--noEmit', 'false', '--outDir', out];
  const { stdout, code = 0 } = await promisify(execFile)(process.execPath, command).catch((error) => error);
  expect({ stdout, code }).toEqual({ stdout: '', code: 0 });
  expect(readFileSync(join(out, 'checkout/checkout-form.js'), 'utf8')).toContain('enbind/internal');
});
