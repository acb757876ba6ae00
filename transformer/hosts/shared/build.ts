import { resolve } from 'node:path';
import { compileFile, type SourceMap } from '../../compile.js';
import { type Diagnostic, isError } from '../../diagnostics.js';
import { DiskProject } from '../../project/disk.js';
import { repairSource } from '../../project/encoding.js';
import type { Options } from './options.js';
import { resolveImport } from './resolve.js';
import { needsCompiling, pathFilter } from './selection.js';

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
}

/** What every bundler plugin does, in terms of paths and texts. */
export class Build {
  readonly project = new DiskProject();
  /** Tells by its path whether a file may be ours. */
  readonly takes: (path: string) => boolean;

  constructor(options: Options = {}) {
    this.takes = pathFilter(options);
  }

  /** Undefined for a file that is left as it is. */
  compile(text: string, path: string): Output | undefined {
    if (!this.takes(path)) return undefined;
    const source = repairSource(text, path);
    if (!needsCompiling(source, path)) return undefined;
    const { code, map, diagnostics, dependencies } = compileFile(source, path, this.project);
    // Any file may be the one that gets the missing class, or loses the second.
    const isUndecided = diagnostics.some(({ code }) => code.endsWith('-expander'));
    const sources = isUndecided ? this.project.fileNames(path) : dependencies;
    return {
      source,
      code,
      map,
      errors: diagnostics.filter(isError),
      warnings: diagnostics.filter((diagnostic) => !isError(diagnostic)),
      watched: [...sources, ...this.project.configOf(path).files].map((name) => resolve(name)),
      readsProject: sources.length > 0,
    };
  }

  /** The file that an import in one of our files means, where it takes TypeScript's rules to find it. */
  resolve(specifier: string, importer: string): string | undefined {
    return this.takes(importer) ? resolveImport(specifier, importer, this.project.configOf(importer).options) : undefined;
  }
}
