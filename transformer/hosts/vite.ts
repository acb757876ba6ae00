import { normalizePath } from '@rollup/pluginutils';
import type { Plugin } from 'vite';
import { Build } from './shared/build.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { load, pathOf, transform, splitQuery } from './shared/rollup-hooks.js';

export type { Options } from './shared/options.js';

/** The Vite plugin, for the dev server, the build and Vitest. */
export default function enbind(options?: Options): NamedPlugin {
  const build = new Build(options);
  const plugin: Plugin = {
    name: 'enbind',
    // Before Vite's own step, which would turn JSX into factory calls.
    enforce: 'pre',
    config: () => ({ optimizeDeps: { exclude: ['enbind', '@nyaf/lib', '@nyaf/forms', '@nyaf/store'] } }),
    buildStart: () => build.project.forget(),
    watchChange: () => build.project.forget(),
    resolveId(specifier, importer) {
      const from = pathOf(importer);
      const [path, query] = splitQuery(specifier);
      const found = from && build.resolve(path, from);
      return found && normalizePath(found) + query;
    },
    load: (id) => load(build, id),
    transform(text, id) {
      const output = transform(build, this as never, text, id);
      return output && { code: output.code, map: output.map, moduleType: 'js' };
    },
  };
  return plugin;
}
