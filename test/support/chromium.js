// Finds a Chromium for the tests and the benchmark, so that neither needs a browser to be set up by hand.
import { execFileSync } from 'node:child_process';
import { accessSync, constants, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

/** The headless shell is the same engine without the browser's own windows, which are a third of what a test costs. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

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

/** Starts a headless Chromium. `options` are those of playwright's `chromium.launch`. */
export async function launchChromium(options = {}) {
  const { executablePath, env } = named() ?? onPath() ?? packaged() ?? downloaded();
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

/** The browser inside @sparticuz/chromium, which is built for x64 Linux, with its own libraries and fonts. */
function packaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return;
  const archive = join(ROOT, 'node_modules/@sparticuz/chromium/bin/chromium.br');
  // The size tells one release from the next, so an update is unpacked afresh.
  const folder = join(ROOT, 'node_modules/.cache', `chromium-${statSync(archive).size}`);
  if (!existsSync(folder)) unpack(folder);
  const libraries = [join(folder, 'al2023/lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  return {
    executablePath: join(folder, 'chromium'),
    env: { LD_LIBRARY_PATH: libraries.join(delimiter), FONTCONFIG_PATH: join(folder, 'fonts') },
  };
}

/** Test files start in parallel, so each unpacks aside and renames: none can launch a half-written browser. */
function unpack(folder) {
  mkdirSync(dirname(folder), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  // The package unpacks into the temporary folder, and its libraries only for a Lambda runtime. A child process can be told both.
  const script = "import chromium from '@sparticuz/chromium'; await chromium.executablePath();";
  const env = { TMPDIR: staging, AWS_LAMBDA_JS_RUNTIME: 'nodejs20.x' };
  try {
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, env });
    // The configuration that comes with the fonts looks for them in /tmp.
    const fonts = '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';
    writeFileSync(join(staging, 'fonts/fonts.conf'), fonts);
    renameSync(staging, folder);
  } catch (error) {
    rmSync(staging, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

function downloaded() {
  if (!existsSync(chromium.executablePath())) {
    const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
    execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  }
  return { executablePath: chromium.executablePath() };
}
