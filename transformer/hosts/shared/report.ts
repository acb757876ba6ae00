import { type Diagnostic, formatDiagnostic } from '../../diagnostics.js';

/** Every diagnostic with its place and its code frame. */
export function describe(diagnostics: Diagnostic[], source: string): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, source)).join('\n');
}

/** A mistake in the user's source. It has no stack, because our own frames would not help with it. */
export function sourceError(message: string): Error {
  const error = new Error(message);
  // webpack then prints the message alone.
  return Object.assign(error, { stack: '', hideStack: true });
}
