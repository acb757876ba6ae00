import { createRequire } from 'node:module';
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { type Diagnostic, fileDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';
import { programProject } from '../project/project.js';
import { analyse, type Analysis, emit } from '../transform.js';
import { ts, withTypeScript } from '../typescript.js';
import { emitAgainNextTime } from './shared/incremental.js';
import { printWarnings, sourceError } from './shared/report.js';

/** What ts-patch passes to a plugin. */
export interface Extras {
  ts: typeof TS;
  diagnostics: readonly TS.Diagnostic[];
  addDiagnostic(diagnostic: TS.Diagnostic): unknown;
  removeDiagnostic(index: number): void;
}

/** tsc prints a number where we have a name. This one is outside its own ranges. */
const ERROR_NUMBER = 900_000;

/** Files that have come out of this transformer. A patched TypeScript under ts-loader runs it twice. */
const emitted = new WeakSet<TS.SourceFile>();

/** The loaded copy of TypeScript that is emitting. A loader does not say, and it need not be the one that we depend on. */
function instanceOf({ factory }: TS.TransformationContext): typeof TS | undefined {
  if (ts.factory === factory) return ts;
  const compilers = Object.entries(createRequire(import.meta.url).cache).filter(([path]) => /typescript\.js$/.test(path));
  return compilers.map(([, module]) => module?.exports as typeof TS | undefined).find((instance) => instance?.factory === factory);
}

/** False for the empty program of `transpileOnly`, and for the first program of a loader that has since made others. */
function isEmitting(program: TS.Program, context: TS.TransformationContext): boolean {
  const { getEmitHost } = context as { getEmitHost?(): Pick<TS.Program, 'getSourceFiles'> | undefined };
  return getEmitHost?.()?.getSourceFiles() === program.getSourceFiles();
}

function refusal(diagnostic: Diagnostic): Analysis {
  return { diagnostics: [diagnostic], facts: [], dependencies: [] };
}

function analyseIn(file: TS.SourceFile, program: TS.Program | undefined, disk: DiskProject): Analysis {
  if (!/^(5\.9|6\.\d+)$/.test(ts.versionMajorMinor)) return refusal(fileDiagnostic(file.fileName, 'unsupported-typescript', ts.version));
  const analysis = analyse(file, program ? programProject(program) : disk);
  if (analysis.plan && file.languageVersion < ts.ScriptTarget.ES2015) return refusal(fileDiagnostic(file.fileName, 'unsupported-target'));
  if (program) analysis.diagnostics.push(...checkTypes(program, file, analysis.facts));
  return analysis;
}

function toTypeScript({ code, message, start, length }: Diagnostic, file: TS.SourceFile): TS.Diagnostic {
  // Without a place, tsc prints a fault of the setup once rather than for each file.
  const place = /^unsupported-(typescript|target)$/.test(code) ? { file: undefined, start: undefined, length: undefined } : { file, start, length };
  return { ...place, category: ts.DiagnosticCategory.Error, code: ERROR_NUMBER, source: 'enbind', messageText: `${message} [${code}]` };
}

/** ts-patch adds all diagnostics so far to the result of each file, and tsc's builder would keep them for that file. */
function removeEarlierDiagnostics({ diagnostics, removeDiagnostic }: Extras): void {
  for (let index = diagnostics.length - 1; index >= 0; index--) if (diagnostics[index].source === 'enbind') removeDiagnostic(index);
}

/**
 * The transformer for tsc through ts-patch, and for ts-loader's `getCustomTransformers`. Under ts-loader, pass its
 * `getProgram`, so that types are also checked after a rebuild. Without `extras`, errors are thrown.
 */
export default function enbind(
  program: TS.Program | (() => TS.Program | undefined),
  _config?: unknown,
  extras?: Extras,
): TS.TransformerFactory<TS.SourceFile> {
  const disk = new DiskProject();
  if (extras?.diagnostics) removeEarlierDiagnostics(extras);

  const transform = (file: TS.SourceFile, context: TS.TransformationContext): TS.SourceFile => {
    const given = typeof program === 'function' ? program() : program;
    const full = given && isEmitting(given, context) ? given : undefined;
    disk.forget();
    const analysis = analyseIn(file, full, disk);
    const errors = analysis.diagnostics.filter(isError);
    // tsc fails on any diagnostic, whatever its category.
    printWarnings(analysis.diagnostics.filter((diagnostic) => !isError(diagnostic)), file.text);
    if (extras?.addDiagnostic) {
      for (const error of errors) extras.addDiagnostic(toTypeScript(error, file));
      if (full && errors.length + analysis.dependencies.length > 0) emitAgainNextTime(full, file);
    } else if (errors.length > 0) {
      throw sourceError(errors, file.text);
    }
    const result = emit(file, analysis, context);
    if (result !== file) emitted.add(result);
    return result;
  };
  return (context) => (file) => (emitted.has(file) ? file : withTypeScript(extras?.ts ?? instanceOf(context), () => transform(file, context)));
}
