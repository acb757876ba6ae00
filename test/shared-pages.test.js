// Browser tests can only be trusted if a page that is lent again is as good as new. The tests of this file run in order.
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { borrowPage } from './support/pages.js';
import { useSharedBrowser } from './support/shared-browser.js';

const browser = useSharedBrowser();
const server = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<p>Served</p>'));
const pages = [];

beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close().closeAllConnections());

/** Opens the page, and expects nothing of an earlier test in it. */
async function openClean() {
  const page = await borrowPage(browser(), undefined, {});
  pages.push(page.locator('p').page());
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const found = await page.evaluate(() => [document.body.textContent, localStorage.length, sessionStorage.length, document.cookie, window.name, history.length]);
  expect(found).toEqual(['Served', 0, 0, '', '', 2]);
  return page;
}

test('a test can fill the storage and the history of its page', async () => {
  const page = await openClean();
  const entries = await page.evaluate(() => {
    localStorage.a = sessionStorage.a = window.name = document.cookie = 'a=1';
    history.pushState(null, '', '/next');
    return history.length;
  });
  expect(entries).toBe(3);
});

test('the next gets the same page without them', async () => {
  const page = await openClean();
  expect(pages[1]).toBe(pages[0]);
  await page.route('**/*', (route) => route.fulfill({ body: 'Routed' }));
});

test('a page that was given a route is not lent again', async () => {
  await openClean();
  expect(pages[1].isClosed()).toBe(true);
});
