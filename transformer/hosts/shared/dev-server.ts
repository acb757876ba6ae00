// What the Vite plugin does in the dev server, besides compiling: it follows other files, and checks types.
import { resolve, sep } from 'node:path';
import type { ViteDevServer } from 'vite';
import { isError } from '../../diagnostics.js';
import type { HotStyles } from '../../styles/vite.js';
import { ts } from '../../typescript.js';
import { BackgroundChecks, type CheckRequest } from './background-checks.js';
import type { Build, Output } from './build.js';
import { describeFindings } from './report.js';
import type { Checked } from './type-checks.js';

interface Served {
  path: string;
  hasErrors: boolean;
  /** Kept where it rests on other files. */
  output?: Output;
}

function resultOf({ code, errors, warnings }: Output): string {
  return JSON.stringify([code, errors, warnings]);
}

export class DevServer {
  /** The modules that have been compiled, by id. */
  private readonly served = new Map<string, Served>();
  /** Those that have had an importer, and so are no entry. */
  private readonly imported = new Set<string>();
  private readonly checks?: BackgroundChecks;
  /** What the last check has found, and what its result rests on. */
  private found = { errors: '', warnings: '', watched: new Set<string>() };

  constructor(
    private readonly server: ViteDevServer,
    private readonly build: Build,
    private readonly styles: HotStyles,
  ) {
    const { logger, plugins } = server.config;
    server.watcher.on('all', (event, path) => this.notice(event, path));
    // Vitest has no page to show a mistake in, and does not wait for a check.
    if (!build.checks || plugins.some(({ name }) => /^vitest(:|$)/.test(name))) return;
    const request = (): CheckRequest => {
      const others = [...new Set([...this.served].filter(([id]) => this.isInUse(id)).map(([, { path }]) => path))];
      return { paths: others.filter((path) => build.needsTypes(path)), others };
    };
    const onFailure = (error: Error): void => logger.error(`enbind: the type checks have failed, and start again with the next edit. ${error.stack}`);
    this.checks = new BackgroundChecks(request, (checked) => this.show(checked), onFailure);
    server.ws.on('vite:client:connect', (_, client) => {
      if (this.found.errors && !this.checks!.isPending) client.send(this.overlay());
    });
  }

  note(id: string, path: string, output: Output | undefined): void {
    if (!output) this.served.delete(id);
    else this.served.set(id, { path, hasErrors: output.errors.length > 0, output: output.readsProject ? output : undefined });
    this.checks?.schedule();
  }

  async close(): Promise<void> {
    await this.checks?.close();
  }

  /** A module that no other imports any more stays in Vite's graph. */
  private isInUse(id: string): boolean {
    return Object.values(this.server.environments).some(({ moduleGraph }) => {
      const module = moduleGraph.getModuleById(id);
      if (module && module.importers.size > 0) this.imported.add(id);
      return module !== undefined && (module.importers.size > 0 || !this.imported.has(id));
    });
  }

  private notice(event: string, changed: string): void {
    const { build, server } = this;
    build.forget();
    if (build.takes(changed) || this.found.watched.has(changed) || /(\.d\.[cm]?ts|[jt]sconfig[^\\/]*\.json)$/.test(changed)) this.checks?.schedule();
    // Most edits cannot answer a search, and a hot update should not wait for one.
    const mayAnswer = event !== 'change' ? /^(add|unlink)$/.test(event) : build.takes(changed) && ts.sys.readFile(changed)?.includes('Expand');
    const outdated = mayAnswer ? build.searches.takeOutdated() : [];
    // Vite would keep the code of a module that also imports the file, and knows no dependencies of one that failed.
    const stale = [...this.served].filter(([, { path, output }]) => {
      if (!output || path === changed || !(outdated.includes(path) || output.watched.includes(changed))) return false;
      const next = build.compile(output.source, path);
      if (!next || resultOf(next) !== resultOf(output)) return true;
      output.watched = next.watched;
      return false;
    });
    for (const { moduleGraph, hot } of Object.values(server.environments)) {
      const modules = stale.flatMap(([id]) => moduleGraph.getModuleById(id) ?? []);
      for (const module of modules) moduleGraph.invalidateModule(module);
      if (modules.some(({ file }) => !this.styles.follows(file, changed)) && server.config.server.hmr !== false) hot.send({ type: 'full-reload' });
    }
  }

  private overlay(): { type: 'error'; err: { message: string; stack: string; plugin: string } } {
    return { type: 'error', err: { message: this.found.errors, stack: '', plugin: 'enbind' } };
  }

  private show({ findings, watched }: Checked): void {
    const { server, found: before } = this;
    const [errors, warnings] = [true, false].map((wanted) => describeFindings(findings, (diagnostic) => isError(diagnostic) === wanted));
    this.found = { errors, warnings, watched: new Set(watched.map((name) => resolve(name))) };
    // Vite watches its root, and what the page imports. A file with only types may be neither.
    server.watcher.add([...this.found.watched].filter((name) => !before.watched.has(name) && !name.startsWith(resolve(server.config.root) + sep)));
    if (warnings && warnings !== before.warnings) server.config.logger.warn(warnings);
    if (errors && errors !== before.errors) server.config.logger.error(errors);
    // Vite would keep an error for the next page, which may come after the fix. A module that has failed has the overlay already.
    if (server.ws.clients.size === 0 || [...this.served].some(([id, { hasErrors }]) => hasErrors && this.isInUse(id))) return;
    if (errors) server.ws.send(this.overlay());
    else if (before.errors) server.ws.send({ type: 'update', updates: [] });
  }
}
