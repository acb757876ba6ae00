import { type Diagnostic, formatDiagnostic } from '../../diagnostics.js';
import type { Finding } from './type-checks.js';

/** Every diagnostic with its place and its code frame. */
export function describe(diagnostics: Diagnostic[], source: string): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, source)).join('\n');
}

/** Those diagnostics of several files that pass `test`; empty for none. */
export function describeFindings(findings: Finding[], test: (diagnostic: Diagnostic) => boolean): string {
  return findings.flatMap(({ diagnostics, source }) => diagnostics.filter(test).map((diagnostic) => formatDiagnostic(diagnostic, source))).join('\n');
}

/** Mistakes in the user's source as one error. It has no stack, because our own frames would not help with them. */
export function sourceError(diagnostics: Diagnostic[], source: string): Error {
  return Object.assign(new Error(describe(diagnostics, source)), { stack: '' });
}

/** For a host that has no channel for warnings. */
export function printWarnings(warnings: Diagnostic[], source: string): void {
  if (warnings.length > 0) console.warn(describe(warnings, source));
}
