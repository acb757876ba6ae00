import type { Plugin } from 'rollup';
import { Build } from './shared/build.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { compileModule, load, report, resolveId } from './shared/rollup-hooks.js';

export type { Options } from './shared/options.js';

/** The Rollup plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps. */
export default function enbind(options?: Options): NamedPlugin {
  const build = new Build(options);
  const plugin: Plugin = {
    name: 'enbind',
    buildStart: () => build.project.forget(),
    resolveId(specifier, importer) {
      return resolveId(build, this, specifier, importer);
    },
    load: (id) => load(build, id),
    transform(text, id) {
      const output = compileModule(build, text, id);
      if (!output) return undefined;
      report(this, output);
      return { code: output.code, map: output.map, meta: { enbind: { readsProject: output.readsProject } } };
    },
    // Rollup's cache knows a module by its own text, and a nearer expander may have appeared since.
    shouldTransformCachedModule: ({ meta }) => meta.enbind?.readsProject || null,
  };
  return plugin;
}
