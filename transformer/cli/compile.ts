import { compileFile } from '../compile.js';
import { formatDiagnostic, isError } from '../diagnostics.js';
import { DiskProject } from '../project/disk.js';
import { readSource } from '../project/encoding.js';
import { FAILURE, reasonOf, SUCCESS } from './failure.js';

function read(fileName: string): string {
  try {
    return readSource(fileName);
  } catch (cause) {
    throw new Error(`cannot read ${fileName}: ${reasonOf(cause)}.`, { cause });
  }
}

/** `enbind compile FILE`. Only code goes to the standard output, so that it can be redirected. */
export function compileCommand(fileName: string): number {
  const source = read(fileName);
  const { code, diagnostics } = compileFile(source, fileName, new DiskProject());
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic, source)}\n`);
  process.stdout.write(code);
  return diagnostics.some(isError) ? FAILURE : SUCCESS;
}
