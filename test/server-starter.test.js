// `enbind new --server`, outside the checkout. The app installs the tarball that the command has packed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { writeProject } from './support/bundle.js';
import { enbind, succeed, USER_ENV } from './support/command.js';
import { borrowPage } from './support/pages.js';
import { useSharedBrowser } from './support/shared-browser.js';

const browser = useSharedBrowser();
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
let work, app;

const npm = (...args) => succeed('npm', args, app);

beforeAll(async () => {
  work = writeProject({});
  app = join(work, 'app');
  expect((await enbind(['new', 'app', '--server'], work)).status).toBe(0);
  await npm('install', '--prefer-offline', '--no-audit', '--no-fund');
}, 600_000);

afterAll(() => rmSync(work, { recursive: true }));

/** Runs a script of the app that starts its server, and gives the address. */
function start(script) {
  const [, ...args] = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).scripts[script].split(' ');
  const child = spawn(process.execPath, args, { cwd: app, env: { ...USER_ENV, HOST: undefined, PORT: '0' } });
  const closed = once(child, 'close');
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  onTestFinished(async () => {
    child.kill();
    await closed;
    expect(errors, 'what the server reported').toBe('');
  });
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /^http:\S+/m.test(text) && resolve(/^http:\S+/m.exec(text)[0]));
    void closed.then(() => reject(new Error(errors)));
  });
}

async function open(url, javaScriptEnabled = true) {
  const problems = [];
  onTestFinished(() => expect(problems, 'what the page reported').toEqual([]));
  const page = await borrowPage(browser(), { javaScriptEnabled }, { pageerror: ({ message }) => problems.push(message), console: (message) => message.type() === 'warning' && problems.push(message.text()) });
  await page.goto(url);
  return page;
}

const hydrated = (page) => eventually(() => page.locator('[n-hydrate]').count()).toBe(0);

async function signUp(page, email) {
  const post = () => Promise.all([page.waitForEvent('load'), page.click('button')]);
  await page.fill('#name', 'Test User');
  await page.fill('#email', 'taken@example.com');
  await post();
  expect([await page.inputValue('#name'), await page.textContent('#email + small')]).toEqual(['Test User', 'This address is already in use.']);
  await page.fill('#email', email);
  await page.check('[value=Events]');
  await post();
  expect([await page.title(), await page.textContent('welcome-page p')]).toEqual(['Welcome, Test User', 'Your topics: Events.']);
}

function edit(name, from, to) {
  const text = readFileSync(join(app, name), 'utf8');
  writeFileSync(join(app, name), text.replace(from, to));
  onTestFinished(() => writeFileSync(join(app, name), text));
}

test('it passes its checks and its tests', async () => {
  expect(await npm('run', 'check')).toContain('no errors');
  expect(await npm('test')).toMatch(/Tests +4 passed/);
});

test('the dev server renders with its CSS, reads posts, and updates a page in place', async () => {
  const url = await start('dev');
  const plain = await open(url, false);
  const styleOf = (page, selector, name) => page.locator(selector).evaluate((element, key) => getComputedStyle(element)[key], name);
  expect([await styleOf(plain, 'body', 'maxWidth'), await styleOf(plain, 'main', 'paddingLeft')]).toEqual(['416px', '32px']);
  await signUp(plain, 'first@example.com');

  const page = await open(url);
  await hydrated(page);
  await page.fill('#name', 'Kept');
  await page.evaluate('window.isSamePage = true');
  edit('src/sign-up.tsx', '>Join<', '>Join us<');
  await eventually(() => page.textContent('button')).toBe('Join us');
  edit('src/style.css', 'max-width: 26rem', 'max-width: 30rem');
  await eventually(() => styleOf(page, 'body', 'maxWidth')).toBe('480px');
  edit('src/sign-up.css', /$/, 'h1 { letter-spacing: 3px }');
  await eventually(() => styleOf(page, 'h1', 'letterSpacing')).toBe('3px');
  expect([await page.evaluate('window.isSamePage'), await page.inputValue('#name')]).toEqual([true, 'Kept']);
  expect(await (await fetch(url)).text()).toMatch(/letter-spacing: ?3px[^]*Join us/);
});

test('the production build preloads a lazy view, hydrates without a request for data, and keeps the handler to itself', async () => {
  await npm('run', 'build');
  const assets = readdirSync(join(app, 'dist/client/assets'));
  expect(assets.map((name) => readFileSync(join(app, 'dist/client/assets', name), 'utf8')).join()).not.toMatch(/already in use|another site|AsyncLocalStorage/);

  const url = await start('start');
  const page = await open(url);
  const asked = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  await signUp(page, 'second@example.com');
  await hydrated(page);
  expect(asked).toEqual([]);
  const preload = `<link rel="modulepreload" crossorigin href="/assets/${assets.find((name) => name.startsWith('welcome'))}">`;
  expect(await (await fetch(page.url())).text()).toContain(preload);
  expect(await (await fetch(url)).text()).not.toContain(preload);

  await page.getByText('Back to the form').click();
  expect(await page.title()).toBe('Sign up');
  await page.goBack();
  await eventually(() => page.title()).toBe('Welcome, Test User');
  expect(asked).toHaveLength(1);
  expect((await page.goto(`${url}welcome/nobody`)).status()).toBe(404);
  await hydrated(page);
  expect([await page.title(), await page.textContent('error-page p')]).toEqual(['My app', 'There is no such member.']);

  const tooLarge = await fetch(url, { method: 'POST', body: new URLSearchParams({ name: 'x'.repeat(6_000_000) }) });
  expect(tooLarge.status).toBe(413);
});
