// Which tsconfig a file belongs to.
import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type TS from 'typescript';
import { ts } from '../typescript.js';
import { remember } from './remember.js';

export interface Config {
  /** The folder of the nearest tsconfig; without one, that of package.json, or else that of the file. */
  root: string;
  /** The tsconfig that the options come from. */
  fileName?: string;
  /** Whether that tsconfig lists the file. */
  isListed: boolean;
  /** Every file that the options, or their choice, come from. */
  files: string[];
  options: TS.CompilerOptions;
  /** Why the tsconfig cannot be read. */
  error?: string;
}

interface Parsed extends Pick<Config, 'files' | 'options' | 'error'> {
  fileName: string;
  references: string[];
  /** Whether it only lists other tsconfigs, as Vite's starters do. */
  isSolution: boolean;
  lists(fileName: string): boolean;
  fileNames(): string[];
}

type Search = Parameters<TS.ParseConfigHost['readDirectory']>;

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** Codes of "no inputs were found" and "unknown compiler option": neither keeps one file from being compiled. */
export const HARMLESS = new Set([18002, 18003, 5023, 5025, 6046]);

/** A path as TypeScript spells it. */
export function normalPath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

/** Runs TypeScript's own search, which is not in its public types, on a disk that has only the folders above `fileName`. */
function finds([root, extensions, excludes, includes, depth]: Search, fileName: string): boolean {
  const { matchFiles } = ts as unknown as { matchFiles(...args: unknown[]): string[] };
  const entriesOf = (folder: string): { files: string[]; directories: string[] } => {
    const prefix = folder.replace(/\/?$/, '/');
    const steps = fileName.startsWith(prefix) ? fileName.slice(prefix.length).split('/') : [];
    return steps.length === 1 ? { files: steps, directories: [] } : { files: [], directories: steps.slice(0, 1) };
  };
  return matchFiles(root, extensions, excludes, includes, ts.sys.useCaseSensitiveFileNames, root, depth, entriesOf, (path: string) => path).length > 0;
}

function placeOf({ file, start }: TS.Diagnostic, fallback: string): string {
  if (!file || start === undefined) return fallback;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${file.fileName}:${line + 1}:${character + 1}`;
}

/** Reads a tsconfig, but not yet the folders that it includes. */
function parse(fileName: string): Parsed {
  const read = new Set<string>();
  const readFile = (name: string): string | undefined => {
    if (!name.includes('/node_modules/') && existsSync(name)) read.add(name);
    return ts.sys.readFile(name);
  };
  let search: Search | undefined;
  const readDirectory = (...args: Search): string[] => {
    search = args;
    return [];
  };
  const { config, error: unreadable } = ts.readConfigFile(fileName, readFile);
  const parsed = ts.parseJsonConfigFileContent(config ?? {}, { ...ts.sys, readFile, readDirectory }, dirname(fileName), { allowJs: true }, fileName);
  const error = unreadable ?? parsed.errors.find(({ code }) => !HARMLESS.has(code));
  let all: string[] | undefined;
  return {
    fileName,
    files: [...read],
    options: parsed.options,
    error: error && `${placeOf(error, fileName)}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    references: (parsed.projectReferences ?? []).map((reference) => resolve(ts.resolveProjectReferencePath(reference))),
    isSolution: !search && parsed.fileNames.length === 0,
    lists: (name) => parsed.fileNames.includes(name) || (search !== undefined && finds(search, name)),
    fileNames: () => (all ??= [...parsed.fileNames, ...(search ? ts.sys.readDirectory(...search) : []).filter((name) => !name.endsWith('.json'))]),
  };
}

function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** `folder`, and each one above it. */
export function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

/** The tsconfig that is nearest to `folder`. The search ends at the nearest package. */
export function findConfig(folder: string): Pick<Config, 'root' | 'fileName'> {
  for (const root of foldersUp(folder)) {
    const fileName = configIn(root);
    if (fileName || existsSync(join(root, 'package.json'))) return { root, fileName };
  }
  return { root: folder };
}

/** The tsconfigs on the disk, each read once. */
export class Configs {
  private readonly parsed = new Map<string, Parsed>();
  private readonly byFile = new Map<string, Config>();

  /** As in an editor: the nearest tsconfig that lists the file, itself or through a reference; else the nearest. */
  of(fileName: string): Config {
    return remember(this.byFile, fileName, () => this.choose(normalPath(fileName)));
  }

  /** The files that a tsconfig lists. */
  fileNames(configName: string): string[] {
    return this.read(configName).fileNames();
  }

  /** A tsconfig and those that it references, directly or not. */
  withReferences(configName: string): string[] {
    const all = new Set([configName]);
    for (const name of all) for (const reference of this.read(name).references) all.add(reference);
    return [...all];
  }

  private read(fileName: string): Parsed {
    return remember(this.parsed, fileName, () => parse(fileName));
  }

  private ownerBelow(configName: string, fileName: string): Parsed | undefined {
    const own = this.read(configName);
    return own.lists(fileName) ? own : this.withReferences(configName).map((name) => this.read(name)).find((other) => !other.error && other.lists(fileName));
  }

  private choose(fileName: string): Config {
    const { root, fileName: nearestName } = findConfig(dirname(resolve(fileName)));
    if (nearestName === undefined) {
      // A package of a workspace may leave its tsconfig to the root.
      const aboveName = foldersUp(root).map(configIn).find(Boolean);
      const above = aboveName === undefined ? undefined : this.ownerBelow(aboveName, fileName);
      return above && !above.error ? { root, fileName: above.fileName, isListed: true, files: above.files, options: above.options } : { root, isListed: false, files: [], options: {} };
    }
    const nearest = this.read(nearestName);
    const owner = this.ownerBelow(nearestName, fileName);
    const chosen = owner ?? (nearest.isSolution && nearest.references.length > 0 ? this.read(nearest.references[0]) : nearest);
    const files = [...new Set([...nearest.files, ...chosen.files])];
    return { root, fileName: chosen.fileName, isListed: owner !== undefined, files, options: chosen.options, error: chosen.error };
  }
}
