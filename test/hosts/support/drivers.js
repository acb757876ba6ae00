// Builds a project through one host, as its users would set it up, and leaves bundle/app.js and its map in its folder.
// It runs as a process of its own, which takes one job after another.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { format, stripVTControlCharacters } from 'node:util';

const require = createRequire(import.meta.url);

/**
 * What a job may set. `options` are the plugin's, `null` for a build without it, and `config` adds to the bundler's own.
 * The others serve the hosts that do not bundle or do not read `paths`: `aliases` leads from a prefix to a source folder,
 * `sources` are the folders to compile, and `tsconfig` is the one that lists the app.
 */
const DEFAULTS = { entry: './src/main.tsx', options: {}, config: {}, aliases: { '@shared': 'src/shared' }, sources: ['src'], tsconfig: 'tsconfig.json', flags: [] };

/** From the project's own node_modules. */
const entryOf = (folder, name) => createRequire(join(folder, 'package.json'))(`enbind/${name}`).default;
const plugins = (name, { folder, options }) => (options ? [entryOf(folder, name)(options)] : []);
const aliasesOf = ({ folder, aliases }, change = (path) => path) => Object.fromEntries(Object.entries(aliases).map(([name, path]) => [name, resolve(folder, change(path))]));
const toOutput = (path) => path.replace(/\bsrc\b/, 'out');

/** Babel and tsc write a file for each source and leave its imports, so a bundler finishes the job. It compiles only the packages that ship their source. */
async function link(job) {
  const { build } = await import('esbuild');
  const forPackages = entryOf(job.folder, 'esbuild')({ include: /\/packages\/source\//, check: false });
  const options = { entryPoints: ['out/main.js'], outfile: 'bundle/app.js', bundle: true, sourcemap: true, tsconfigRaw: {}, logLevel: 'silent' };
  await build({ ...options, absWorkingDir: job.folder, alias: aliasesOf(job, toOutput), plugins: [forPackages] });
}

async function runWebpack({ folder, entry, config }, own) {
  const output = { path: join(folder, 'bundle'), filename: 'app.js' };
  const compiler = require('webpack')({ mode: 'development', devtool: 'source-map', context: folder, entry, output, ...own, ...config });
  const stats = await new Promise((resolve, reject) => compiler.run((error, stats) => (error ? reject(error) : resolve(stats))));
  await new Promise((resolve) => compiler.close(resolve));
  if (stats.hasWarnings()) console.warn(stats.toString({ all: false, warnings: true }));
  if (stats.hasErrors()) throw stats.toString({ all: false, errors: true });
}

function runLoader(job, loader, options) {
  return runWebpack(job, {
    resolve: { extensions: ['.tsx', '.ts', '.js'], extensionAlias: { '.js': ['.tsx', '.ts', '.js'] }, alias: aliasesOf(job) },
    module: { rules: [{ test: /\.tsx?$/, loader: require.resolve(loader), options }] },
  });
}

function runTsLoader(job, transpileOnly) {
  const getCustomTransformers = (_, getProgram) => ({ before: [entryOf(job.folder, 'transformer')(getProgram, job.options)] });
  // It compiles the sources of other projects itself.
  const compilerOptions = job.sources.length > 1 ? { rootDir: '/', composite: false } : {};
  return runLoader(job, 'ts-loader', { instance: job.folder, configFile: join(job.folder, job.tsconfig), compilerOptions, transpileOnly, getCustomTransformers });
}

/** The command line of the TypeScript that ts-patch has patched. watch.test.js and package.test.js start `tspc` itself. */
async function runTsc(job, ...flags) {
  const ts = require('ts-patch/compiler');
  let text = '';
  let status;
  process.chdir(job.folder);
  const system = { ...ts.sys, getCurrentDirectory: () => job.folder, write: (part) => (text += part), exit: (code) => (status = code) };
  ts.executeCommandLine(system, () => {}, [...job.flags, '--pretty', ...flags]);
  if (status !== 0) throw text;
  await link(job);
}

/** For each folder, as a tool that builds again would keep it. */
const rollupCaches = new Map();

const DRIVERS = {
  async rollup(job) {
    const { folder, entry, config } = job;
    const [{ rollup }, { nodeResolve }] = await Promise.all([import('rollup'), import('@rollup/plugin-node-resolve')]);
    const build = await rollup({ input: join(folder, entry), cache: rollupCaches.get(folder), plugins: [plugins('rollup', job), nodeResolve(config)], onwarn: ({ message }) => console.warn(message) });
    rollupCaches.set(folder, build.cache);
    await build.write({ file: join(folder, 'bundle/app.js'), format: 'iife', sourcemap: true });
  },
  async vite(job) {
    const { folder, entry, config } = job;
    const { build } = await import('vite');
    const rolldownOptions = { input: join(folder, entry), output: { entryFileNames: 'app.js' }, checks: { pluginTimings: false } };
    await build({ root: folder, configFile: false, logLevel: 'warn', plugins: plugins('vite', job), build: { outDir: 'bundle', sourcemap: true, rolldownOptions }, ...config });
  },
  webpack: (job) => runWebpack(job, { plugins: plugins('webpack', job) }),
  async esbuild(job) {
    const { build, formatMessages } = await import('esbuild');
    const options = { absWorkingDir: job.folder, entryPoints: [job.entry], outfile: 'bundle/app.js', bundle: true, sourcemap: true, logLevel: 'silent', ...job.config };
    const { errors, warnings } = await build({ ...options, plugins: plugins('esbuild', job) }).catch((failure) => failure);
    for (const text of await formatMessages(warnings, { kind: 'warning' })) console.warn(text);
    if (errors.length > 0) throw (await formatMessages(errors, { kind: 'error' })).join('');
  },
  async babel(job) {
    const { transformFileSync } = await import('@babel/core');
    const options = { cwd: job.folder, plugins: [['module:enbind/babel', job.options]], sourceMaps: true };
    for (const source of job.sources) {
      for (const name of readdirSync(join(job.folder, source), { recursive: true }).filter((name) => /(?<!\.d)\.[jt]sx?$/.test(name))) {
        const { code, map } = transformFileSync(join(job.folder, source, name), options);
        const target = join(job.folder, toOutput(source), name.replace(/\.\w+$/, '.js'));
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, `${code}\n//# sourceMappingURL=${encodeURIComponent(basename(target))}.map`);
        writeFileSync(`${target}.map`, JSON.stringify(map));
      }
    }
    await link(job);
  },
  'babel-loader': (job) => runLoader(job, 'babel-loader', { cwd: job.folder, plugins: [['module:enbind/babel', job.options]], cacheDirectory: join(job.folder, '.cache') }),
  tsc: (job) => runTsc(job),
  'tsc to CommonJS, with legacy decorators and fields': (job) => runTsc(job, '--module', 'commonjs', '--experimentalDecorators', '--useDefineForClassFields', 'false'),
  'ts-loader': (job) => runTsLoader(job, false),
  'ts-loader with transpileOnly': (job) => runTsLoader(job, true),
};

process.on('message', async ({ host, ...job }) => {
  const result = { warnings: '' };
  console.warn = (...parts) => (result.warnings += stripVTControlCharacters(`${format(...parts)}\n`));
  try {
    await DRIVERS[host]({ ...DEFAULTS, ...job });
  } catch (error) {
    // What a command line shows: the message, and the stack of the plugin's own error.
    const stacks = (error.errors ?? [error]).map(({ stack }) => (stack?.includes('\n    at ') ? stack : ''));
    result.errors = stripVTControlCharacters([error.message ?? error, ...stacks].join('\n'));
  }
  process.send(result);
});
process.on('disconnect', () => process.exit());
