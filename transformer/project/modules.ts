// From an import to a file, by TypeScript's own resolution.
import type TS from 'typescript';
import { ts } from '../typescript.js';

export const DECLARATION_FILE = /\.d(\.\w+)?\.[cm]?ts$/;

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Bundler resolution accepts every spelling that any other mode accepts. */
export function lenient(options: TS.CompilerOptions): TS.CompilerOptions {
  return { ...options, allowJs: true, module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler };
}

/** Resolves the imports of the files that have one set of options, and remembers what it has seen of the disk. */
export class Modules {
  private readonly options: TS.CompilerOptions;
  private readonly cache: TS.ModuleResolutionCache;

  constructor(options: TS.CompilerOptions) {
    this.options = lenient(options);
    this.cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, this.options);
  }

  /** The file that gives an import its types. */
  types(specifier: string, from: string): TS.ResolvedModuleFull | undefined {
    const under = (mode: TS.ResolutionMode): TS.ResolvedModuleFull | undefined => ts.resolveModuleName(specifier, from, this.options, ts.sys, this.cache, undefined, mode).resolvedModule;
    return under(ts.ModuleKind.ESNext) ?? under(ts.ModuleKind.CommonJS);
  }

  /** The file that gives an import its code. */
  code(specifier: string, from: string): string | undefined {
    const host = { ...ts.sys, fileExists: (name: string) => !DECLARATION_FILE.test(name) && ts.sys.fileExists(name) };
    const under = (mode: TS.ResolutionMode): string | undefined => ts.resolveModuleName(specifier, from, this.options, host, undefined, undefined, mode).resolvedModule?.resolvedFileName;
    return under(ts.ModuleKind.ESNext) ?? under(ts.ModuleKind.CommonJS);
  }
}
