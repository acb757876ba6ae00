import { compileFile, type CompileResult } from '../compile.js';
import { DiskProject } from '../project/disk.js';

export type { CompileResult, SourceMap } from '../compile.js';
export { type Diagnostic, formatDiagnostic } from '../diagnostics.js';
export type { DiagnosticCode } from '../messages.js';

/** The options of `compile`. */
export interface CompileOptions {
  /** Decides the syntax, and where the tsconfig and the project's expanders are looked for. The file need not exist. */
  filename?: string;
}

/** Compiles one TypeScript or JavaScript file, with or without JSX, to an ES module. Mistakes are returned, not thrown. */
export function compile(source: string, { filename = 'input.tsx' }: CompileOptions = {}): CompileResult {
  const { code, map, diagnostics, dependencies } = compileFile(source, filename, new DiskProject());
  return { code, map, diagnostics, dependencies };
}
