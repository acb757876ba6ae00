import { relative } from 'node:path';
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { Programs } from '../check/program.js';
import { type Diagnostic, fileDiagnostic, formatDiagnostic, isError } from '../diagnostics.js';
import { isStackOverflow, MAX_DEPTH } from '../limits.js';
import { DiskProject } from '../project/disk.js';
import { type Project, programProject } from '../project/project.js';
import { analyse, syntaxError } from '../transform.js';
import { ts } from '../typescript.js';
import { unitsOf } from './configs.js';
import { FAILURE, SUCCESS } from './failure.js';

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
  const disk = new DiskProject();
  const programs = new Programs(disk);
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
    const program = programs.create(unit.fileNames, unit.options, unit.options);
    const project = programProject(program, disk);
    const own = new Set(unit.fileNames);
    for (const file of program.getSourceFiles()) {
      const { fileName } = file;
      // A file is checked once, with the options of the tsconfig that lists it.
      const isUnwanted = listed.has(fileName) || program.isSourceFileFromExternalLibrary(file) || (/\.[cm]?jsx?$/.test(fileName) && !unit.options.allowJs);
      const isOurs = own.has(fileName) || !isUnwanted;
      if (!isOurs || checked.has(fileName) || file.isDeclarationFile || fileName.endsWith('.json')) continue;
      checked.add(fileName);
      const refusal = programs.refusalOf(fileName);
      if (refusal) report([refusal]);
      else report(checkFile(program, project, file), file.text);
    }
  }

  if (checked.size === 0 && all.length === 0) throw new Error('there are no source files to check. Run it in the folder of a project, or name its tsconfig with -p.');
  const errors = all.filter(isError).length;
  const warnings = all.length - errors;
  process.stdout.write(`Checked ${count(checked.size, 'file')}: ${count(errors, 'error')}${warnings ? `, ${count(warnings, 'warning')}` : ''}.\n`);
  return errors > 0 ? FAILURE : SUCCESS;
}
