import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { launchChromium } from '../../test/support/chromium.js';
import { BENCH, build } from './build.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** Cross-origin isolation takes `performance.now()` from steps of 100 µs to steps of 5 µs. */
const ISOLATION = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

async function serve(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  try {
    const body = await readFile(join(BENCH, pathname));
    response.writeHead(200, { 'content-type': TYPES[extname(pathname)], ...ISOLATION }).end(body);
  } catch {
    response.writeHead(404).end();
  }
}

/** Starts Chromium and the server for its pages. `buildOptions` are `minified` and `earlier`. */
export async function startBrowser(buildOptions) {
  const browser = await launchChromium({ args: ['--js-flags=--expose-gc'] });
  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');

  /** Loads a contender's app and its driver from page/, in a context and so in a process of their own. */
  async function open(contender, app) {
    const code = await build(contender, app, buildOptions);
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    const evaluate = async (...args) => {
      const result = await page.evaluate(...args).catch((error) => void errors.push(error));
      if (errors.length) throw new Error(`The ${app} of ${contender} failed: ${errors.map((error) => error.message).join('\n')}`);
      return result;
    };
    await page.goto(`http://127.0.0.1:${server.address().port}/page/index.html`);
    await evaluate(
      async ([driver, bundle]) => {
        globalThis.driver = await import(driver);
        await globalThis.driver.start(await import(bundle));
      },
      [`/page/${app}.js`, `/dist/${contender}-${app}.js`],
    );
    return {
      code,
      call: (method, argument) => evaluate(([name, value]) => globalThis.driver[name](value), [method, argument]),
      devtools: () => page.context().newCDPSession(page),
      close: () => page.close(),
    };
  }

  async function close() {
    await browser.close();
    server.close();
  }

  return { version: browser.version(), open, close };
}
