// Playwright needs a WebKit build of its own. This drives WebKitGTK as Linux distributions ship it, over WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { findCommand } from '../chromium.js';
import { openPage } from './page.js';
import { startProxy } from './proxy.js';
import { connect, until } from './webdriver.js';

const INSTALL = 'On Debian or Ubuntu, run: sudo apt-get install webkit2gtk-driver xvfb xauth';

function findMiniBrowser() {
  const libraries = ['/usr/libexec', '/usr/lib', ...(existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`) : [])];
  return libraries.flatMap((folder) => ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((name) => `${folder}/${name}/MiniBrowser`)).find(existsSync);
}

/** The programs that a run needs. The error names all that are missing. */
function findWebKit() {
  const programs = {
    WebKitWebDriver: findCommand(['WebKitWebDriver']),
    MiniBrowser: process.env.WEBKIT_BIN || findMiniBrowser(),
    'xvfb-run': findCommand(['xvfb-run']),
    xauth: findCommand(['xauth']),
  };
  const missing = Object.keys(programs).filter((name) => !programs[name] || !existsSync(programs[name]));
  if (missing.length) throw new Error(`The tests in WebKit need ${missing.join(', ')}. ${INSTALL}\nWEBKIT_BIN can name a MiniBrowser in another place.`);
  return programs;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKit on a display of its own, and gives the part of Playwright's `Browser` that the tests use. */
export async function launchWebKit() {
  const programs = findWebKit();
  const port = await freePort();
  const driver = spawn(programs['xvfb-run'], ['-a', programs.WebKitWebDriver, '--host=127.0.0.1', `--port=${port}`], {
    // In a process group of its own, so that the display, the driver and the browser end together.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1' },
  });
  let output = '';
  driver.stderr.on('data', (text) => (output += text));
  const stopDriver = () => driver.exitCode === null && process.kill(-driver.pid);
  process.once('exit', stopDriver);
  const proxy = await startProxy();

  function stop() {
    process.off('exit', stopDriver);
    stopDriver();
    proxy.close();
  }

  try {
    const send = connect(`http://127.0.0.1:${port}`);
    await until('WebKitWebDriver to start', () => send('GET', '/status').catch(() => false));
    const { sessionId, capabilities } = await send('POST', '/session', {
      capabilities: {
        alwaysMatch: {
          'webkitgtk:browserOptions': { binary: programs.MiniBrowser, args: ['--automation'] },
          proxy: { proxyType: 'manual', httpProxy: proxy.host },
          unhandledPromptBehavior: 'dismiss',
          timeouts: { script: 100_000 },
        },
      },
    });
    const session = connect(`http://127.0.0.1:${port}/session/${sessionId}`);
    // The session ends with its last window, so the first stays open.
    const firstWindow = await session('GET', '/window');
    return {
      browserType: () => ({ name: () => 'webkit' }),
      version: () => capabilities.browserVersion,
      newPage: (options) => openPage({ session, proxy, firstWindow }, options),
      close: () => session('DELETE', '').finally(stop),
    };
  } catch (error) {
    stop();
    throw new Error(`WebKit did not start: ${error.message}\n${output}`, { cause: error });
  }
}
