// The programs that the checks run on, for `enbind check` and the plugins.
import { fileURLToPath } from 'node:url';
import type TS from 'typescript';
import { type Diagnostic, fileDiagnostic } from '../diagnostics.js';
import { isStackOverflow, isTooLarge, MAX_DEPTH, MAX_MEGABYTES } from '../limits.js';
import { type DiskProject, isInPackage, stampOf } from '../project/disk.js';
import { lenient } from '../project/modules.js';
import { isOurModule } from '../syntax/imports.js';
import { ts } from '../typescript.js';

interface Parsed {
  /** Differs when the text, or the way to parse it, does. */
  stamp: string;
  file?: TS.SourceFile;
  /** Why the file stands in the program as an empty one. */
  refusal?: Diagnostic;
}

/** The options that decide what a parsed and bound file is like. */
const SHAPING = ['target', 'jsx', 'jsxImportSource', 'moduleDetection', 'strict', 'alwaysStrict'];

/** TypeScript's own declarations take most of a small check's time, and are the same for every project. */
const libraries = new Map<string, Parsed>();

const OWN_TYPES = fileURLToPath(new URL('../../types/runtime/index.d.ts', import.meta.url)).replaceAll('\\', '/');

/** Makes programs, and parses only the files that have changed since the last one. */
export class Programs {
  private readonly parsed = new Map<string, Parsed>();
  private imports = new Map<string, string[]>();
  /** Texts that stand in for the files of their names. */
  readonly unsaved = new Map<string, string>();

  constructor(private readonly disk: DiskProject) {}

  /**
   * Each import is resolved by the tsconfig of its own file, and without project references: it then leads to the
   * other project's source, with its decorators, instead of to declarations that may not have been built.
   * `preferred` are options to try first.
   */
  create(rootNames: string[], given: TS.CompilerOptions, preferred?: TS.CompilerOptions): TS.Program {
    const options = { ...lenient(given), jsx: given.jsx ?? ts.JsxEmit.Preserve, noEmit: true, plugins: undefined, maxNodeModuleJsDepth: 0 };
    const host = ts.createCompilerHost(options, true);
    const shape = SHAPING.map((name) => given[name]).join();
    this.imports = new Map();
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.getSourceFile = (fileName, how) => this.parse(fileName, how, shape).file;
    host.resolveModuleNameLiterals = (literals, from) => {
      const found = literals.map(({ text }) => this.resolve(text, from, preferred));
      this.imports.set(from, found.flatMap((module) => module?.resolvedFileName ?? []));
      return found.map((resolvedModule) => ({ resolvedModule }));
    };
    return ts.createProgram(rootNames, options, host);
  }

  refusalOf(fileName: string): Diagnostic | undefined {
    return this.parsed.get(fileName)?.refusal;
  }

  /** `fileNames`, and the files outside node_modules that they import in the last program, directly or not. */
  withImports(fileNames: string[]): string[] {
    const all = new Set(fileNames);
    const ownFolder = OWN_TYPES.replace(/index\.d\.ts$/, '');
    for (const name of all) for (const other of this.imports.get(name) ?? []) if (!isInPackage(other) && !other.startsWith(ownFolder)) all.add(other);
    return [...all];
  }

  hasChanged(fileName: string): boolean {
    return !this.parsed.get(fileName)?.stamp.endsWith(`\n${this.versionOf(fileName)}`);
  }

  private versionOf(fileName: string): string {
    return this.unsaved.get(fileName) ?? stampOf(fileName);
  }

  /** nyaf's packages compile as enbind, and a bundler may find enbind where TypeScript does not. */
  private resolve(specifier: string, from: string, preferred?: TS.CompilerOptions): TS.ResolvedModuleFull | undefined {
    const found = this.disk.locate(specifier, from, preferred);
    if (!isOurModule(specifier) || (found && (specifier === 'enbind' || !found.isExternalLibraryImport))) return found;
    return this.disk.locate('enbind', from, preferred) ?? { resolvedFileName: OWN_TYPES, extension: ts.Extension.Dts, isExternalLibraryImport: true };
  }

  private parse(fileName: string, how: TS.ScriptTarget | TS.CreateSourceFileOptions, shape: string): Parsed {
    const isLibrary = /\/lib\/lib\.[\w.]*d\.ts$/.test(fileName);
    const cache = isLibrary ? libraries : this.parsed;
    const stamp = `${isLibrary ? '' : shape}\n${this.versionOf(fileName)}`;
    if (cache.get(fileName)?.stamp === stamp) return cache.get(fileName)!;
    const refuse = (refusal: Diagnostic): Parsed => ({ stamp, refusal, file: ts.createSourceFile(fileName, '', how, true) });
    const text = this.unsaved.get(fileName) ?? ts.sys.readFile(fileName);
    let parsed: Parsed;
    try {
      if (text === undefined) parsed = { stamp };
      else if (!/\.d\.[cm]?ts$/.test(fileName) && isTooLarge(text)) parsed = refuse(fileDiagnostic(fileName, 'source-too-large', MAX_MEGABYTES));
      // The binder gives the nodes of a library their parents soon enough.
      else parsed = { stamp, file: ts.createSourceFile(fileName, text, how, !isLibrary) };
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      parsed = refuse(fileDiagnostic(fileName, 'nesting-too-deep', MAX_DEPTH));
    }
    cache.set(fileName, parsed);
    return parsed;
  }
}
