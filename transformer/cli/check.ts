import { relative } from 'node:path';
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { type Diagnostic, fileDiagnostic, formatDiagnostic, isError } from '../diagnostics.js';
import { isStackOverflow, isTooLarge, MAX_DEPTH, MAX_MEGABYTES } from '../limits.js';
import { type Project, programProject } from '../project/project.js';
import { analyse, syntaxError } from '../transform.js';
import { ts } from '../typescript.js';
import { type Unit, unitsOf } from './configs.js';
import { FAILURE, SUCCESS } from './failure.js';

/** Files that stand in the program as empty ones, and why. */
type Refusals = Map<string, Diagnostic>;

/**
 * Project references are not passed on: an import then leads to the other project's source, with its decorators,
 * instead of to declarations that may not have been built.
 */
function createProgram({ fileNames, options: given }: Unit, refusals: Refusals): TS.Program {
  const options = { ...given, jsx: given.jsx ?? ts.JsxEmit.Preserve, noEmit: true, plugins: undefined };
  const host = ts.createCompilerHost(options, true);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  const read = host.getSourceFile;
  host.getSourceFile = (fileName, version) => {
    const refuse = (diagnostic: Diagnostic): TS.SourceFile => {
      refusals.set(fileName, diagnostic);
      return ts.createSourceFile(fileName, '', version, true);
    };
    try {
      const file = read(fileName, version, (message) => {
        throw new Error(`cannot read ${fileName}: ${message}`);
      });
      return file && !file.isDeclarationFile && isTooLarge(file.text) ? refuse(fileDiagnostic(fileName, 'source-too-large', MAX_MEGABYTES)) : file;
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      return refuse(fileDiagnostic(fileName, 'nesting-too-deep', MAX_DEPTH));
    }
  };
  return ts.createProgram(fileNames, options, host);
}

function checkFile(program: TS.Program, project: Project, file: TS.SourceFile): Diagnostic[] {
  const syntaxErrors = program.getSyntacticDiagnostics(file);
  if (syntaxErrors.length > 0) return syntaxErrors.map((error) => syntaxError(file, error));
  const { diagnostics, facts } = analyse(file, project);
  try {
    return [...diagnostics, ...checkTypes(program, file, facts)].sort((a, b) => a.start - b.start);
  } catch (error) {
    // The checker walks every file of the program first, so the cause may be another one.
    if (!isStackOverflow(error)) throw error;
    return [...diagnostics, fileDiagnostic(file.fileName, 'nesting-too-deep', MAX_DEPTH)];
  }
}

function count(number: number, noun: string): string {
  return `${number || 'no'} ${noun}${number === 1 ? '' : 's'}`;
}

/** `enbind check`. TypeScript's own type errors are left to the user's `tsc`, whose version may differ from ours. */
export function checkCommand(path: string | undefined): number {
  const units = unitsOf(path);
  const listed = new Set(units.flatMap((unit) => unit.fileNames));
  const checked = new Set<string>();
  const all: Diagnostic[] = [];
  const report = (diagnostics: Diagnostic[], source?: string): void => {
    for (const diagnostic of diagnostics) {
      all.push(diagnostic);
      const text = formatDiagnostic({ ...diagnostic, file: relative('.', diagnostic.file) }, source ?? ts.sys.readFile(diagnostic.file));
      process.stdout.write(`${text.trimEnd()}\n\n`);
    }
  };

  for (const unit of units) {
    report(unit.diagnostics);
    if (unit.fileNames.length === 0) continue;
    const refusals: Refusals = new Map();
    const program = createProgram(unit, refusals);
    const project = programProject(program);
    const own = new Set(unit.fileNames);
    for (const file of program.getSourceFiles()) {
      const { fileName } = file;
      // A file is checked once, with the options of the tsconfig that lists it.
      const isOurs = own.has(fileName) || !(listed.has(fileName) || program.isSourceFileFromExternalLibrary(file));
      if (!isOurs || checked.has(fileName) || file.isDeclarationFile || fileName.endsWith('.json')) continue;
      checked.add(fileName);
      if (refusals.has(fileName)) report([refusals.get(fileName)!]);
      else report(checkFile(program, project, file), file.text);
    }
  }

  if (checked.size === 0 && all.length === 0) throw new Error('there are no source files to check. Run it in the folder of a project, or name its tsconfig with -p.');
  const errors = all.filter(isError).length;
  const warnings = all.length - errors;
  process.stdout.write(`Checked ${count(checked.size, 'file')}: ${count(errors, 'error')}${warnings ? `, ${count(warnings, 'warning')}` : ''}.\n`);
  return errors > 0 ? FAILURE : SUCCESS;
}
