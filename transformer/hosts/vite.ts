import { statSync } from 'node:fs';
import { normalizePath } from '@rollup/pluginutils';
import type { Plugin, Rolldown } from 'vite';
import { readIfUtf16, readSource } from '../project/encoding.js';
import { HotStyles, viteAssets } from '../styles/vite.js';
import { Alarm } from './shared/alarm.js';
import { Build, type Output } from './shared/build.js';
import { DevServer } from './shared/dev-server.js';
import { hotFooter, versionOf } from './shared/hot.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { checkModules, compileModule, load, pathOf, report, resolveId } from './shared/rollup-hooks.js';

export type { Options } from './shared/options.js';

/** The scan cannot see the import of `enbind/internal`, and bundling one entry without the other would give two runtimes. */
const NOT_PREBUNDLED = ['enbind', '@nyaf/lib', '@nyaf/forms', '@nyaf/store'];

/** Vite's dependency scan runs no `transform` hook. This gives it the files that it would misread. */
function scanPlugin(build: Build): Rolldown.Plugin {
  return {
    name: 'enbind:scan',
    load(id) {
      const path = pathOf(id);
      if (!path || !build.takes(path) || !statSync(path, { throwIfNoEntry: false })) return undefined;
      const source = /\.(m?js|[jt]sx)$/.test(path) ? readSource(path) : readIfUtf16(path);
      const output = source === undefined ? undefined : build.compile(source, path);
      // A mistake is reported when the page asks for the module.
      return output && { code: output.code, moduleType: 'js' };
    },
  };
}

/** What the plugin does for a page and for a worker alike. Vite bundles a worker in a build of its own. */
function compilePlugin(build: Build, onCompile?: (id: string, path: string, output: Output | undefined) => void, styles?: HotStyles): Plugin {
  const alarm = new Alarm(build);
  return {
    name: 'enbind',
    // Before Vite's own step, which would turn JSX into factory calls.
    enforce: 'pre',
    buildStart: () => build.forget(),
    resolveId(specifier, importer, how) {
      return resolveId(build, (id) => this.resolve(id, importer, { ...how, skipSelf: true }), specifier, importer);
    },
    load: (id) => load(build, id),
    transform(text, id) {
      const output = compileModule(build, text, id);
      const { mode, config } = this.environment;
      const path = pathOf(id);
      if (mode === 'dev' && path && build.takes(path)) onCompile?.(id, path, output);
      if (!output) return undefined;
      if (mode !== 'dev' && output.hasSearched && this.meta.watchMode) this.addWatchFile(normalizePath(alarm.arm()));
      report(this, output);
      const isHot = mode === 'dev' && config.consumer === 'client' && config.server.hmr !== false;
      const footer = isHot ? hotFooter(output.source, path!, versionOf(path!)) + (styles?.footer(path!, output) ?? '') : '';
      return { code: output.code + footer, map: output.map, moduleType: 'js' };
    },
    buildEnd(error) {
      if (!error && this.environment.mode === 'build') checkModules(build, this);
    },
    closeWatcher: alarm.close,
  };
}

/** The Vite plugin, for the dev server, the build and Vitest. */
export default function enbind(options?: Options): NamedPlugin {
  const build = new Build(options);
  const styles = new HotStyles(build);
  let server: DevServer | undefined;
  const plugin: Plugin = {
    ...compilePlugin(build, (...compiled) => server?.note(...compiled), styles),
    config({ worker }) {
      const scan = this?.meta.rolldownVersion ? { rolldownOptions: { plugins: [scanPlugin(build)] } } : {};
      const isListed = typeof worker?.plugins === 'function' && (worker.plugins() as unknown[]).flat(Infinity).some((other) => (other as Plugin | undefined)?.name === 'enbind');
      const forWorkers = isListed || Array.isArray(worker?.plugins) ? {} : { worker: { plugins: () => [compilePlugin(new Build(options))] } };
      return { optimizeDeps: { exclude: NOT_PREBUNDLED, ...scan }, ...forWorkers };
    },
    configResolved: (config) => void (build.project.assets = viteAssets(config)),
    hotUpdate(update) {
      return styles.update(this.environment, update);
    },
    configureServer(given) {
      // A server that restarts may keep its plugins.
      void server?.close();
      server = new DevServer(given, build, styles);
    },
    closeBundle: () => server?.close(),
  };
  return plugin;
}
