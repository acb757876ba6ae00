// Bundles one app of one contender for production, with the same Rollup and terser settings for all.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { EARLIER, OURS, resolveOurs } from './contenders.js';

export const BENCH = fileURLToPath(new URL('..', import.meta.url));

async function enbindPlugins(resolveEntry, { forNode }) {
  const { default: enbind } = await import(pathToFileURL(resolveEntry('enbind/rollup')));
  const locate = (id) => (forNode ? { id: pathToFileURL(resolveEntry(id)).href, external: true } : resolveEntry(id));
  return [{ name: 'checkout', resolveId: (id) => (/^enbind($|\/)/.test(id) ? locate(id) : null) }, enbind()];
}

const PLUGINS = {
  dom: () => [],
  lit: () => [],
  enbind: (options) => enbindPlugins(resolveOurs, options),
  earlier: (options) => enbindPlugins(createRequire(resolve(options.earlier, 'package.json')).resolve, options),

  async solid({ forNode }) {
    const { transformAsync } = await import('@babel/core');
    const options = { cwd: BENCH, configFile: false, babelrc: false, presets: [['solid', forNode ? { generate: 'ssr', hydratable: true } : {}]] };
    const transform = async (code, filename) => (filename.endsWith('.jsx') ? (await transformAsync(code, { ...options, filename })).code : null);
    return [{ name: 'solid', transform }];
  },

  async svelte() {
    const { compile, compileModule } = await import('svelte/compiler');
    const transform = (code, filename) => {
      if (filename.endsWith('.svelte.js')) return compileModule(code, { filename }).js.code;
      if (filename.endsWith('.svelte')) return compile(code, { filename, runes: true, discloseVersion: false }).js.code;
      return null;
    };
    return [{ name: 'svelte', transform }];
  },
};

/** As in a build for a server, packages stay imports, and Node picks their files. */
const keepPackages = { name: 'packages', resolveId: (id, importer) => (importer && /^[@a-z]/.test(id) ? false : null) };

const built = new Map();

/** Writes bench/dist/CONTENDER-APP.js, once a run, and gives its code. The options are `minified`, `earlier` and `forNode`. */
export function build(contender, app, options) {
  const name = `${contender}-${app}.js`;
  if (!built.has(name)) built.set(name, bundle(contender, app, options).then((code) => save(name, code)));
  return built.get(name);
}

export function save(name, text) {
  mkdirSync(join(BENCH, 'dist'), { recursive: true });
  writeFileSync(join(BENCH, 'dist', name), text);
  return text;
}

async function bundle(contender, app, options) {
  const [library, variant] = contender.split('-');
  const folder = join(BENCH, 'contenders', library === EARLIER ? OURS : library);
  const stem = variant ? `${app}-${variant}` : app;
  const graph = await rollup({
    input: join(folder, readdirSync(folder).find((file) => file.startsWith(`${stem}.`))),
    plugins: [...(await PLUGINS[library](options)), options.forNode ? keepPackages : nodeResolve({ browser: true, exportConditions: ['production'] })],
    onwarn(warning, warn) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      if (!(warning.id ?? warning.ids?.[0])?.includes('node_modules')) warn(warning);
    },
  });
  const [{ code }] = (await graph.generate({ format: 'es' })).output;
  await graph.close();
  return options.minified ? (await minify(code, { module: true, compress: { passes: 2 } })).code : code;
}
