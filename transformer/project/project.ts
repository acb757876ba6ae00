import type TS from 'typescript';
import type { Assets } from '../styles/assets.js';
import { DiskProject } from './disk.js';
import { remember } from './remember.js';

/** `near` is the project itself. `far` adds the projects that it references, and the sources that it imports. */
export type Reach = 'near' | 'far';

/** A look for an expander in other files, or for a module that is missing. */
export type Search = { kind: 'expander'; name: string } | { kind: 'module'; specifier: string; from: string };

/** The other files of the user's project, for what one file cannot tell: expanders, constants and nested models. */
export interface Project {
  /** How the host gives an address to a file that CSS names. */
  assets?: Assets;
  /** The source files around `from` whose text has `word`. */
  filesMentioning(word: string, from: string, reach?: Reach): TS.SourceFile[];
  /** The file that an import means to TypeScript. It may be a declaration file, and in a package. */
  resolve(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined;
  /** Whether an import finds code, and not only declarations. */
  hasCode(specifier: string, from: TS.SourceFile): boolean;
  /** That code. */
  resolveCode(specifier: string, from: TS.SourceFile): TS.SourceFile | undefined;
  /** Whether the code that an import finds may have been compiled by enbind. */
  usesEnbind(specifier: string, from: TS.SourceFile): boolean;
  /** Whether an import that resolves in one file resolves in the other too. */
  isSameProject(one: TS.SourceFile, other: TS.SourceFile): boolean;
  /** Whether `file` can change without this host compiling anything again, as a referenced project can under tsc. */
  isBuiltApart(file: TS.SourceFile): boolean;
}

/**
 * The project of a host that has a program: tsc, ts-loader, the editor and the checks. The program's own files come
 * first, as they may differ from the disk. All else is read as a bundler plugin reads it, so that every host sees the same.
 */
export function programProject(program: TS.Program, disk = new DiskProject()): Project {
  const mentions = new Map<string, TS.SourceFile[]>();
  const options = program.getCompilerOptions();
  // For the source of a referenced project, a program gives the declarations that were built from it.
  const own = (fileName: string): TS.SourceFile | undefined => [program.getSourceFile(fileName)].find((file) => file?.fileName === fileName);
  return {
    filesMentioning(word, from, reach) {
      if (reach === 'far') return disk.filesMentioning(word, from, reach).map((file) => own(file.fileName) ?? file);
      return remember(mentions, word, () => program.getSourceFiles().filter((file) => !file.isDeclarationFile && file.text.includes(word)));
    },
    resolve(specifier, from) {
      const fileName = disk.locate(specifier, from.fileName, options)?.resolvedFileName;
      const file = fileName === undefined ? undefined : own(fileName);
      // A file has no parents before the checker has seen it.
      return file?.endOfFileToken.parent && !fileName!.endsWith('.json') ? file : disk.parse(fileName);
    },
    hasCode: (specifier, from) => disk.hasCode(specifier, from, options),
    resolveCode: (specifier, from) => disk.resolveCode(specifier, from, options),
    usesEnbind: (specifier, from) => disk.usesEnbind(specifier, from, options),
    isSameProject: (one, other) => disk.isSameProject(one, other),
    isBuiltApart: (file) => options.noEmit !== true && program.getProjectReferences() !== undefined && own(file.fileName) === undefined,
  };
}
