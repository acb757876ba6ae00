import type TS from 'typescript';
import type { Helper } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { call, constantStatement, identifier, member } from './builders.js';
import { Names } from './names.js';

/** What emission adds to the top of one file: its imports and its hoisted sites. */
export class Module {
  readonly hoisted: TS.Statement[] = [];
  private readonly namespaces = new Map<string, string>();
  private readonly shared = new Map<string, string>();
  private readonly names: Names;

  /** `visit` applies the file's rewrites to a piece of the user's code; `visitInside` only to its children. */
  constructor(
    file: TS.SourceFile,
    readonly visit: (node: TS.Expression) => TS.Expression,
    readonly visitInside: (node: TS.Expression) => TS.Expression,
  ) {
    // The parser's table of a file's names is not in the public types, and it also holds the text of strings.
    const known = (file as { identifiers?: Map<string, string> }).identifiers;
    const isInCode = (name: string): boolean => new RegExp(`(?<![\\w$'"/@])${name}(?![\\w$'"/])`).test(file.text);
    this.names = new Names((name) => (known?.has(name) ?? true) && isInCode(name));
  }

  freeName(...parts: string[]): string {
    return this.names.take(...parts);
  }

  /** The name of `import * as name from specifier`. Only a namespace import also works in CommonJS output. */
  namespace(specifier: string, name: string): string {
    if (!this.namespaces.has(specifier)) this.namespaces.set(specifier, this.freeName(name));
    return this.namespaces.get(specifier)!;
  }

  get runtime(): string {
    return this.namespace('enbind/internal', 'enbind');
  }

  /** `enbind.name` */
  helper(name: Helper): TS.Expression {
    return member(identifier(this.runtime), name);
  }

  /** `enbind.name(...args)` */
  call(name: Helper, ...args: TS.Expression[]): TS.CallExpression {
    return call(this.helper(name), ...args);
  }

  /** Declares a constant at the top of the file; of those with one `identity`, only the first. */
  hoist(nameParts: string[], value: TS.Expression, identity?: string): TS.Expression {
    if (identity && this.shared.has(identity)) return identifier(this.shared.get(identity)!);
    const name = this.freeName(...nameParts);
    if (identity) this.shared.set(identity, name);
    this.hoisted.push(constantStatement(name, value));
    return identifier(name);
  }

  imports(): TS.Statement[] {
    const { factory } = ts;
    return [...this.namespaces].map(([specifier, name]) =>
      factory.createImportDeclaration(undefined, factory.createImportClause(undefined, undefined, factory.createNamespaceImport(identifier(name))), factory.createStringLiteral(specifier)),
    );
  }
}
