import { createRequire } from 'node:module';
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { type Diagnostic, fileDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';
import { programProject } from '../project/project.js';
import { wakeOnChange } from '../styles/watch.js';
import { analyse, type Analysis, emit } from '../transform.js';
import { ts, withTypeScript } from '../typescript.js';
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

/**
 * The transformer for tsc through ts-patch, and for ts-loader's `getCustomTransformers`. Under ts-loader, pass its
 * `getProgram`, so that types are also checked after a rebuild.
 */
export default function enbind(
  program: TS.Program | (() => TS.Program | undefined),
  _config?: unknown,
  extras?: Extras,
): TS.TransformerFactory<TS.SourceFile> {
  const disk = new DiskProject();
  const reporter = extras?.addDiagnostic ? patchReporter(extras) : loaderReporter;

  const transform = (file: TS.SourceFile, context: TS.TransformationContext): TS.SourceFile => {
    const given = typeof program === 'function' ? program() : program;
    const full = given && isEmitting(given, context) ? given : undefined;
    // Nothing tells a transformer that a new build has begun.
    disk.forget();
    const analysis = reporter(file, () => analyseIn(file, full, disk));
    if (full && (analysis.dependencies.length > 0 || analysis.diagnostics.some(isError))) emitAgainNextTime(full, file);
    wakeOnChange(file.fileName, analysis.dependencies, context.getCompilerOptions());
    const result = emit(file, analysis, context);
    if (result !== file) emitted.add(result);
    return result;
  };
  return (context) => (file) => (emitted.has(file) ? file : withTypeScript(extras?.ts ?? instanceOf(context), () => transform(file, context)));
}
