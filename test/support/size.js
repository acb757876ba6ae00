import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import enbind from 'enbind/rollup';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { ROOT } from './bundle.js';

const VIRTUAL = join(ROOT, 'virtual-entry.tsx');

/** The runtime's modules, as earlier builds have parsed and resolved them. */
const runtimeModules = new Map();

/** The production bundle of `{ entry }` or `{ source }`: Rollup, terser and gzip -9. */
export async function measure({ entry = VIRTUAL, source, check }) {
  const virtual = { name: 'virtual', resolveId: (id) => (id === VIRTUAL ? id : null), load: (id) => (id === VIRTUAL ? source : null) };
  // A warning here, such as one of a cycle among our modules, would show in every user's build.
  const onwarn = ({ message }) => {
    throw Error(message);
  };
  const cache = { modules: [...runtimeModules.values()] };
  const build = await rollup({ input: entry, cache, onwarn, plugins: [virtual, enbind({ check }), nodeResolve({ exportConditions: ['production'] })] });
  for (const module of build.cache.modules) if (module.id.startsWith(join(ROOT, 'dist'))) runtimeModules.set(module.id, module);
  const [chunk] = (await build.generate({ format: 'es' })).output;
  const { code } = await minify(chunk.code, { module: true });
  const modules = Object.entries(chunk.modules).filter(([, { renderedLength }]) => renderedLength > 0);
  return { code, bytes: gzipSync(code, { level: 9 }).length, modules: modules.map(([id]) => id.replaceAll('\\', '/').replace(/^.*\/dist\/production\//, '')) };
}
