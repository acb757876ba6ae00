import type TS from 'typescript';
import type { Assets } from '../styles/assets.js';
import { ts } from '../typescript.js';

/** The other files of the user's project, for what one file cannot tell: expanders, constants and nested models. */
export interface Project {
  /** How the host gives an address to a file that CSS names. */
  assets?: Assets;
  /** The source files around `from` whose text has `word`. */
  filesMentioning(word: string, from: string): TS.SourceFile[];
  /** The source file that an import means; undefined for a package or a declaration file. */
  resolve(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined;
}

export function resolveFileName(specifier: string, from: string, options: TS.CompilerOptions): string | undefined {
  // Bundler resolution accepts every spelling that any other mode accepts.
  const lenient = { ...options, allowJs: true, module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const found = ts.resolveModuleName(specifier, from, lenient, ts.sys).resolvedModule;
  return found && !found.isExternalLibraryImport && !/\.d\.[cm]?ts$|\.json$/.test(found.resolvedFileName) ? found.resolvedFileName : undefined;
}

/** The project of a host that has a program: tsc, ts-loader and `enbind check`. */
export function programProject(program: TS.Program): Project {
  const mentions = new Map<string, TS.SourceFile[]>();
  return {
    filesMentioning(word) {
      let files = mentions.get(word);
      if (!files) mentions.set(word, (files = program.getSourceFiles().filter((file) => !file.isDeclarationFile && file.text.includes(word))));
      return files;
    },
    resolve(specifier, from) {
      const fileName = resolveFileName(specifier, from.fileName, program.getCompilerOptions());
      return fileName === undefined ? undefined : program.getSourceFile(fileName);
    },
  };
}
