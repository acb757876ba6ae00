import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformFileSync } from '@babel/core';
import { expect, onTestFinished, test } from 'vitest';
import { expander } from './support/app.js';
import { COMPILER_OPTIONS, run, useWorkspace, write } from './support/project.js';

const require = createRequire(import.meta.url);
const project = useWorkspace();
const TSPC = join(require.resolve('ts-patch/package.json'), '../bin/tspc.js');
const PATIENCE = { timeout: 60_000, interval: 100 };

/** The expander does not exist yet, nothing imports its file, and its title is a constant of a third file. */
const FILES = {
  // Checking the DOM's types would take most of the time.
  'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, noCheck: true, rootDir: 'src', outDir: 'out' }, include: ['src'] }),
  'src/main.tsx': 'document.body.append(<button n-expand="primary" />);',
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
];

const pluginIn = (folder, name) => createRequire(join(folder, 'package.json'))(`enbind/${name}`).default();
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

function followRollupWatcher(watcher, folder, onBuild) {
  onTestFinished(() => watcher.close());
  watcher.on('event', ({ code, error }) => {
    if (code === 'ERROR') onBuild(error.message);
    if (code === 'BUNDLE_END') onBuild(read(folder, 'bundle/main.js').replaceAll('\\"', '"'));
  });
}

/** Each starts watching, and calls `onBuild` with the errors of a build, or else with its output. */
const WATCHERS = {
  async rollup(folder, onBuild) {
    const { watch } = await import('rollup');
    const options = { input: join(folder, 'src/main.tsx'), external: ['enbind'], output: { dir: join(folder, 'bundle') } };
    followRollupWatcher(watch({ ...options, plugins: [pluginIn(folder, 'rollup')] }), folder, onBuild);
  },
  async 'vite build'(folder, onBuild) {
    const { build } = await import('vite');
    const rolldownOptions = { input: join(folder, 'src/main.tsx'), output: { entryFileNames: 'main.js' } };
    const options = { root: folder, configFile: false, logLevel: 'silent', build: { watch: {}, outDir: 'bundle', rolldownOptions } };
    followRollupWatcher(await build({ ...options, plugins: [pluginIn(folder, 'vite')] }), folder, onBuild);
  },
  webpack(folder, onBuild) {
    const options = { mode: 'none', context: folder, entry: './src/main', output: { path: join(folder, 'bundle') } };
    const watching = require('webpack')({ ...options, plugins: [pluginIn(folder, 'webpack')] }).watch({}, (error, stats) => {
      onBuild(error?.message ?? (stats.hasErrors() ? stats.toString('errors-only') : read(folder, 'bundle/main.js')));
    });
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)));
  },
  async esbuild(folder, onBuild) {
    const { context } = await import('esbuild');
    const listener = { name: 'listener', setup: (build) => build.onEnd(({ errors, outputFiles }) => void onBuild((errors[0] ?? outputFiles[0]).text)) };
    const watching = await context({ entryPoints: [join(folder, 'src/main.tsx')], write: false, logLevel: 'silent', plugins: [pluginIn(folder, 'esbuild'), listener] });
    onTestFinished(() => watching.dispose());
    await watching.watch();
  },
  tsc(folder, onBuild) {
    const child = spawn(process.execPath, [TSPC, '--watch', '--preserveWatchOutput'], { cwd: folder });
    onTestFinished(() => void child.kill());
    let text = '';
    child.stdout.on('data', (chunk) => {
      text += chunk;
      if (!text.includes('Watching for file changes')) return;
      onBuild(text.includes('Found 0 errors') ? read(folder, 'out/main.js') : text);
      text = '';
    });
  },
};

test.each(Object.keys(WATCHERS))('%s in watch mode rebuilds the users of an expander, also after a failed build', async (host) => {
  const folder = project(FILES);
  let last;
  await WATCHERS[host](folder, (result) => (last = result));
  await expect.poll(() => last, PATIENCE).toContain('[unknown-expander]');
  for (const [edit, expected] of EDITS) {
    // A watcher reports a build before it has started to watch the files that the build has added.
    await new Promise((resolve) => setTimeout(resolve, 500));
    write(folder, edit);
    await expect.poll(() => last, PATIENCE).toContain(expected);
  }
});

test('tsc --incremental emits the users of an expander again, and fails for as long as there is a mistake', async () => {
  const folder = project(FILES);
  const build = () => run(process.execPath, [TSPC, '--incremental'], { cwd: folder }).then(() => read(folder, 'out/main.js'), ({ stdout }) => stdout);
  expect(await build()).toContain('[unknown-expander]');
  expect(await build()).toContain('[unknown-expander]');
  for (const [edit, expected] of EDITS.slice(0, 2)) {
    write(folder, edit);
    const result = await build();
    expect(result).toContain(expected);
    expect(result).not.toContain('error');
  }
});

test('Babel names the files of expanders to a tool that watches, and reads them anew', () => {
  const folder = project({ ...FILES, 'src/primary.ts': FROM_CONSTANT });
  const options = { cwd: folder, plugins: ['module:enbind/babel'], caller: { name: 'a-loader' } };
  const compile = () => transformFileSync(join(folder, 'src/main.tsx'), options);
  expect([...compile().externalDependencies].sort()).toEqual([join(folder, 'src/primary.ts'), join(folder, 'src/title.ts')]);
  write(folder, { 'src/title.ts': "export const TITLE = 'edited';" });
  expect(compile().code).toContain('title="edited"');
});
