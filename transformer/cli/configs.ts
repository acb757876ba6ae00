// Which files `enbind check` looks at, and with which options.
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type TS from 'typescript';
import { createDiagnostic, type Diagnostic, fileDiagnostic } from '../diagnostics.js';
import { findConfig, HARMLESS } from '../project/tsconfig.js';
import { ts } from '../typescript.js';

export interface Unit {
  fileNames: string[];
  options: TS.CompilerOptions;
  /** Why its tsconfig cannot be used. */
  diagnostics: Diagnostic[];
}

function configError(fileName: string, { file, start = 0, length = 0, messageText }: TS.Diagnostic): Diagnostic {
  const text = ts.flattenDiagnosticMessageText(messageText, ' ');
  return file ? createDiagnostic(file, { start, length }, 'invalid-tsconfig', text) : fileDiagnostic(fileName, 'invalid-tsconfig', text);
}

/** The unit of a tsconfig, after those of its references. */
function unitsOfConfig(fileName: string, seen: Set<string>): Unit[] {
  if (seen.has(fileName)) return [];
  seen.add(fileName);
  const errors: TS.Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(fileName, undefined, { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error) });
  if (parsed) errors.push(...ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !HARMLESS.has(code)));
  if (!parsed || errors.length > 0) return [{ fileNames: [], options: {}, diagnostics: errors.map((error) => configError(fileName, error)) }];

  const references = (parsed.projectReferences ?? []).flatMap((reference) => unitsOfConfig(resolve(ts.resolveProjectReferencePath(reference)), seen));
  const missing = parsed.fileNames.filter((name) => !ts.sys.fileExists(name));
  const diagnostics = missing.map((name) => fileDiagnostic(fileName, 'invalid-tsconfig', `it lists ${name}, which does not exist.`));
  return [...references, { fileNames: parsed.fileNames, options: parsed.options, diagnostics }];
}

/** The bundler plugins need no tsconfig, so a project may have none. */
function unitOfFolder(folder: string): Unit {
  const compilerOptions = { allowJs: true, strict: true, target: 'es2022', module: 'preserve', jsx: 'react-jsx', jsxImportSource: 'enbind' };
  const { fileNames, options } = ts.parseJsonConfigFileContent({ compilerOptions, exclude: ['**/node_modules', 'dist'] }, ts.sys, folder);
  return { fileNames, options, diagnostics: [] };
}

function namedConfig(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const found = (isFolder ? ['tsconfig.json', 'jsconfig.json'].map((name) => join(path, name)) : [path]).find((name) => ts.sys.fileExists(name));
  if (found === undefined) throw new Error(isFolder ? `${path} has no tsconfig.json.` : `cannot read ${path}: there is no such file.`);
  return found;
}

/** The units of the project at `path`, or else around the current folder. */
export function unitsOf(path: string | undefined): Unit[] {
  const { fileName, root } = path === undefined ? findConfig(process.cwd()) : { fileName: namedConfig(path), root: path };
  return fileName === undefined ? [unitOfFolder(root)] : unitsOfConfig(resolve(fileName), new Set());
}
