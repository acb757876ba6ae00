import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type TS from 'typescript';
import { ts } from '../typescript.js';

export interface Config {
  /** The folder of the tsconfig; without one, that of package.json, or else that of the file. */
  root: string;
  fileName?: string;
  /** Every file that the options come from. */
  files: string[];
  options: TS.CompilerOptions;
  /** Why the tsconfig cannot be read. */
  error?: string;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** Codes of "no inputs were found" and "unknown compiler option": neither keeps one file from being compiled. */
export const HARMLESS = new Set([18002, 18003, 5023, 5025, 6046]);

/** `read` gets the names of the files that go into the result. */
export function parseConfig(fileName: string, listsFiles: boolean, read = new Set<string>()): TS.ParsedCommandLine {
  const readFile = (name: string): string | undefined => {
    if (!name.includes('/node_modules/') && existsSync(name)) read.add(name);
    return ts.sys.readFile(name);
  };
  const { config, error } = ts.readConfigFile(fileName, readFile);
  const host = { ...ts.sys, readFile, readDirectory: listsFiles ? ts.sys.readDirectory : () => [] };
  const parsed = ts.parseJsonConfigFileContent(config ?? {}, host, dirname(fileName), { allowJs: true }, fileName);
  return { ...parsed, errors: [...(error ? [error] : []), ...parsed.errors] };
}

function placeOf({ file, start }: TS.Diagnostic, fallback: string): string {
  if (!file || start === undefined) return fallback;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return `${file.fileName}:${line + 1}:${character + 1}`;
}

function readConfig(fileName: string): Config {
  const read = new Set<string>();
  const parsed = parseConfig(fileName, false, read);
  // A tsconfig that only lists others, as Vite's starters have, leaves the options to the first of them.
  const [reference] = Array.isArray(parsed.raw?.files) && parsed.raw.files.length === 0 ? (parsed.projectReferences ?? []) : [];
  const { options, errors } = reference ? parseConfig(ts.resolveProjectReferencePath(reference), false, read) : parsed;
  const error = errors.find(({ code }) => !HARMLESS.has(code));
  const reason = error && `${placeOf(error, fileName)}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
  return { root: dirname(fileName), fileName, files: [...read], options, error: reason };
}

/** The configuration of the files in `folder`. The search ends at the nearest package. */
export function findConfig(folder: string): Config {
  for (let current = folder; ; current = dirname(current)) {
    const fileName = CONFIG_NAMES.map((name) => join(current, name)).find((path) => existsSync(path));
    if (fileName) return readConfig(fileName);
    if (existsSync(join(current, 'package.json'))) return { root: current, files: [], options: {} };
    if (dirname(current) === current) return { root: folder, files: [], options: {} };
  }
}
