// A compiler that runs before enbind takes away what enbind has to see.
import type TS from 'typescript';
import { type Compiled, compileFile } from '../../compile.js';
import { type Diagnostic, fileDiagnostic } from '../../diagnostics.js';
import type { DiskProject } from '../../project/disk.js';
import { importsAt } from '../../syntax/imports.js';
import { containsJsx, findAll } from '../../syntax/nodes.js';
import { isOtherPeoplesJsx } from '../../transform.js';
import { ts } from '../../typescript.js';

function hasOurDecorators(file: TS.SourceFile): boolean {
  return findAll(file, ts.isDecorator).some(({ expression }) => importsAt(file).callOf(expression));
}

function hasFieldTypes(file: TS.SourceFile): boolean {
  return findAll(file, ts.isPropertyDeclaration).some(({ type }) => type);
}

function nestedModelsIn({ code }: Compiled): string {
  return String(code.match(/\.nestedModels\([^;]*/g));
}

function whatIsLost(source: string, path: string, result: Compiled, project: DiskProject): string | undefined {
  const written = ts.sys.readFile(path);
  // enbind itself may have run before, as Babel's plugin or as a transformer.
  if (written === undefined || written === source || source.includes('enbind/internal')) return undefined;
  const before = project.parse(path);
  if (!before) return undefined;
  const now = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  if (result.diagnostics.some(({ code }) => code === 'misplaced-decorator') && hasOurDecorators(before) && !hasOurDecorators(now)) return 'its decorators have become calls';
  const isOurJsx = /["']enbind\/jsx(-dev)?-runtime["']/.test(source) || (importsAt(before).isUsed && /\bBaseComponent\b/.test(written) && !isOtherPeoplesJsx(before) && /\bcreateElement\(|\/jsx(-dev)?-runtime/.test(source));
  if (isOurJsx && containsJsx(before) && !containsJsx(now)) return 'its JSX has become calls';
  const hasLostTypes = result.code !== '' && hasFieldTypes(before) && !hasFieldTypes(now);
  return hasLostTypes && nestedModelsIn(compileFile(written, path, project)) !== nestedModelsIn(result) ? 'the types of its nested models are gone' : undefined;
}

/** `source` is what the bundler has handed over for `path`, and `result` what came of it. */
export function checkOrder(source: string, path: string, result: Compiled, project: DiskProject): Diagnostic | undefined {
  const lost = whatIsLost(source, path, result, project);
  return lost === undefined ? undefined : fileDiagnostic(path, 'plugin-order', lost);
}
