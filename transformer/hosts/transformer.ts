import type TS from 'typescript';
import { type Diagnostic, fileDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';
import { programProject } from '../project/project.js';
import { analyse, emit } from '../transform.js';
import { ts, withTypeScript } from '../typescript.js';
import { describe, sourceError } from './shared/report.js';

/** What ts-patch passes to a plugin. */
export interface Extras {
  ts: typeof TS;
  addDiagnostic(diagnostic: TS.Diagnostic): unknown;
}

function toTypeScript({ code, severity, message, start, length }: Diagnostic, file: TS.SourceFile): TS.Diagnostic {
  const { Error, Warning } = ts.DiagnosticCategory;
  return { file, start, length, category: severity === 'error' ? Error : Warning, code: 0, source: 'enbind', messageText: `${message} [${code}]` };
}

/** The transformer for tsc through ts-patch, and for ts-loader's `getCustomTransformers`. */
export default function enbind(program: TS.Program, _config?: unknown, extras?: Extras): TS.TransformerFactory<TS.SourceFile> {
  const project = extras ? programProject(program) : new DiskProject();
  return (context) => (file) =>
    withTypeScript(extras?.ts, () => {
      const analysis = analyse(file, project);
      const { diagnostics } = analysis;
      if (analysis.plan && (context.getCompilerOptions().target ?? 99) < ts.ScriptTarget.ES2015) diagnostics.push(fileDiagnostic(file.fileName, 'unsupported-target'));
      if (extras) for (const diagnostic of diagnostics) extras.addDiagnostic(toTypeScript(diagnostic, file));
      else if (diagnostics.some(isError)) throw sourceError(describe(diagnostics, file.text));
      return emit(file, analysis, context);
    });
}
