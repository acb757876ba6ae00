import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { serve } from '../../examples/tools/server.js';
import { launchChromium } from '../support/chromium.js';

/** Chromium's own lines: about a failed request, and about the reset of any colour input that has no `value` attribute. */
const BROWSER_NOISE = /^Failed to load resource|^The specified value "" .* valid CSS color/;

/**
 * Opens `url` in a new browser context. The test fails on an uncaught error, and on any warning or error in the
 * console, which is where a breach of the policy shows.
 */
export async function openPage(browser, url) {
  const page = await browser.newPage({ locale: 'en-US', timezoneId: 'America/New_York' });
  page.setDefaultTimeout(15_000);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/^(error|warning)$/.test(message.type()) && !BROWSER_NOISE.test(message.text())) problems.push(message.text());
  });
  onTestFinished(async () => {
    await page.context().close();
    expect(problems, 'what the page reported').toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** One build, one server and one browser for a test file. `build` gets the folder of the site. */
export function useSite(build) {
  let folder, server, browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'enbind-examples-'));
    await build(folder);
    [server, browser] = await Promise.all([serve(folder, 0), launchChromium()]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return {
    open: (path) => openPage(browser, server.origin + path),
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
