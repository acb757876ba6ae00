import { execFile, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { transformFileSync } from '@babel/core';
import sirv from 'sirv';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { useSharedBrowser } from '../support/shared-browser.js';
import { buildAll, BUNDLERS, COMPILER_OPTIONS, useInstalledPackage, useWorkspace, write } from './support/project.js';

useInstalledPackage();
const project = useWorkspace();
const TSPC = join(createRequire(import.meta.url).resolve('ts-patch/package.json'), '../bin/tspc.js');
const PATIENCE = { timeout: 30_000 };

const browser = useSharedBrowser();

/** The `#private` field keeps the module from the hot update of methods, which that of CSS must not need. */
const card = (width, field = '#own = 1;', text = 'first') => `import { BaseComponent, CustomElement, Styles, StyleUrl } from 'enbind';
const HEIGHT = 'p { height: ${width}px }';
@CustomElement('x-card') @StyleUrl('./look/card.css') @Styles(HEIGHT) @Styles('p { width: ${width}px }')
export class Card extends BaseComponent {
  ${field}
  render() { return <p>${text}</p>; }
}`;

const css = (order) => `p { order: ${order}; background: url(./dot.svg) }`;

const FILES = {
  // Checking the DOM's types would take most of the time.
  'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, noCheck: true, lib: ['es5'], rootDir: 'src', outDir: 'out' }, include: ['src'] }),
  'src/main.tsx': "import { Card } from './card.js';\ndocument.body.append(<Card />);",
  'src/card.tsx': card(10),
  'src/look/card.css': css(1),
  // Too large for a bundler to inline.
  'src/look/dot.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"><!--${' '.repeat(5000)}x--></svg>`,
};

const pluginIn = (folder, name) => createRequire(join(folder, 'package.json'))(`enbind/${name}`).default();

async function newPage() {
  const page = await browser().newPage();
  onTestFinished(() => page.context().close());
  return page;
}

/** What the card looks like. `image` is the width of its background, once that has loaded. */
function lookOf(page) {
  return page.evaluate(async () => {
    const { order, width, height, backgroundImage } = getComputedStyle(document.querySelector('p'));
    const image = Object.assign(new Image(), { src: /"(.*)"/.exec(backgroundImage)[1] });
    await image.decode();
    return { order, width, height, image: image.width, isInlined: image.src.startsWith('data:') };
  });
}

test.each([...BUNDLERS, 'tsc to CommonJS, with legacy decorators and fields'])('%s builds styles whose image loads', async (host) => {
  const folder = project(FILES);
  expect(await buildAll(host, [folder])).toEqual([{ warnings: '' }]);
  write(folder, { 'bundle/deep/index.html': `<body><script ${host === 'vite' ? 'type="module"' : ''} src="/app.js"></script>` });
  const server = createHttpServer(sirv(join(folder, 'bundle'), { dev: true }));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const page = await newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/deep/`);
  expect(await lookOf(page)).toEqual({ order: '1', width: '10px', height: '10px', image: 7, isInlined: !/^(vite|webpack)$/.test(host) });
});

test.each(['/assets/', 'assets/', 'https://cdn.example/', ''])('webpack for Node serves an image under the public path "%s"', async (publicPath) => {
  const server = `import { renderToString } from 'enbind/server';\nimport { Card } from './card';\nrenderToString(Card).then(console.log);`;
  const folder = project({ ...FILES, 'src/server.ts': server });
  const output = { path: join(folder, 'out'), filename: 'server.cjs', publicPath, assetModuleFilename: '[name][ext]' };
  const compiler = createRequire(import.meta.url)('webpack')({ mode: 'none', target: 'node', context: folder, entry: './src/server.ts', output, plugins: [pluginIn(folder, 'webpack')] });
  const stats = await promisify(compiler.run.bind(compiler))();
  expect(stats.toString('errors-only')).toBe('');
  const { stdout } = await promisify(execFile)(process.execPath, [join(output.path, output.filename)]);
  expect(stdout).toContain(`url("${publicPath}dot.svg`);
});

/** Each starts watching, and calls `onBuild` with the errors of a build, or else with its output. */
const WATCHERS = {
  async rollup(folder, onBuild) {
    const { watch } = await import('rollup');
    const watcher = watch({ input: join(folder, 'src/card.tsx'), external: ['enbind'], output: { dir: join(folder, 'out') }, plugins: [pluginIn(folder, 'rollup')] });
    onTestFinished(() => watcher.close());
    watcher.on('event', ({ code, error }) => {
      if (code === 'ERROR') onBuild(error.message);
      if (code === 'BUNDLE_END') onBuild(readFileSync(join(folder, 'out/card.js'), 'utf8'));
    });
  },
  tsc(folder, onBuild) {
    const child = spawn(process.execPath, [TSPC, '--watch', '--preserveWatchOutput'], { cwd: folder });
    onTestFinished(() => void child.kill());
    let text = '';
    child.stdout.on('data', (chunk) => {
      text += chunk;
      if (!text.includes('Watching for file changes')) return;
      onBuild(text.includes('Found 0 errors') ? readFileSync(join(folder, 'out/card.js'), 'utf8') : text);
      text = '';
    });
  },
};

test.each(Object.keys(WATCHERS))('%s in watch mode builds again when the CSS file appears or changes', async (host) => {
  const folder = project({ ...FILES, 'src/card.tsx': card(10).replace('card.css', 'later.css') });
  let last;
  await WATCHERS[host](folder, (result) => (last = result));
  await expect.poll(() => last, PATIENCE).toContain('[missing-style-file]');
  for (const [text, expected] of [[css(2), 'order:2'], ['p {', 'later.css:1:1'], [css(3), 'order:3']]) {
    // A watcher reports a build before it has started to watch the files that the build has added.
    await new Promise((resolve) => setTimeout(resolve, 500));
    write(folder, { 'src/look/later.css': text });
    await expect.poll(() => last, PATIENCE).toContain(expected);
  }
});

test('Babel names the files of styles to a tool that watches', () => {
  const folder = project(FILES);
  const { externalDependencies } = transformFileSync(join(folder, 'src/card.tsx'), { cwd: folder, plugins: ['module:enbind/babel'], caller: { name: 'a-loader' } });
  expect([...externalDependencies].sort()).toEqual([join(folder, 'src/look/card.css'), join(folder, 'src/look/dot.svg'), join(folder, 'tsconfig.json')]);
});

test("Vite's dev server updates CSS in place and keeps the nodes, also after a mistake", async () => {
  const folder = project({ ...FILES, 'index.html': '<!doctype html><body><script type="module" src="/src/main.tsx"></script>' });
  const server = await createServer({ root: folder, base: '/shop/', configFile: false, logLevel: 'silent', plugins: [pluginIn(folder, 'vite')], server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  onTestFinished(() => server.close());
  const page = await newPage();
  const connected = () => page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await Promise.all([connected(), page.goto(server.resolvedUrls.local[0])]);
  const edit = async (files) => {
    // The watcher takes two writes in quick succession for one.
    await new Promise((resolve) => setTimeout(resolve, 150));
    write(folder, files);
  };
  const shows = (look) => expect.poll(() => lookOf(page), PATIENCE).toMatchObject(look);
  const keep = (selector) => page.evaluate((selector) => (document.querySelector(selector).isKept = true), selector);
  const isKept = (selector) => page.evaluate((selector) => document.querySelector(selector).isKept, selector);
  const overlays = () => page.locator('vite-error-overlay').count();
  await shows({ order: '1', image: 7 });
  await keep('p');

  await edit({ 'src/look/card.css': css(2) });
  await shows({ order: '2', image: 7 });
  await edit({ 'src/card.tsx': card(20) });
  await shows({ width: '20px', height: '20px' });
  await edit({ 'src/look/card.css': 'p {' });
  await expect.poll(overlays, PATIENCE).toBe(1);
  await edit({ 'src/look/card.css': css(3) });
  await shows({ order: '3' });
  await expect.poll(overlays, PATIENCE).toBe(0);
  expect(await isKept('p')).toBe(true);

  // A reload gets the newest CSS, and a module without private members takes a new render and new CSS at once.
  await Promise.all([connected(), edit({ 'src/card.tsx': card(20, '') })]);
  await shows({ order: '3', width: '20px' });
  await keep('x-card');
  await edit({ 'src/card.tsx': card(20, '', 'second').replace('width: 20', 'width: 30') });
  await expect.poll(() => page.textContent('p'), PATIENCE).toBe('second');
  await shows({ order: '3', width: '30px' });
  await edit({ 'src/look/card.css': css(4) });
  await shows({ order: '4' });
  expect(await isKept('x-card')).toBe(true);
});
