import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundle } from './bundle.js';
import { launchChromium } from './chromium.js';
import { launchFirefox } from './firefox.js';

/** The policy that every app has to run under. */
export const STRICT_POLICY = "script-src 'self'; require-trusted-types-for 'script'; trusted-types enbind";

/**
 * Starts one browser for a test file. The returned `open(input, { html, head, path })` compiles an app, serves it at
 * every path of a new local server under the strict policy, and opens it. The entry's exports are the page's global
 * `app`. The test fails if the page reports an error that the test has not taken with `takeErrors()`.
 */
export function useBrowser(launchOptions) {
  let browser;
  beforeAll(async () => {
    browser = await (process.env.ENBIND_BROWSER === 'firefox' ? launchFirefox() : launchChromium(launchOptions));
  });
  afterAll(() => browser?.close());

  return async function open(input, { html = '', head = '', path = '/', policy = STRICT_POLICY, production, context } = {}) {
    const script = await bundle(input, { production });
    const server = createServer((request, response) => {
      const isScript = request.url === '/app.js';
      response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
      if (policy) response.setHeader('Content-Security-Policy', policy);
      response.end(isScript ? script : `<!doctype html><html lang="en"><title>Test</title>${head}<script src="/app.js" defer></script><body>${html}`);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const origin = `http://127.0.0.1:${server.address().port}`;

    const errors = [];
    const page = await browser.newPage(context);
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.context().close();
      server.closeAllConnections();
      server.close();
      expect(errors, 'errors that the page reported').toEqual([]);
    });
    await page.goto(origin + path);
    return { page, origin, takeErrors: () => errors.splice(0), settle: () => page.evaluate(() => new Promise((resolve) => setTimeout(resolve))) };
  };
}
