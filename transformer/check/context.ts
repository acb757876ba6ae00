import type TS from 'typescript';
import type { Fact } from '../analyse/facts.js';
import { createDiagnostic, type Diagnostic, type Span, spanOf } from '../diagnostics.js';
import type { Details, DiagnosticCode } from '../messages.js';
import { ts } from '../typescript.js';

export type FactOf<Kind extends Fact['kind']> = Extract<Fact, { kind: Kind }>;

/** The state of one file's check. */
export class CheckContext {
  readonly diagnostics: Diagnostic[] = [];
  readonly checker: TS.TypeChecker;

  constructor(
    readonly program: TS.Program,
    readonly file: TS.SourceFile,
  ) {
    this.checker = program.getTypeChecker();
  }

  report<Code extends DiagnosticCode>(place: TS.Node | Span, code: Code, ...details: Details<Code>): void {
    const diagnostic = createDiagnostic(this.file, 'kind' in place ? spanOf(place, this.file) : place, code, ...details);
    const same = (other: Diagnostic): boolean => other.start === diagnostic.start && other.message === diagnostic.message;
    if (!this.diagnostics.some(same)) this.diagnostics.push(diagnostic);
  }

  /** Where `node` spells the last of `keys`; all of `node` where it does not. */
  spanOfKey(node: TS.Node, keys: (string | undefined)[]): Span {
    const value = spanOf((ts.isJsxAttribute(node) && node.initializer) || node, this.file);
    const words = [...this.file.text.slice(value.start, node.end).matchAll(/[\p{ID_Continue}$-]+/gu)];
    let index = -1;
    for (const key of keys.filter((each) => each !== undefined)) {
      index = words.findIndex(([word], at) => at > index && word === key);
      if (index < 0) break;
    }
    return index < 0 ? spanOf(node, this.file) : { start: value.start + words[index].index, length: words[index][0].length };
  }
}
