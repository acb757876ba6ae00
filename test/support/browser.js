import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { bundle } from './bundle.js';
import { ENGINE, launchBrowser } from './engines.js';
import { borrowPage } from './pages.js';
import { useSharedBrowser } from './shared-browser.js';

/** The policy that every app has to run under. */
export const STRICT_POLICY = "script-src 'self'; require-trusted-types-for 'script'; trusted-types enbind";

function useOwnBrowser(launchOptions) {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser(ENGINE, launchOptions)));
  afterAll(() => browser?.close());
  return () => browser;
}

/**
 * Gives a test file a browser, which is its own only if it has `launchOptions`.
 * The returned `open(input, { html, head, path, before })` compiles an app, serves it at every path of a new local server under
 * the strict policy, and opens it. `before(page)` runs on the page while it has no script yet.
 * The entry's exports are the page's global `app`. The test fails if the page reports
 * an error that the test has not taken with `takeErrors()`.
 */
export function useBrowser(launchOptions) {
  const browser = launchOptions ? useOwnBrowser(launchOptions) : useSharedBrowser();

  return async function open(input, { html = '', head = '', path = '/', policy = STRICT_POLICY, production, context, before } = {}) {
    const script = await bundle(input, { production });
    const server = createServer((request, response) => {
      const isScript = request.url === '/app.js';
      response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
      if (policy) response.setHeader('Content-Security-Policy', policy);
      response.end(isScript ? script : `<!doctype html><html lang="en"><title>Test</title>${head}${before ? '' : '<script src="/app.js" defer></script>'}<body>${html}`);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const origin = `http://127.0.0.1:${server.address().port}`;

    const errors = [];
    // These hooks run last to first, so the page has left by then.
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
      expect(errors, 'errors that the page reported').toEqual([]);
    });
    const page = await borrowPage(browser(), context, { pageerror: (error) => errors.push(error.message) });
    await page.goto(origin + path);
    if (before) {
      await before(page);
      await page.evaluate(script);
    }
    return { page, origin, takeErrors: () => errors.splice(0), settle: () => page.evaluate(() => new Promise((resolve) => setTimeout(resolve))) };
  };
}
