import { resolve } from 'node:path';
import { compileFile, type SourceMap } from '../../compile.js';
import { type Diagnostic, isError } from '../../diagnostics.js';
import { DiskProject } from '../../project/disk.js';
import { repairSource } from '../../project/encoding.js';
import type { Options } from './options.js';
import { checkOrder } from './order.js';
import { resolveImport } from './resolve.js';
import { Searches } from './searches.js';
import { needsCompiling, pathFilter } from './selection.js';
import { type Checked, TypeChecks } from './type-checks.js';

export interface Output {
  /** The text that the positions of the diagnostics refer to. */
  source: string;
  code: string;
  map: SourceMap;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** The other files whose change may change the result. */
  watched: string[];
  /** Whether the result rests on other source files. */
  readsProject: boolean;
  /** Whether it also rests on which files there are, so that no list of files can tell that it still holds. */
  hasSearched: boolean;
}

/** What every bundler plugin does, in terms of paths and texts. */
export class Build {
  readonly project = new DiskProject();
  readonly searches = new Searches(this.project);
  /** Undefined with `check: false`. */
  readonly checks?: TypeChecks;
  /** Tells by its path whether a file may be ours. */
  readonly takes: (path: string) => boolean;
  /** The files in which types have nothing to verify. One that comes from a bundler's cache has not been seen, and may have. */
  private readonly withoutFacts = new Set<string>();

  constructor(options: Options = {}) {
    if (options.check !== undefined && typeof options.check !== 'boolean') throw new TypeError(`enbind: the option check takes true or false, not ${JSON.stringify(options.check)}.`);
    this.takes = pathFilter(options);
    if (options.check !== false) this.checks = new TypeChecks(this.project);
  }

  /** Any file may have changed. */
  forget(): void {
    this.project.forget();
    this.searches.forget();
    this.checks?.forget();
  }

  /** Undefined for a file that is left as it is. */
  compile(text: string, path: string): Output | undefined {
    if (!this.takes(path)) return undefined;
    const source = repairSource(text, path);
    const result = needsCompiling(source, path) ? compileFile(source, path, this.project) : undefined;
    this.withoutFacts[result?.hasFacts ? 'delete' : 'add'](path);
    this.searches.note(path, result?.searches ?? []);
    if (!result) return undefined;
    const { code, map, dependencies, searches } = result;
    const disorder = checkOrder(source, path, result, this.project);
    const diagnostics = disorder ? [disorder] : result.diagnostics;
    return {
      source,
      code,
      map,
      errors: diagnostics.filter(isError),
      warnings: diagnostics.filter((diagnostic) => !isError(diagnostic)),
      watched: [...dependencies, ...this.project.configOf(path).files].map((name) => resolve(name)),
      readsProject: dependencies.length + searches.length > 0,
      hasSearched: searches.length > 0,
    };
  }

  needsTypes(path: string): boolean {
    return this.checks !== undefined && this.takes(path) && !this.withoutFacts.has(path);
  }

  /** The checks that need types, for all the files of a build. */
  check(paths: string[]): Checked {
    const ours = [...new Set(paths)].filter(this.takes);
    return this.checks?.run(ours.filter((path) => this.needsTypes(path)), ours) ?? { findings: [], watched: [] };
  }

  /** The file that an import in one of our files means, where it takes TypeScript's rules to find it. */
  resolve(specifier: string, importer: string): string | undefined {
    return this.takes(importer) ? resolveImport(specifier, importer, this.project.configOf(importer).options) : undefined;
  }
}
