import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serve } from '../../examples/tools/server.js';
import { borrowPage } from '../support/pages.js';
import { useSharedBrowser } from '../support/shared-browser.js';

/** Chromium's own lines: about a failed request, and about the reset of any colour input that has no `value` attribute. */
const BROWSER_NOISE = /^Failed to load resource|^The specified value "" .* valid CSS color/;

/**
 * Opens `url` in a blank page. The test fails on an uncaught error, and on any warning or error in the
 * console, which is where a breach of the policy shows. `before(page)` runs while it is still blank.
 */
export async function openPage(browser, url, { context, before, waitUntil } = {}) {
  const problems = [];
  onTestFinished(() => expect(problems, 'what the page reported').toEqual([]));
  const page = await borrowPage(browser, { locale: 'en-US', timezoneId: 'America/New_York', ...context }, {
    pageerror: (error) => problems.push(error.message),
    console(message) {
      if (/^(error|warning)$/.test(message.type()) && !BROWSER_NOISE.test(message.text())) problems.push(message.text());
    },
  });
  await before?.(page);
  await page.goto(url, { waitUntil });
  return page;
}

/** One build and one server for a test file. `build` gets the folder of the site. */
export function useSite(build) {
  const browser = useSharedBrowser();
  let folder, server;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'enbind-examples-'));
    await build(folder);
    server = await serve(folder, 0);
  });
  afterAll(() => {
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return {
    open: (path, options) => openPage(browser(), server.origin + path, options),
    fetch: (path, init) => fetch(server.origin + path, init),
  };
}

/** `expect`, asked again until it holds. */
export function eventually(read) {
  return expect.poll(read, { timeout: 10_000, interval: 25 });
}

/** The texts of all that `locator` finds. */
export function expectTexts(locator) {
  return eventually(() => locator.allInnerTexts());
}

/** Replaces a control's text with real key presses. */
export async function retype(locator, text) {
  await locator.press('ControlOrMeta+a');
  await (text ? locator.page().keyboard.type(text) : locator.page().keyboard.press('Backspace'));
}

export function focusedId(page) {
  return page.evaluate(() => document.activeElement.id);
}

/** Answers the next request for `pattern` only after the result has been called. */
export async function holdReply(page, pattern) {
  let release;
  const isDue = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => isDue.then(() => route.continue()), { times: 1 });
  return release;
}

/** Answers the next request for `pattern` with a 503. */
export function failReply(page, pattern) {
  return page.route(pattern, (route) => route.fulfill({ status: 503, json: { error: 'Unavailable' } }), { times: 1 });
}

/** Whether all of the element is inside the window. */
export async function isOnScreen(locator) {
  const { y, height } = await locator.boundingBox();
  return y >= -1 && y + height <= locator.page().viewportSize().height + 1;
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { passes, violations } = await page.evaluate(async () => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const results = await window.axe.run();
    return { passes: results.passes.map(({ id }) => id), violations: results.violations.map(({ id, nodes }) => [id, nodes[0].html]) };
  });
  expect(passes).toContain('color-contrast');
  expect(violations).toEqual([]);
}

/** What the element with the focus is called. */
export function focusedLabel(page) {
  return page.evaluate(() => {
    const { labels, ariaLabel, textContent, localName } = document.activeElement;
    return localName === 'body' ? 'the body' : (labels?.[0]?.textContent ?? ariaLabel ?? textContent).replace('*', '').trim();
  });
}

/** Presses `key` until the element with that label has the focus. */
export async function tabTo(page, label, key = 'Tab') {
  for (let presses = 0; (await focusedLabel(page)) !== label; presses++) {
    expect(presses, `${key} reaches ${label}`).toBeLessThan(30);
    await page.keyboard.press(key);
  }
}
