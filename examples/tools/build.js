// A site has two folders: public/ is served as it is, and api/ holds the modules that the server runs and the pages that they fill in.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rename, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import enbind from 'enbind/rollup';
import { rollup } from 'rollup';
import { EXAMPLES, EXAMPLES_FOLDER } from './catalog.js';

const require = createRequire(import.meta.url);

/** Under the condition `development`, enbind explains mistakes at length. Under any other it is small. */
function plugins(name) {
  const { condition = 'development' } = exampleNamed(name);
  return [enbind(), nodeResolve({ exportConditions: [condition] }), commonjs({ include: /node_modules.jsuites/ })];
}

/** Node loads the packages that `enbind/server` needs. They are named by their addresses, as the site may be outside this package. */
const installedPackages = {
  name: 'installed-packages',
  resolveId: (id) => (/^(?!enbind(\/|$))[a-z][\w-]*$/.test(id) ? { id: pathToFileURL(require.resolve(id)).href, external: true } : null),
};

function exampleNamed(name) {
  return EXAMPLES.find((example) => example.name === name) ?? {};
}

/** Rollup only warns of an import that it cannot find, and the page would stay blank. */
function onLog(level, log, report) {
  report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
}

async function bundle(options, output) {
  const build = await rollup({ ...options, onLog });
  const written = await build.write({ format: 'es', sourcemap: true, ...output });
  await build.close();
  return written.output[0];
}

async function copyPage(name, target) {
  const source = join(EXAMPLES_FOLDER, name);
  await mkdir(target, { recursive: true });
  for (const file of await readdir(source)) if (/\.(html|css|svg)$/.test(file)) await copyFile(join(source, file), join(target, file));
  await copyFile(join(EXAMPLES_FOLDER, 'base.css'), join(target, 'base.css'));
  const { styles = {} } = exampleNamed(name);
  for (const [file, specifier] of Object.entries(styles)) await copyFile(require.resolve(specifier), join(target, file));
}

/** Builds the page of one example, and its API if it has one. */
export async function buildExample(name, site, target = join(site, 'public', name)) {
  await copyPage(name, target);
  await bundle({ input: join(EXAMPLES_FOLDER, name, 'main.tsx'), plugins: plugins(name), preserveEntrySignatures: false }, { dir: target });
  const server = join(EXAMPLES_FOLDER, name, 'server.ts');
  if (!existsSync(server)) return;
  const { exports } = await bundle({ input: server, plugins: [installedPackages, ...plugins(name)] }, { file: join(site, 'api', `${name}.mjs`) });
  if (exports.includes('createPage')) await rename(join(target, 'index.html'), join(site, 'api', `${name}.html`));
}

/** Conduit has the addresses of a whole site, so it is one: `site` gets its files in public/, and its server with its page in api/. */
export async function buildConduit(site) {
  await copyPage('conduit', join(site, 'public'));
  const input = (name) => join(EXAMPLES_FOLDER, 'conduit', name);
  await bundle({ input: input('main.tsx'), plugins: plugins('conduit'), preserveEntrySignatures: false }, { dir: join(site, 'public') });
  await bundle({ input: input('server.ts'), plugins: [installedPackages, ...plugins('conduit')] }, { file: join(site, 'api', 'app.mjs'), inlineDynamicImports: true });
  await rename(join(site, 'public', 'index.html'), join(site, 'api', 'app.html'));
}

/** TodoMVC once more, compiled by tsc. Rollup only joins the JavaScript: an import map is an inline script, which the policy forbids. */
export async function buildWithTsc(site) {
  const compiled = join(site, 'tsc');
  const target = join(site, 'public', 'todomvc-tsc');
  const command = [require.resolve('ts-patch/bin/tspc'), '--project', join(EXAMPLES_FOLDER, 'todomvc'), '--outDir', compiled];
  await promisify(execFile)(process.execPath, command).catch((error) => {
    throw new Error(error.stdout || error.message, { cause: error });
  });
  await copyPage('todomvc', target);
  // The site may be outside the package, so `enbind` is looked up as if from here.
  const fromHere = { name: 'enbind-from-here', resolveId: (id) => (/^enbind(\/|$)/.test(id) ? require.resolve(id) : null) };
  await bundle({ input: join(compiled, 'main.js'), plugins: [fromHere] }, { dir: target });
  await rm(compiled, { recursive: true });
}

/** Builds every example, and the page that shows them. */
export async function buildAll(site) {
  const { writeListings } = await import('./listings.js');
  const withRollup = async () => {
    for (const { name } of EXAMPLES) await buildExample(name, site);
    await buildExample('gallery', site, join(site, 'public'));
    await buildConduit(join(site, 'conduit'));
    await writeListings(join(site, 'public', 'examples.json'));
  };
  await Promise.all([buildWithTsc(site), withRollup()]);
}
