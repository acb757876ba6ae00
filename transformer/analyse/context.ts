import type TS from 'typescript';
import { createDiagnostic, type Diagnostic, spanOf } from '../diagnostics.js';
import type { Details, DiagnosticCode } from '../messages.js';
import type { Project, Search } from '../project/project.js';
import type { Imports } from '../syntax/imports.js';
import { ts } from '../typescript.js';
import type { Fact } from './facts.js';
import { type FilePlan, type Helper, helper, type Namespace, type Value } from './ir.js';

/** What JSX inherits from the JSX around it, also through the expressions between them. */
export interface Place {
  namespace: Namespace;
  depth: number;
  /** The variable that holds the item of the enclosing `n-repeat`. */
  repeatItem?: string;
  /** The key of the row around, where that suspends and so is no scope for the JSX inside it. */
  rowKey?: Value;
  /** Whether every site here must make new nodes. */
  unshared?: boolean;
}

export const OUTSIDE: Place = { namespace: 'html', depth: 0 };

/** The event types that the rows of a list need it to listen for. */
export type RowEvents = Set<string>;

/** Stands in `RowEvents` for the events of bound controls. */
export const EDITS = 'edits of bound controls';

/** The state of one file's analysis. */
export class Context {
  readonly diagnostics: Diagnostic[] = [];
  /** What a type checker can verify, where the host has one. */
  readonly facts: Fact[] = [];
  /** Other files whose content went into the output. */
  readonly dependencies = new Set<string>();
  /** What has been looked for, so that a new file can change the output too. */
  readonly searches: Search[] = [];
  /** The JSX expressions that are known to end up inside a list's element. */
  readonly rows = new Map<TS.Node, RowEvents>();
  /** The names of the router outlets in each class's JSX, and in the file's other JSX. */
  readonly outlets = new Map<TS.Node, Set<string>>();
  /** The classes with a `<slot>` in their JSX. */
  readonly slotted = new Set<TS.Node | undefined>();
  readonly plan: FilePlan;

  constructor(
    readonly file: TS.SourceFile,
    readonly imports: Imports,
    readonly project: Project,
    /** False where a pragma gives the file's JSX to another library. */
    readonly ownsJsx: boolean,
    private readonly walk: (context: Context, node: TS.Node, place: Place) => void,
  ) {
    this.plan = {
      rewrites: new Map(),
      classes: new Map(),
      rowBodies: new Map(),
      guardedTries: new Set(),
      imports: imports.declarations,
      usedImports: new Set(),
      prelude: [],
      touched: new Set(),
    };
  }

  report<Code extends DiagnosticCode>(node: TS.Node, code: Code, ...details: Details<Code>): void {
    const diagnostic = createDiagnostic(this.file, spanOf(node, this.file), code, ...details);
    const same = (other: Diagnostic): boolean => other.start === diagnostic.start && other.message === diagnostic.message;
    if (!this.diagnostics.some(same)) this.diagnostics.push(diagnostic);
  }

  /** Analyses an expression of the user's that the output keeps. */
  code(node: TS.Expression, place: Place = OUTSIDE): Value {
    if (ts.isSpreadElement(node)) this.report(node, 'directive-value', 'This call is resolved at build time, so it', 'no spread arguments');
    this.walk(this, node, place);
    return { kind: 'code', node };
  }

  rewrite(node: TS.Node, value: Value): void {
    this.plan.rewrites.set(node, value);
    this.touch(node);
  }

  /** Has the module call `name` once, before its own code. */
  callOnLoad(name: Helper, ...args: Value[]): void {
    const { prelude } = this.plan;
    if (!prelude.some((call) => call.kind === 'helper' && call.name === name)) prelude.push(helper(name, ...args));
  }

  touch(node: TS.Node | undefined): void {
    for (; node && !this.plan.touched.has(node); node = node.parent) this.plan.touched.add(node);
  }

  /** A name that the source does not have, so that it hides nothing. */
  freeName(base: string): string {
    let name = base;
    for (let count = 2; this.file.text.includes(name); count++) name = base + count;
    return name;
  }
}
