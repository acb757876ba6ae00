import { statSync } from 'node:fs';
import { normalizePath } from '@rollup/pluginutils';
import type { Plugin, Rolldown, ViteDevServer } from 'vite';
import { readIfUtf16, readSource } from '../project/encoding.js';
import { HotStyles, viteAssets } from '../styles/vite.js';
import { Build, type Output } from './shared/build.js';
import { hotFooter, versionOf } from './shared/hot.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { compileModule, load, pathOf, report, resolveId } from './shared/rollup-hooks.js';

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

/**
 * Compiles the modules again that have read a file which changes. Vite would keep the code of one that also imports
 * that file, and knows no dependencies of one that failed.
 */
function followDependencies(server: ViteDevServer, build: Build, readers: Map<string, Output>, styles: HotStyles): void {
  server.watcher.on('all', (event, changed) => {
    build.project.forget();
    const isNewSource = event === 'add' && build.takes(changed);
    const stale = [...readers].filter(([, { watched, errors }]) => watched.includes(changed) || (isNewSource && errors.length > 0));
    for (const { moduleGraph, hot } of Object.values(server.environments)) {
      const modules = stale.flatMap(([id]) => moduleGraph.getModuleById(id) ?? []);
      for (const module of modules) moduleGraph.invalidateModule(module);
      if (modules.some(({ file }) => !styles.follows(file, changed)) && server.config.server.hmr !== false) hot.send({ type: 'full-reload' });
    }
  });
}

/** The Vite plugin, for the dev server, the build and Vitest. */
export default function enbind(options?: Options): NamedPlugin {
  const build = new Build(options);
  const readers = new Map<string, Output>();
  const styles = new HotStyles(build);
  const plugin: Plugin = {
    name: 'enbind',
    // Before Vite's own step, which would turn JSX into factory calls.
    enforce: 'pre',
    config() {
      const scan = this?.meta.rolldownVersion ? { rolldownOptions: { plugins: [scanPlugin(build)] } } : {};
      return { optimizeDeps: { exclude: NOT_PREBUNDLED, ...scan } };
    },
    configResolved: (config) => void (build.project.assets = viteAssets(config)),
    configureServer: (server) => followDependencies(server, build, readers, styles),
    hotUpdate(update) {
      return styles.update(this.environment, update);
    },
    buildStart: () => build.project.forget(),
    async resolveId(specifier, importer) {
      const found = await resolveId(build, this, specifier, importer);
      return found && { ...found, id: normalizePath(found.id) };
    },
    load: (id) => load(build, id),
    transform(text, id) {
      const output = compileModule(build, text, id);
      const { mode, config } = this.environment;
      readers.delete(id);
      if (!output) return undefined;
      if (mode === 'dev' && output.readsProject) readers.set(id, output);
      report(this, output);
      const isHot = mode === 'dev' && config.consumer === 'client' && config.server.hmr !== false;
      const path = pathOf(id)!;
      const footer = isHot ? hotFooter(output.source, path, versionOf(path)) + styles.footer(path, output) : '';
      return { code: output.code + footer, map: output.map, moduleType: 'js' };
    },
  };
  return plugin;
}
