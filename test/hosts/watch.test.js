import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformFileSync } from '@babel/core';
import { expect, test } from 'vitest';
import { expander } from './support/app.js';
import { COMPILER_OPTIONS, entryIn, useInstalledPackage, useWorkspace, write } from './support/project.js';

useInstalledPackage();

const require = createRequire(import.meta.url);
const project = useWorkspace();
const TSPC = join(require.resolve('ts-patch/package.json'), '../bin/tspc.js');
const PATIENCE = { timeout: 60_000, interval: 100 };

/** The expander does not exist yet, nothing imports its file, and its title is a constant of a third file. */
const FILES = {
  // Checking the DOM's types would take most of the time.
  'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, noCheck: true, rootDir: 'src', outDir: 'out' }, include: ['src'] }),
  'src/main.tsx': "import './views/button';\nexport { Order } from './order';\nexport { Form } from './form';",
  'src/views/button.tsx': 'document.body.append(<button n-expand="primary" />);',
  'src/order.ts': "import type { Item } from './item';\nexport class Order { items: Item[] = []; }",
  'src/item.ts': "export class Item { name = ''; }",
  'src/form.tsx': "import { BaseComponent } from 'enbind';\nimport type { Data } from './data';\nexport class Form extends BaseComponent<Data> { render() { return <input n-bind=\"email\" />; } }",
  'src/data.ts': 'export interface Data { email: string }',
  'src/primary.ts': 'export {};',
  'src/title.ts': "export const TITLE = 'second';",
  'src/unrelated.ts': 'export {};',
};

const FROM_CONSTANT = `import { TITLE } from './title';\n${expander('').replace("''", 'TITLE')}`;

/** Each edit, and what the next build has to give. */
const EDITS = [
  [{ 'src/primary.ts': expander('first') }, 'title="first"'],
  [{ 'src/primary.ts': FROM_CONSTANT }, 'title="second"'],
  [{ 'src/title.ts': 'export const TITLE = location.href;' }, '[dynamic-expander]'],
  [{ 'src/title.ts': "export const TITLE = 'third';" }, 'title="third"'],
  [{ 'src/views/new/nearer.ts': expander('nearer') }, 'title="nearer"'],
  [{ 'src/item.ts': "import { Required } from 'enbind';\nexport class Item { @Required() name = ''; }" }, '(Order, { items: '],
  [{ 'src/data.ts': 'export interface Data { mail: string }' }, '[unknown-model-field]'],
  [{ 'src/data.ts': FILES['src/data.ts'] }, 'title="nearer"'],
];

const pluginIn = (folder, name) => entryIn(folder, name)();
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const readOutput = (folder) => read(folder, 'out/views/button.js') + read(folder, 'out/order.js');

function followRollupWatcher(watcher, folder, onBuild, onTestFinished) {
  onTestFinished(() => watcher.close());
  watcher.on('event', ({ code, error }) => {
    if (code === 'ERROR') onBuild(error.message);
    if (code === 'BUNDLE_END') onBuild(read(folder, 'bundle/main.js').replaceAll('\\"', '"'));
  });
}

/** Each starts watching, and calls `onBuild` with the errors of a build, or else with its output. */
const WATCHERS = {
  async rollup(folder, onBuild, onTestFinished) {
    const { watch } = await import('rollup');
    const options = { input: join(folder, 'src/main.tsx'), external: ['enbind'], output: { dir: join(folder, 'bundle') } };
    followRollupWatcher(watch({ ...options, plugins: [pluginIn(folder, 'rollup')] }), folder, onBuild, onTestFinished);
  },
  async 'vite build'(folder, onBuild, onTestFinished) {
    const { build } = await import('vite');
    const rolldownOptions = { input: join(folder, 'src/main.tsx'), external: ['enbind'], preserveEntrySignatures: 'strict', output: { entryFileNames: 'main.js' } };
    const options = { root: folder, configFile: false, logLevel: 'silent', build: { watch: {}, minify: false, outDir: 'bundle', rolldownOptions } };
    followRollupWatcher(await build({ ...options, plugins: [pluginIn(folder, 'vite')] }), folder, onBuild, onTestFinished);
  },
  webpack(folder, onBuild, onTestFinished) {
    const options = { mode: 'none', context: folder, entry: './src/main', externals: /^enbind/, output: { path: join(folder, 'bundle') } };
    const watching = require('webpack')({ ...options, plugins: [pluginIn(folder, 'webpack')] }).watch({}, (error, stats) => {
      onBuild(error?.message ?? (stats.hasErrors() ? stats.toString('errors-only') : read(folder, 'bundle/main.js')));
    });
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  },
  async esbuild(folder, onBuild, onTestFinished) {
    const { context } = await import('esbuild');
    const listener = { name: 'listener', setup: (build) => build.onEnd(({ errors, outputFiles }) => void onBuild((errors[0] ?? outputFiles[0]).text)) };
    const watching = await context({ entryPoints: [join(folder, 'src/main.tsx')], bundle: true, format: 'esm', external: ['enbind'], write: false, logLevel: 'silent', plugins: [pluginIn(folder, 'esbuild'), listener] });
    onTestFinished(() => watching.dispose());
    await watching.watch();
  },
  tsc(folder, onBuild, onTestFinished) {
    const child = spawn(process.execPath, [TSPC, '--watch', '--preserveWatchOutput'], { cwd: folder });
    onTestFinished(() => void child.kill());
    let text = '';
    child.stdout.on('data', (chunk) => {
      text += chunk;
      if (!text.includes('Watching for file changes')) return;
      onBuild(text.includes('Found 0 errors') ? readOutput(folder) : text);
      text = '';
    });
  },
};

test.concurrent.for(Object.keys(WATCHERS))('%s in watch mode follows expanders, nested models and types, also after a failed build', { timeout: 300_000 }, async (host, { expect, onTestFinished }) => {
  const folder = project(FILES);
  let last;
  await WATCHERS[host](folder, (result) => (last = result), onTestFinished);
  await expect.poll(() => last, PATIENCE).toContain('[unknown-expander]');
  for (const [edit, expected] of EDITS) {
    // A watcher reports a build before it has started to watch the files that the build has added.
    await new Promise((resolve) => setTimeout(resolve, 500));
    write(folder, edit);
    await expect.poll(() => last, PATIENCE).toContain(expected);
  }
});

test('Babel names the files of expanders to a tool that watches, and reads them anew', () => {
  const folder = project({ ...FILES, 'src/primary.ts': FROM_CONSTANT });
  const options = { cwd: folder, plugins: ['module:enbind/babel'], caller: { name: 'a-loader' } };
  const compile = () => transformFileSync(join(folder, 'src/views/button.tsx'), options);
  expect([...compile().externalDependencies]).toEqual(expect.arrayContaining(['src/primary.ts', 'src/title.ts', 'src/views'].map((name) => join(folder, name))));
  write(folder, { 'src/title.ts': "export const TITLE = 'edited';" });
  expect(compile().code).toContain('title="edited"');
});
