// Prints types for a file that imports none of the project's sources, which a project without enbind could not read.
import type TS from 'typescript';
import { stringOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { docOf } from './comments.js';
import type { Doc } from './description.js';
import { withoutAlias } from './symbols.js';

/** A generic type can grow with each level of itself, and so never end. */
const MAX_GENERIC_DEPTH = 4;

export function quoted(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

export function keyOf(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quoted(name);
}

/** The lines of a doc comment. */
export function commentOf({ summary, description, deprecated }: Doc): string[] {
  const text = [description ?? summary, deprecated && `@deprecated ${deprecated === true ? '' : deprecated}`.trim()].filter(Boolean).join('\n');
  const lines = text.replaceAll('*/', '*\\/').split('\n');
  return !text ? [] : lines.length === 1 ? [`/** ${lines[0]} */`] : ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

export function block(head: string, lines: string[]): string[] {
  return lines.length === 0 ? [`${head} {}`] : [`${head} {`, ...lines.map((line) => line && `  ${line}`), '}'];
}

/** The top level of the file: its names, and the copies of the project's types. */
export class Declarations {
  readonly copies: string[][] = [];
  private readonly taken = new Set<string>();

  take(wanted: string, isGlobal: (name: string) => boolean = () => false): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name) || isGlobal(name); count++) name = wanted + count;
    this.taken.add(name);
    return name;
  }
}

export class TypePrinter {
  /** The types that have a name in the file. */
  readonly names = new Map<TS.Type, string>();
  private readonly checker: TS.TypeChecker;
  private readonly underWay: TS.Type[] = [];
  private packaged?: Map<TS.Symbol, string>;

  constructor(
    private readonly program: TS.Program,
    private readonly declarations: Declarations,
  ) {
    this.checker = program.getTypeChecker();
  }

  /** A name that hides no other. */
  freeName(wanted: string): string {
    return this.declarations.take(wanted, (name) => this.globalNamed(name) !== undefined);
  }

  print(type: TS.Type | string): string {
    if (typeof type === 'string') return type;
    const { checker } = this;
    const known = this.names.get(type);
    if (known) return known;
    if (type.isStringLiteral()) return quoted(type.value);
    if (type.isNumberLiteral()) return String(type.value);
    if (type.flags & ts.TypeFlags.Boolean) return 'boolean';
    if (type.flags & ts.TypeFlags.UniqueESSymbol) return 'symbol';
    if (type.flags & ts.TypeFlags.InstantiableNonPrimitive) return this.print(checker.getBaseConstraintOfType(type) ?? 'unknown');
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.UnionOrIntersection))) return type.flags & ts.TypeFlags.StringLike ? 'string' : checker.typeToString(checker.getBaseConstraintOfType(type) ?? type);
    if (checker.isArrayType(type) && !type.aliasSymbol) return this.spell(type);

    const symbol = type.aliasSymbol ?? (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum) ? type.symbol : undefined);
    // `typeof Member` has the symbol of its instances.
    if (!symbol || (!type.aliasSymbol && type.getConstructSignatures().length > 0 && symbol.flags & ts.SymbolFlags.Class)) return this.spell(type);
    const reference = type as TS.TypeReference;
    const typeArguments = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : reference.target ? checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0) : [];
    const outside = this.outsideName(symbol);
    if (outside) return typeArguments.length > 0 ? `${outside}<${typeArguments.map((argument) => this.print(argument)).join(', ')}>` : outside;
    return this.copy(type, symbol);
  }

  /** `(name: string, count?: number)` and the result, joined by `separator`. */
  signature(signature: TS.Signature, separator: string): string {
    const parameters = signature.parameters.map((symbol, index) => {
      const node = symbol.valueDeclaration as TS.ParameterDeclaration | undefined;
      const name = !node || ts.isIdentifier(node.name) ? symbol.name : `argument${index + 1}`;
      const head = node?.dotDotDotToken ? `...${name}` : node && this.checker.isOptionalParameter(node) ? `${name}?` : name;
      return `${head}: ${this.print(this.checker.getTypeOfSymbol(symbol))}`;
    });
    return `(${parameters.join(', ')})${separator}${this.print(signature.getReturnType())}`;
  }

  /** A type as a doc comment has written it at `place`. Each name in it is looked up there. */
  written(text: string, place: TS.Node): string | undefined {
    const file = ts.createSourceFile('type.ts', `type Written = ${text}`, ts.ScriptTarget.Latest, true) as TS.SourceFile & { parseDiagnostics: unknown[] };
    if (file.parseDiagnostics.length > 0 || file.statements.length > 1) return undefined;
    const replace = (node: TS.Node): string => {
      if (ts.isImportTypeNode(node) || ts.isTypeQueryNode(node)) return 'unknown';
      if (ts.isTypeReferenceNode(node)) {
        const name = node.typeName.getText();
        const symbol = this.checker.resolveName(name, place, ts.SymbolFlags.Type, false);
        if (!symbol || !this.outsideName(symbol)) return symbol ? this.print(this.checker.getDeclaredTypeOfSymbol(symbol)) : 'unknown';
      }
      const children = node.getChildren();
      return children.length === 0 ? node.getText() : children.map((child, index) => (index > 0 && child.getLeadingTriviaWidth() > 0 ? ' ' : '') + replace(child)).join('');
    };
    return replace((file.statements[0] as TS.TypeAliasDeclaration).type);
  }

  private globalNamed(name: string): TS.Symbol | undefined {
    return this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
  }

  /** How any project can name `symbol`: as one of the language or the DOM, or as the export of a package. */
  private outsideName(symbol: TS.Symbol): string | undefined {
    const { program, checker } = this;
    if (symbol.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))) return checker.getFullyQualifiedName(symbol);
    return (this.packaged ??= this.packageExports()).get(symbol);
  }

  private packageExports(): Map<TS.Symbol, string> {
    const { program, checker } = this;
    const names = new Map<TS.Symbol, string>();
    const imports = program.getSourceFiles().filter((file) => !file.isDeclarationFile).flatMap((file) => file.statements.filter(ts.isImportDeclaration));
    for (const { moduleSpecifier } of imports) {
      const specifier = stringOf(moduleSpecifier)!;
      const module = checker.getSymbolAtLocation(moduleSpecifier);
      const file = module?.valueDeclaration?.getSourceFile();
      if (!file || /^[./]/.test(specifier) || !program.isSourceFileFromExternalLibrary(file)) continue;
      for (const symbol of checker.getExportsOfModule(module!)) names.set(withoutAlias(checker, symbol), `import(${quoted(specifier)}).${symbol.name}`);
    }
    return names;
  }

  /** Declares a named type of the project in the file. Each use of a generic one gets its own copy. */
  private copy(type: TS.Type, symbol: TS.Symbol): string {
    if (this.underWay.filter((outer) => (outer.aliasSymbol ?? outer.symbol) === symbol).length >= MAX_GENERIC_DEPTH) return 'unknown';
    const name = this.freeName(/^(default|__class)$/.test(symbol.name) ? 'Anonymous' : symbol.name);
    this.names.set(type, name);
    const lines = commentOf(docOf(symbol.declarations?.[0]));
    this.declarations.copies.push(lines);
    if (type.aliasSymbol || type.isUnion()) lines.push(`export type ${name} = ${this.spell(type)};`);
    else lines.push(...block(`export interface ${name}`, this.within(type, () => this.members(type).flatMap(({ doc, text }) => [...commentOf(doc), `${text};`]))));
    return name;
  }

  private within<Result>(type: TS.Type, work: () => Result): Result {
    this.underWay.push(type);
    const result = work();
    this.underWay.pop();
    return result;
  }

  private operand(type: TS.Type): string {
    const text = this.print(type);
    return /^(\w+|'[^']*'|\{[^{}]*\}|[\w.]+<[^<>]*>)(\[\])*$/.test(text) ? text : `(${text})`;
  }

  /** The structure of a type, whatever its name. */
  private spell(type: TS.Type): string {
    const { checker } = this;
    const isGrowing = type.symbol?.declarations && !checker.isArrayType(type) && this.underWay.filter((outer) => outer.symbol === type.symbol).length > MAX_GENERIC_DEPTH;
    if (this.underWay.includes(type) || isGrowing) return 'unknown';
    return this.within(type, () => {
      if (type.isUnion()) {
        const parts = new Set(type.types.map((part) => this.operand(part)));
        if (parts.has('true') && parts.has('false')) parts.add('boolean');
        const all = [...parts].filter((part) => !parts.has('boolean') || !/^(true|false)$/.test(part));
        return all.sort((a, b) => +/^(null|undefined)$/.test(a) - +/^(null|undefined)$/.test(b)).join(' | ');
      }
      if (type.isIntersection()) return type.types.map((part) => this.operand(part)).join(' & ');
      if (checker.isArrayType(type)) return `${type.symbol.name === 'ReadonlyArray' ? 'readonly ' : ''}${this.operand(checker.getTypeArguments(type as TS.TypeReference)[0])}[]`;
      if (checker.isTupleType(type)) return this.tuple(type as TS.TupleTypeReference);
      const members = this.members(type);
      const [call] = type.getCallSignatures();
      if (call && members.length === 1) return this.signature(call, ' => ');
      return members.length === 0 ? '{}' : `{ ${members.map(({ text }) => text).join('; ')} }`;
    });
  }

  private tuple(type: TS.TupleTypeReference): string {
    const items = type.target.elementFlags.map((flags, index) => {
      const item = this.checker.getTypeArguments(type)[index];
      return flags & ts.ElementFlags.Variable ? `...${this.operand(item)}[]` : flags & ts.ElementFlags.Optional ? `${this.operand(item)}?` : this.print(item);
    });
    return `${type.target.readonly ? 'readonly ' : ''}[${items.join(', ')}]`;
  }

  private members(type: TS.Type): { doc: Doc; text: string }[] {
    const { checker } = this;
    const flagsOf = ({ valueDeclaration }: TS.Symbol): TS.ModifierFlags => (valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None);
    const isPublic = (symbol: TS.Symbol): boolean => !(flagsOf(symbol) & ts.ModifierFlags.NonPublicAccessibilityModifier) && !/^(#|__[@#]|prototype$)/.test(symbol.name);
    const signatures = [
      ...type.getCallSignatures().map((signature) => this.signature(signature, ': ')),
      ...type.getConstructSignatures().map((signature) => `new ${this.signature(signature, ': ')}`),
      ...checker.getIndexInfosOfType(type).map((index) => `[key: ${checker.typeToString(index.keyType)}]: ${this.print(index.type)}`),
    ];
    const properties = type.getProperties().filter(isPublic).map((symbol) => {
      const head = `${flagsOf(symbol) & ts.ModifierFlags.Readonly ? 'readonly ' : ''}${keyOf(symbol.name)}${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}`;
      return { doc: docOf(symbol.declarations?.[0]), text: `${head}: ${this.print(checker.getTypeOfSymbol(symbol))}` };
    });
    return [...signatures.map((text) => ({ doc: {}, text })), ...properties];
  }
}
