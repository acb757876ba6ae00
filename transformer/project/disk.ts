import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type TS from 'typescript';
import { isStackOverflow, MAX_MEGABYTES } from '../limits.js';
import { ts } from '../typescript.js';
import { DECLARATION_FILE, isRelative, Modules } from './modules.js';
import type { Project, Reach } from './project.js';
import { remember } from './remember.js';
import { type Config, Configs, foldersUp } from './tsconfig.js';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

const NAMES_US = /["'](enbind|@nyaf\/\w+)(\/internal)?["']/;

interface Source {
  stamp: string;
  /** Undefined for a file that is gone or too large. */
  text?: string;
  file?: TS.SourceFile;
  /** The specifiers of its imports. */
  imports?: string[];
}

/** Differs after any write to the file. */
export function stampOf(fileName: string): string {
  const { size = Infinity, ctimeMs, ino } = statSync(fileName, { throwIfNoEntry: false }) ?? {};
  return `${size} ${ctimeMs} ${ino}`;
}

export function isInPackage(fileName: string): boolean {
  return /[\\/]node_modules[\\/]/.test(fileName);
}

/**
 * The project of a host that sees one file at a time. It remembers what it has read, so a host makes one for each
 * build, or calls `forget` when a file may have changed.
 */
export class DiskProject implements Project {
  assets?: Project['assets'];
  private configs = new Configs();
  private readonly modules = new Map<TS.CompilerOptions | undefined, Modules>();
  private readonly listings = new Map<string, string[]>();
  private readonly mentions = new Map<string, TS.SourceFile[]>();
  private readonly compiledByUs = new Map<string, boolean>();
  private readonly current = new Map<string, Source>();
  /** Outlives `forget`, so that only the files that have changed are read and parsed again. */
  private readonly known = new Map<string, Source>();

  forget(): void {
    this.configs = new Configs();
    for (const cache of [this.modules, this.listings, this.mentions, this.compiledByUs, this.current]) cache.clear();
  }

  configOf(fileName: string): Config {
    return this.configs.of(fileName);
  }

  /** The files that the tsconfig of `from` lists. */
  listedWith(from: string): string[] {
    const { fileName } = this.configOf(from);
    return fileName === undefined ? [] : this.configs.fileNames(fileName);
  }

  /** The files of the project that `from` belongs to, declarations among them. */
  fileNames(from: string, reach: Reach = 'near'): string[] {
    const { root, fileName } = this.configOf(from);
    return remember(this.listings, `${reach} ${root} ${fileName}`, () => {
      if (reach === 'far') return this.withImports([...this.fileNames(from), ...(fileName ? this.configs.withReferences(fileName) : []).flatMap((name) => this.configs.fileNames(name))]);
      // A file may belong to the project by an import alone, and one that the tsconfig lists may lie outside its folder.
      const inFolder = ts.sys.readDirectory(root, EXTENSIONS, ['**/node_modules'], ['**/*']);
      return [...new Set([...inFolder, ...this.listedWith(from)])];
    });
  }

  filesMentioning(word: string, from: string, reach: Reach = 'near'): TS.SourceFile[] {
    const { root, fileName } = this.configOf(from);
    return remember(this.mentions, `${word} ${reach} ${root} ${fileName}`, () =>
      this.fileNames(from, reach).flatMap((name) => (!DECLARATION_FILE.test(name) && this.sourceOf(name).text?.includes(word) && this.parse(name)) || []),
    );
  }

  /** `preferred` are the options of a program, whose tsconfig need not be the one that the disk suggests. */
  locate(specifier: string, from: string, preferred?: TS.CompilerOptions): TS.ResolvedModuleFull | undefined {
    return this.withModules(from, preferred, (modules) => modules.types(specifier, resolve(from)));
  }

  resolve(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined {
    return this.parse(this.locate(specifier, from.fileName)?.resolvedFileName);
  }

  hasCode(specifier: string, from: TS.SourceFile, preferred?: TS.CompilerOptions): boolean {
    return this.codeOf(specifier, from.fileName, preferred) !== undefined;
  }

  resolveCode(specifier: string, from: TS.SourceFile, preferred?: TS.CompilerOptions): TS.SourceFile | undefined {
    return this.parse(this.codeOf(specifier, from.fileName, preferred));
  }

  usesEnbind(specifier: string, from: TS.SourceFile, preferred?: TS.CompilerOptions): boolean {
    const types = this.locate(specifier, from.fileName, preferred)?.resolvedFileName;
    if (types === undefined) return false;
    return remember(this.compiledByUs, types, () => {
      const namesUs = (fileName: string): boolean => NAMES_US.test(this.sourceOf(fileName).text ?? '');
      const manifest = this.manifestOf(types);
      if (manifest !== undefined && manifest !== this.manifestOf(from.fileName) && namesUs(manifest)) return true;
      // A package need not declare what it imports.
      const code = new Set([this.codeOf(specifier, from.fileName, preferred) ?? []].flat());
      for (const name of code) {
        if (namesUs(name)) return true;
        for (const inner of this.importsOf(name).filter(isRelative)) code.add(this.codeOf(inner, name) ?? name);
      }
      return false;
    });
  }

  isSameProject(one: TS.SourceFile, other: TS.SourceFile): boolean {
    const [first, second] = [one, other].map(({ fileName }) => `${this.manifestOf(fileName)} ${this.configOf(fileName).fileName}`);
    return first === second;
  }

  isBuiltApart(): boolean {
    return false;
  }

  parse(fileName: string | undefined): TS.SourceFile | undefined {
    if (fileName === undefined || fileName.endsWith('.json')) return undefined;
    const source = this.sourceOf(fileName);
    if (source.text === undefined) return undefined;
    try {
      return (source.file ??= ts.createSourceFile(fileName, source.text, { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }, true));
    } catch (error) {
      // That file gets its own error when it is compiled.
      if (!isStackOverflow(error)) throw error;
      return undefined;
    }
  }

  private withModules<Found>(from: string, preferred: TS.CompilerOptions | undefined, find: (modules: Modules) => Found | undefined): Found | undefined {
    const under = (options: TS.CompilerOptions | undefined): Found | undefined => find(remember(this.modules, options, () => new Modules(options ?? {})));
    const config = isInPackage(from) ? undefined : this.configOf(from);
    return (preferred && under(preferred)) ?? under(config?.fileName === undefined ? undefined : config.options);
  }

  private codeOf(specifier: string, from: string, preferred?: TS.CompilerOptions): string | undefined {
    return this.withModules(from, preferred, (modules) => modules.code(specifier, resolve(from)));
  }

  /** The package.json that names the package of a file. Others may only set the module type of a folder. */
  private manifestOf(fileName: string): string | undefined {
    const all = foldersUp(dirname(resolve(fileName))).map((folder) => join(folder, 'package.json')).filter((name) => this.sourceOf(name).text !== undefined);
    return all.find((name) => /"(name|private|dependencies)"/.test(this.sourceOf(name).text!)) ?? all[0];
  }

  private importsOf(fileName: string): string[] {
    const source = this.sourceOf(fileName);
    return (source.imports ??= ts.preProcessFile(source.text ?? '', true, true).importedFiles.map((file) => file.fileName));
  }

  /** `fileNames`, and the sources outside node_modules that they import, directly or not. */
  private withImports(fileNames: string[]): string[] {
    const isSource = (name: string | undefined): name is string => name !== undefined && !DECLARATION_FILE.test(name) && !isInPackage(name) && !name.endsWith('.json');
    const all = new Set(fileNames.filter(isSource));
    for (const name of all) for (const found of this.importsOf(name).map((specifier) => this.locate(specifier, name)?.resolvedFileName).filter(isSource)) all.add(found);
    return [...all];
  }

  private sourceOf(fileName: string): Source {
    return remember(this.current, fileName, () => {
      const stamp = stampOf(fileName);
      if (this.known.get(fileName)?.stamp !== stamp) this.known.set(fileName, { stamp, text: parseFloat(stamp) <= MAX_MEGABYTES * 1024 * 1024 ? ts.sys.readFile(fileName) : undefined });
      return this.known.get(fileName)!;
    });
  }
}
