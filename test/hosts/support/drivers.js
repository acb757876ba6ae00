// Builds projects through one host, as its users would set it up. It runs as a process of its own:
// node drivers.js HOST FOLDER… prints one result for each folder, and leaves bundle/app.js and its map there.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { format, stripVTControlCharacters } from 'node:util';

const [host, ...folders] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const ENTRY = './src/main.tsx';
const TSPC = join(require.resolve('ts-patch/package.json'), '../bin/tspc.js');

/** From the project's own node_modules. */
const plugin = (name) => createRequire(join(folders[0], 'package.json'))(`enbind/${name}`).default;

/** Babel and tsc write a file for each source and leave its imports, so a bundler with no plugin finishes the job. */
async function link(folder) {
  const { build } = await import('esbuild');
  const alias = { '@shared': './out/shared' };
  await build({ absWorkingDir: folder, entryPoints: ['out/main.js'], outfile: 'bundle/app.js', bundle: true, sourcemap: true, alias, tsconfigRaw: {}, logLevel: 'silent' });
}

async function runWebpack(folder, config) {
  const output = { path: join(folder, 'bundle'), filename: 'app.js' };
  const compiler = require('webpack')({ mode: 'development', devtool: 'source-map', context: folder, entry: ENTRY, output, ...config });
  const stats = await new Promise((resolve, reject) => compiler.run((error, stats) => (error ? reject(error) : resolve(stats))));
  if (stats.hasWarnings()) console.warn(stats.toString({ all: false, warnings: true }));
  if (stats.hasErrors()) throw stats.toString({ all: false, errors: true });
}

function runTsLoader(folder, transpileOnly) {
  const getCustomTransformers = (_, getProgram) => ({ before: [plugin('transformer')(getProgram)] });
  return runWebpack(folder, {
    resolve: { extensions: ['.tsx', '.ts', '.js'], extensionAlias: { '.js': ['.tsx', '.ts', '.js'] }, alias: { '@shared': join(folder, 'src/shared') } },
    module: { rules: [{ test: /\.tsx?$/, loader: require.resolve('ts-loader'), options: { instance: folder, transpileOnly, getCustomTransformers } }] },
  });
}

async function runTsc(folder, ...flags) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSPC, '--pretty', ...flags], { cwd: folder, encoding: 'utf8' });
  if (stderr) console.warn(stderr);
  if (status !== 0) throw stdout + stderr;
  await link(folder);
}

const DRIVERS = {
  async rollup(folder) {
    const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
    const build = await rollup({ input: join(folder, ENTRY), plugins: [plugin('rollup')(), nodeResolve()], onwarn: ({ message }) => console.warn(message) });
    await build.write({ file: join(folder, 'bundle/app.js'), format: 'iife', sourcemap: true });
  },
  async vite(folder) {
    const { build } = await import('vite');
    const rolldownOptions = { input: join(folder, ENTRY), output: { entryFileNames: 'app.js' }, checks: { pluginTimings: false } };
    await build({ root: folder, configFile: false, logLevel: 'warn', plugins: [plugin('vite')()], build: { outDir: 'bundle', sourcemap: true, rolldownOptions } });
  },
  webpack: (folder) => runWebpack(folder, { plugins: [plugin('webpack')()] }),
  async esbuild(folder) {
    const { build, formatMessages } = await import('esbuild');
    const options = { absWorkingDir: folder, entryPoints: [ENTRY], outfile: 'bundle/app.js', bundle: true, sourcemap: true, logLevel: 'silent' };
    const { errors, warnings } = await build({ ...options, plugins: [plugin('esbuild')()] }).catch((failure) => failure);
    for (const text of await formatMessages(warnings, { kind: 'warning' })) console.warn(text);
    if (errors.length > 0) throw (await formatMessages(errors, { kind: 'error' })).join('');
  },
  async babel(folder) {
    const { transformFileSync } = await import('@babel/core');
    for (const name of readdirSync(join(folder, 'src'), { recursive: true }).filter((name) => /\.[jt]sx?$/.test(name))) {
      const { code, map } = transformFileSync(join(folder, 'src', name), { cwd: folder, plugins: ['module:enbind/babel'], sourceMaps: true });
      const target = join(folder, 'out', name.replace(/\.\w+$/, '.js'));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, `${code}\n//# sourceMappingURL=${encodeURIComponent(basename(target))}.map`);
      writeFileSync(`${target}.map`, JSON.stringify(map));
    }
    await link(folder);
  },
  tsc: (folder) => runTsc(folder),
  'tsc to CommonJS, with legacy decorators and fields': (folder) => runTsc(folder, '--module', 'commonjs', '--experimentalDecorators', '--useDefineForClassFields', 'false'),
  'ts-loader': (folder) => runTsLoader(folder, false),
  'ts-loader with transpileOnly': (folder) => runTsLoader(folder, true),
};

const results = [];
for (const folder of folders) {
  const result = { warnings: '' };
  console.warn = (...parts) => (result.warnings += stripVTControlCharacters(`${format(...parts)}\n`));
  try {
    await DRIVERS[host](folder);
  } catch (error) {
    // What a command line shows: the message, and the stack of the plugin's own error.
    const stacks = (error.errors ?? [error]).map(({ stack }) => (stack?.includes('\n    at ') ? stack : ''));
    result.errors = stripVTControlCharacters([error.message ?? error, ...stacks].join('\n'));
  }
  results.push(result);
}
console.log(JSON.stringify(results));
