import type { Plugin } from 'rollup';
import { Alarm } from './shared/alarm.js';
import { Build } from './shared/build.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { checkModules, compileModule, load, report, resolveId } from './shared/rollup-hooks.js';

export type { Options } from './shared/options.js';

/** The Rollup plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps. */
export default function enbind(options?: Options): NamedPlugin {
  const build = new Build(options);
  const alarm = new Alarm(build);
  const plugin: Plugin = {
    name: 'enbind',
    buildStart: () => build.forget(),
    resolveId(specifier, importer, how) {
      return resolveId(build, (id) => this.resolve(id, importer, { ...how, skipSelf: true }), specifier, importer);
    },
    load: (id) => load(build, id),
    transform(text, id) {
      const output = compileModule(build, text, id);
      if (!output) return undefined;
      if (output.hasSearched && this.meta.watchMode) this.addWatchFile(alarm.arm());
      report(this, output);
      return { code: output.code, map: output.map, meta: { enbind: { readsProject: output.readsProject } } };
    },
    // Rollup's cache knows a module by its own text, and a nearer expander may have appeared since.
    shouldTransformCachedModule: ({ meta }) => meta.enbind?.readsProject || null,
    buildEnd(error) {
      if (!error) checkModules(build, this);
    },
    closeWatcher: alarm.close,
  };
  return plugin;
}
