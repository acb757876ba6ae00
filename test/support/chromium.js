// Finds a Chromium for the tests and the benchmark, so that neither needs a browser to be set up by hand.
import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { debianChromium } from './debian-chromium.js';

/** The headless shell is the same engine without the browser's own windows, which are a third of what a test costs. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** Chromium takes one such list, so this replaces Playwright's. */
const DISABLED_FEATURES = [
  // Each window would start further processes for its address bar and its next page, which doubles what it costs.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup', 'WebUIReloadButton', 'InitialWebUI', 'PreloadTopChromeWebUI', 'SpareRendererForSitePerProcess'],
  // A navigation would make the frame anew, as well as the document.
  'RenderDocument',
  // Those of Playwright's that keep input and navigation predictable, and the browser off the network.
  ...['PaintHolding', 'AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'HttpsFirstBalancedModeAutoEnable', 'ThirdPartyStoragePartitioning'],
  ...['MediaRouter', 'LensOverlay', 'OptimizationHints', 'NetworkTimeServiceQuerying', 'AimEnabled', 'PreconnectToSearch'],
];

const ARGS = ['--disable-gpu', '--disable-software-rasterizer', '--in-process-gpu', `--disable-features=${DISABLED_FEATURES}`];

/** The program and its environment. Where the machine has none, the first call fetches one. */
export function findChromium() {
  return named() ?? onPath() ?? debianChromium() ?? downloaded();
}

/** Starts a headless Chromium. `options` are those of playwright's `chromium.launch`. */
export async function launchChromium(options = {}) {
  const { executablePath, env } = findChromium();
  return chromium.launch({ executablePath, ...options, args: [...ARGS, ...(options.args ?? [])], env: { ...(options.env ?? process.env), ...env } });
}

function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function findCommand(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

function named() {
  const name = process.env.CHROME_BIN;
  if (!name) return;
  const executablePath = isProgram(name) ? name : findCommand([name]);
  if (!executablePath) throw new Error(`CHROME_BIN is "${name}", which is not a program. Correct it, or unset it.`);
  return { executablePath };
}

function onPath() {
  const executablePath = findCommand(COMMANDS);
  return executablePath && { executablePath };
}

function downloaded() {
  if (!existsSync(chromium.executablePath())) {
    const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  }
  return { executablePath: chromium.executablePath() };
}
