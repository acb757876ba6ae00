// Turns our diagnostics into TypeScript's, and hands them to whoever runs the compiler.
import type TS from 'typescript';
import { codeFrame, type Diagnostic, isError } from '../../diagnostics.js';
import type { Analysis } from '../../transform.js';
import { ts } from '../../typescript.js';
import { printWarnings, sourceError } from './report.js';

/** What ts-patch passes to a plugin. */
export interface Extras {
  ts: typeof TS;
  diagnostics: readonly TS.Diagnostic[];
  addDiagnostic(diagnostic: TS.Diagnostic): unknown;
  removeDiagnostic(index: number): void;
}

/** Runs the analysis of a file, and reports what it finds. */
type Reporter = (file: TS.SourceFile, analyse: () => Analysis) => Analysis;

/** tsc prints a number where we have a name. This one is outside its own ranges. */
const ERROR_NUMBER = 900_000;

const warned = new WeakSet<TS.SourceFile>();

export function toTypeScript({ code, severity, message, start, length }: Diagnostic, file: TS.SourceFile, frame = ''): TS.Diagnostic {
  const category = severity === 'error' ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning;
  return { file, start, length, category, code: ERROR_NUMBER, source: 'enbind', messageText: `${message} [${code}]${frame}` };
}

function isOurs(diagnostic: TS.Diagnostic): boolean {
  return diagnostic.source === 'enbind';
}

/** Prints the warnings, since tsc fails on a diagnostic of any category, and gives the errors that it lacks. */
function errorsOf({ diagnostics }: Analysis, file: TS.SourceFile): Diagnostic[] {
  if (!warned.has(file)) printWarnings(diagnostics.filter((diagnostic) => !isError(diagnostic)), file.text);
  warned.add(file);
  return diagnostics.filter((diagnostic) => isError(diagnostic) && diagnostic.code !== 'syntax-error');
}

/** For one emit under ts-patch. */
export function patchReporter(extras: Extras): Reporter {
  // ts-patch adds all diagnostics so far to the result of each file, and tsc's builder would keep them for that file.
  for (let index = (extras.diagnostics?.length ?? 0) - 1; index >= 0; index--) if (isOurs(extras.diagnostics[index])) extras.removeDiagnostic(index);
  return (file, analyse) => {
    const analysis = analyse();
    for (const error of errorsOf(analysis, file)) {
      // Without a place, tsc prints a fault of the setup once rather than for each file.
      const place = /^unsupported-(typescript|target)$/.test(error.code) ? { file: undefined, start: undefined, length: undefined } : {};
      extras.addDiagnostic({ ...toTypeScript(error, file), ...place });
    }
    return analysis;
  };
}

/**
 * For ts-loader and other callers of `emit`, which get a thrown error. Not so under a language service, ts-loader's
 * default: it emits once more outside any loader, where an error would end webpack itself. It does ask each file for
 * its syntax errors after the build, so ours join those.
 */
export const loaderReporter: Reporter = (file, analyse) => {
  const parsed = file as TS.SourceFile & { parseDiagnostics: TS.Diagnostic[]; scriptSnapshot?: object };
  parsed.parseDiagnostics = parsed.parseDiagnostics.filter((diagnostic) => !isOurs(diagnostic));
  const analysis = analyse();
  const errors = errorsOf(analysis, file);
  if (errors.length > 0 && !parsed.scriptSnapshot) throw sourceError(errors, file.text);
  parsed.parseDiagnostics.push(...errors.map((error) => toTypeScript(error, file, `\n\n${codeFrame(error, file.text)}`)));
  return analysis;
};
