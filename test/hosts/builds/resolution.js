// Each project is built twice, with the plugin and without it.
import { describe, expect, test } from 'vitest';
import { buildWith, runBundle, tsconfig, useWorkspace } from '../support/project.js';

const project = useWorkspace();

const mark = (name) => `globalThis.loaded = '${name}';\nexport {};`;
const MAIN = "import './env';\nreport(globalThis.loaded ?? 'nothing');";

const FOR_BROWSER = { rollup: { browser: true }, webpack: { mode: 'production', optimization: { minimize: false } } };

/** `[what decides, files, the module that runs, the bundlers' own settings]` */
const CASES = [
  ['a browser field', { 'package.json': '{ "browser": { "./src/env.js": "./src/env.browser.js" } }', 'src/env.js': mark('node'), 'src/env.browser.js': mark('browser') }, 'browser'],
  ['sideEffects: false', { 'package.json': '{ "sideEffects": false }', 'src/env.js': mark('effect') }, 'nothing'],
  [
    'a list of extensions',
    { 'src/env.js': mark('plain'), 'src/env.web.js': mark('web') },
    'web',
    { rollup: { extensions: ['.web.js', '.js'] }, vite: { resolve: { extensions: ['.web.js', '.js'] } }, webpack: { resolve: { extensions: ['.web.js', '.js'] } }, esbuild: { resolveExtensions: ['.web.js', '.js'] } },
  ],
];

describe.each(['rollup', 'vite', 'webpack', 'esbuild'])('%s', (host) => {
  const loadedBy = async (folder, job) => {
    expect((await buildWith(host, folder, job)).errors).toBeUndefined();
    return runBundle(folder);
  };

  test.each(CASES)('%s has the same effect with the plugin', async (_, files, expected, configs = {}) => {
    const job = { entry: './src/main.js', config: { ...FOR_BROWSER[host], ...configs[host] } };
    const all = { 'src/main.js': MAIN, ...files };
    expect([await loadedBy(project(all), { ...job, options: null }), await loadedBy(project(all), job)]).toEqual([expected, expected]);
  });

  // esbuild finds this one by itself.
  if (host === 'esbuild') return;
  test('a browser field also holds for a file that only the plugin finds', async () => {
    const folder = project({
      'package.json': '{ "browser": { "./src/env.ts": "./src/env.browser.ts" } }',
      'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
      'src/main.tsx': MAIN.replace('./env', '@/env'),
      'src/env.ts': mark('node'),
      'src/env.browser.ts': mark('browser'),
    });
    expect(await loadedBy(folder, { config: FOR_BROWSER[host] })).toBe('browser');
  });
});
