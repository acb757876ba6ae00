import { createRequire } from 'node:module';
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { fileDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';
import { programProject } from '../project/project.js';
import { wakeOnChange } from '../styles/watch.js';
import { analyse, type Analysis, emit, failed } from '../transform.js';
import { isSupported, ts, withTypeScript } from '../typescript.js';
import { emitAgainNextTime } from './shared/incremental.js';
import { type Extras, loaderReporter, patchReporter } from './shared/tsc-report.js';

export type { Extras } from './shared/tsc-report.js';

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

function analyseIn(file: TS.SourceFile, program: TS.Program | undefined, disk: DiskProject, check: boolean): Analysis {
  if (!isSupported()) return failed(fileDiagnostic(file.fileName, 'unsupported-typescript', ts.version));
  const analysis = analyse(file, program ? programProject(program, disk) : disk);
  if (analysis.plan && file.languageVersion < ts.ScriptTarget.ES2015) return failed(fileDiagnostic(file.fileName, 'unsupported-target'));
  if (program && check) analysis.diagnostics.push(...checkTypes(program, file, analysis.facts));
  return analysis;
}

/**
 * The transformer for tsc through ts-patch, and for ts-loader's `getCustomTransformers`. Under ts-loader, pass its
 * `getProgram`, so that types are also checked after a rebuild. `{ check: false }` as `config` leaves types out.
 */
export default function enbind(
  program: TS.Program | (() => TS.Program | undefined),
  config?: unknown,
  extras?: Extras,
): TS.TransformerFactory<TS.SourceFile> {
  const disk = new DiskProject();
  const check = (config as { check?: unknown } | null | undefined)?.check !== false;
  let last: TS.Program | undefined;
  const reporter = extras?.addDiagnostic ? patchReporter(extras) : loaderReporter;

  const transform = (file: TS.SourceFile, context: TS.TransformationContext): TS.SourceFile => {
    const given = typeof program === 'function' ? program() : program;
    const full = given && isEmitting(given, context) ? given : undefined;
    // Only a new program tells a transformer that a new build has begun.
    if (!full || full !== last) disk.forget();
    last = full;
    const analysis = reporter(file, () => analyseIn(file, full, disk, check));
    if (full && (analysis.dependencies.length + analysis.searches.length > 0 || analysis.diagnostics.some(isError))) emitAgainNextTime(full, file);
    wakeOnChange(file.fileName, analysis.dependencies, context.getCompilerOptions());
    const result = emit(file, analysis, context);
    if (result !== file) emitted.add(result);
    return result;
  };
  return (context) => (file) => (emitted.has(file) ? file : withTypeScript(extras?.ts ?? instanceOf(context), () => transform(file, context)));
}
