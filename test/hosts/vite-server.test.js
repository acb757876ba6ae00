// The set-up of docs/server.md, made of that page's own samples.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { borrowPage } from '../support/pages.js';
import { useSharedBrowser } from '../support/shared-browser.js';
import { ROOT, run, useInstalledPackage, useWorkspace, write } from './support/project.js';

useInstalledPackage();

const project = useWorkspace({ vite: join(ROOT, 'node_modules/vite'), sirv: join(ROOT, 'node_modules/sirv') });
const browser = useSharedBrowser();

const SAMPLES = [...readFileSync(join(ROOT, 'docs/server.md'), 'utf8').matchAll(/^```\w+\r?\n([^]*?)^```/gm)].map(([, text]) => text);
const sample = (start) => SAMPLES.find((text) => text.startsWith(start));
const FILES = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': "import enbind from 'enbind/vite'; export default { plugins: [enbind({ check: false })] };",
  'index.html': sample('<!doctype'),
  'server.js': sample('// file: server.js'),
  ...Object.fromEntries(['main.ts', 'handle.ts', 'sign-up.tsx'].map((name) => [`src/${name}`, sample(`// file: ${name}`)])),
};

async function start(folder, NODE_ENV) {
  const child = spawn(process.execPath, ['server.js'], { cwd: folder, env: { ...process.env, NODE_ENV, PORT: '0' } });
  const closed = once(child, 'close');
  onTestFinished(() => (child.kill(), closed));
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /^http:\S+/m.test(text) && resolve(/^http:\S+/m.exec(text)[0]));
    void closed.then(() => reject(new Error(output)));
  });
}

async function signUp(url) {
  const problems = [];
  const page = await borrowPage(browser(), undefined, { pageerror: ({ message }) => problems.push(message), console: (message) => message.type() === 'warning' && problems.push(message.text()) });
  const post = async () => {
    await Promise.all([page.waitForEvent('load'), page.click('button')]);
  };
  await page.goto(url);
  await page.fill('[name=email]', 'nobody');
  await post();
  await page.waitForFunction(() => !document.querySelector('[n-hydrate]'));
  expect([await page.inputValue('[name=email]'), await page.innerText('small')]).toEqual(['nobody', 'Enter a valid e-mail address.']);
  await page.fill('[name=email]', 'a@example.com');
  await page.fill('[name=age]', '20');
  await expect.poll(() => page.textContent('small')).toBe('');
  await post();
  expect([await page.innerText('body'), problems]).toEqual(['Welcome, a@example.com.', []]);
}

test('the dev server renders, hydrates and reads a post, and follows an edit', async () => {
  const folder = project(FILES);
  const url = await start(folder, 'development');
  await signUp(url);
  write(folder, { 'src/sign-up.tsx': FILES['src/sign-up.tsx'].replace('Send me news', 'Send me letters') });
  await expect.poll(async () => (await fetch(url)).text(), { timeout: 30_000 }).toContain('Send me letters');
});

test('so does the production build', async () => {
  const folder = project(FILES);
  const build = (...args) => run(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', ...args], { cwd: folder, env: { ...process.env, NODE_ENV: 'production' } });
  await build('--outDir', 'dist/client');
  await build('--ssr', 'src/handle.ts', '--outDir', 'dist/server');
  await signUp(await start(folder, 'production'));
});
