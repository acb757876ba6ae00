// The declared types of a class's fields, as `load`, `readForm` and strict schemas need them at run time. They are read from
// syntax, because most hosts have no type checker. What cannot be told from there is `any`, and only its rules check it.
import type TS from 'typescript';
import { Evaluator, NotConstant } from '../../project/evaluate.js';
import { Names } from '../../project/names.js';
import { importsFrom } from '../../syntax/imports.js';
import { baseClassOf, hasModifier, isStatic, literalOf, nameOf, unwrap } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { array, constant, type Entry, name, object, type Value } from '../ir.js';
import { hasNoMethods } from './has-rules.js';
import { hasOneOf } from './held-classes.js';
import { NestedModels } from './nested-model.js';

const GLOBAL_TYPES: Record<string, string> = { Date: 'date', File: 'file', Blob: 'file' };

/** Types may refer to each other in ways that spell out to any size. */
const MAX_NODES = 2000;

const ANY = constant('any');

function tagged(key: string, value: Value): Value {
  return object([{ key, value }]);
}

function oneOf(types: Value[]): Value {
  return types.length === 1 ? types[0] : tagged('oneOf', array(types));
}

function keywordOf(kind: TS.SyntaxKind): string | undefined {
  const text = ts.tokenToString(kind);
  return text && /^(string|number|bigint|boolean|null|undefined)$/.test(text) ? text : undefined;
}

function isHidden(member: TS.Node): boolean {
  return hasModifier(member, ts.SyntaxKind.PrivateKeyword) || hasModifier(member, ts.SyntaxKind.ProtectedKeyword);
}

/** `readonly kind = 'card'` and `kind = 'card' as const` can hold nothing else. */
function constantOf(field: TS.PropertyDeclaration): Value | undefined {
  const { type, initializer } = field;
  if (type || !initializer) return undefined;
  const isConstant = ts.isAsExpression(initializer) ? ts.isConstTypeReference(initializer.type) : hasModifier(field, ts.SyntaxKind.ReadonlyKeyword);
  const value = isConstant ? literalOf(initializer)?.value : undefined;
  return value == null ? undefined : tagged('is', constant(value));
}

class TypeReader {
  private readonly evaluator: Evaluator;
  private readonly names: Names;
  private readonly underWay = new Set<TS.Node>();
  private nodes = 0;
  /** Whether `$nested` or `@OneOf` has the class of the field that is being read. */
  private isNested = false;

  constructor(
    private readonly context: Context,
    private readonly owner: TS.ClassLikeDeclaration,
  ) {
    this.evaluator = new Evaluator(context.project, context.dependencies);
    this.names = new Names(context.project, context.dependencies);
  }

  private declarationOf(name: TS.Expression | TS.EntityName): TS.Node | undefined {
    const meaning = this.names.meaningOf(name, 'type');
    return meaning.kind === 'declared' ? meaning.node : undefined;
  }

  /** The type of a class's member, where its default value does not tell. */
  ofMember(member: TS.Node, isNested: boolean): Value | undefined {
    this.nodes = 0;
    this.isNested = isNested;
    const field = ts.isPropertyDeclaration(member) && !hasModifier(member, ts.SyntaxKind.AccessorKeyword) && !isHidden(member) ? member : undefined;
    const { type, initializer, questionToken } = field ?? {};
    const isPlain = initializer && !questionToken && !constantOf(field!) && (type ? keywordOf(type.kind) === typeof literalOf(unwrap(initializer))?.value && !!literalOf(unwrap(initializer)) : !this.isTyped(initializer));
    return isPlain ? undefined : this.member(member);
  }

  private isTyped(initializer: TS.Expression): boolean {
    return (ts.isAsExpression(initializer) && !ts.isConstTypeReference(initializer.type)) || (ts.isNewExpression(initializer) && !!initializer.typeArguments);
  }

  private member(member: TS.Node): Value | undefined {
    const isField = ts.isPropertyDeclaration(member) || ts.isPropertySignature(member);
    if (!isField && !ts.isSetAccessor(member)) return undefined;
    if (isHidden(member)) return constant('never');
    if (!isField) {
      const getter = (member.parent as TS.ClassLikeDeclaration).members.filter(ts.isGetAccessor).find((each) => nameOf(each.name) === nameOf(member.name));
      return oneOf([this.type(member.parameters[0]?.type ?? getter?.type), constant('undefined')]);
    }
    const type = member.type || !ts.isPropertyDeclaration(member) ? this.type(member.type) : (constantOf(member) ?? this.initial(member.initializer));
    return member.questionToken ? oneOf([type, constant('undefined')]) : type;
  }

  /** The type that TypeScript infers from an initialiser. */
  private initial(node: TS.Expression | undefined): Value {
    if (!node) return ANY;
    if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) return this.type(node.type);
    if (ts.isNewExpression(node) && ts.isIdentifier(node.expression)) return this.named(node.expression, node.typeArguments);
    if (ts.isArrayLiteralExpression(node)) return tagged('list', this.initial(node.elements[0]));
    const value = literalOf(unwrap(node))?.value;
    return value == null ? ANY : constant(typeof value);
  }

  private type(node: TS.TypeNode | undefined): Value {
    if (!node || ++this.nodes > MAX_NODES) return ANY;
    const keyword = keywordOf(ts.isLiteralTypeNode(node) ? node.literal.kind : node.kind);
    if (keyword) return constant(keyword);
    if (ts.isLiteralTypeNode(node)) return this.values(() => [this.evaluator.evaluate(node.literal)]);
    if (ts.isTemplateLiteralTypeNode(node)) return constant('string');
    if (ts.isFunctionTypeNode(node)) return constant('never');
    if (ts.isParenthesizedTypeNode(node) || (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)) return this.type(node.type);
    if (ts.isArrayTypeNode(node)) return tagged('list', this.type(node.elementType));
    if (ts.isUnionTypeNode(node)) return oneOf(node.types.map((each) => this.type(each)));
    if (ts.isTupleTypeNode(node)) return this.tuple(node);
    if (ts.isTypeLiteralNode(node)) return this.shape([node]);
    if (ts.isIndexedAccessTypeNode(node)) return this.itemOfConstant(node);
    return ts.isTypeReferenceNode(node) ? this.named(node.typeName, node.typeArguments) : ANY;
  }

  private tuple({ elements }: TS.TupleTypeNode): Value {
    const isOpen = elements.some((each) => ts.isRestTypeNode(each) || ts.isOptionalTypeNode(each) || (ts.isNamedTupleMember(each) && (each.dotDotDotToken ?? each.questionToken)));
    return isOpen ? tagged('list', ANY) : tagged('tuple', array(elements.map((each) => this.type(ts.isNamedTupleMember(each) ? each.type : each))));
  }

  /** `(typeof PLANS)[number]`, where that is declared `as const`. */
  private itemOfConstant({ objectType, indexType }: TS.IndexedAccessTypeNode): Value {
    const query = ts.isParenthesizedTypeNode(objectType) ? objectType.type : objectType;
    if (indexType.kind !== ts.SyntaxKind.NumberKeyword || !ts.isTypeQueryNode(query) || !ts.isIdentifier(query.exprName)) return ANY;
    const declaration = this.evaluator.declarationOf(query.exprName);
    const list = declaration && ts.isVariableDeclaration(declaration) && !declaration.type ? declaration.initializer : undefined;
    return list && ts.isAsExpression(list) && ts.isConstTypeReference(list.type) ? this.values(() => [this.evaluator.evaluate(list)].flat()) : ANY;
  }

  /** A union of constants. */
  private values(find: () => unknown[], otherwise = ANY): Value {
    try {
      const values = find();
      return values.every((value) => typeof value !== 'object') ? oneOf(values.map((value) => tagged('is', constant(value as string)))) : otherwise;
    } catch (error) {
      if (!(error instanceof NotConstant)) throw error;
      return otherwise;
    }
  }

  private enumeration({ members }: TS.EnumDeclaration): Value {
    let last: unknown = -1;
    return this.values(() => members.map(({ initializer }) => (last = initializer ? this.evaluator.evaluate(initializer) : (last as number) + 1)), constant('number'));
  }

  private named(identifier: TS.EntityName, args: readonly TS.TypeNode[] = []): Value {
    const text = identifier.getText();
    const declaration = this.declarationOf(identifier);
    if (!declaration) {
      if (/^(Readonly)?(Array|Set)$/.test(text)) return tagged(text.endsWith('Set') ? 'set' : 'list', this.type(args[0]));
      if (text === 'Record') return tagged('record', this.type(args[1]));
      return text === 'Readonly' ? this.type(args[0]) : Object.hasOwn(GLOBAL_TYPES, text) ? constant(GLOBAL_TYPES[text]) : ANY;
    }
    if (ts.isEnumDeclaration(declaration)) return this.enumeration(declaration);
    if (ts.isClassDeclaration(declaration)) {
      const isOwn = ts.isIdentifier(identifier) && declaration.getSourceFile() === this.context.file && identifier.getSourceFile() === this.context.file;
      if (isOwn && !hasModifier(declaration, ts.SyntaxKind.DeclareKeyword)) return tagged('type', name(text));
      if (this.isNested) return constant('model');
    }
    const made = this.importedClass(identifier);
    // Such a class has its types with it.
    if (made && importsFrom(declaration.getSourceFile(), 'enbind') && hasNoMethods(declaration as TS.ClassDeclaration)) return tagged('type', made);
    if (this.underWay.has(declaration)) return ANY;
    this.underWay.add(declaration);
    const type = ts.isTypeAliasDeclaration(declaration) ? this.type(declaration.type) : this.shape(this.lineage(declaration));
    this.underWay.delete(declaration);
    const fields = type.kind === 'object' ? type.entries.filter(({ key }) => key === 'fields') : [];
    return made ? object([{ key: 'type', value: made }, ...fields]) : type;
  }

  /** The class of another file, for making instances. Any other is only described: it may be one that only a server, or only a type checker, can load. */
  private importedClass(identifier: TS.EntityName): Value | undefined {
    const { context, owner } = this;
    const meaning = this.names.meaningOf(identifier, 'type');
    if (meaning.kind !== 'declared' || meaning.hops.length === 0 || identifier.getSourceFile() !== context.file || !context.imports.isUsed) return undefined;
    const { node } = meaning;
    if (!ts.isClassDeclaration(node) || hasModifier(node, ts.SyntaxKind.AbstractKeyword) || hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return undefined;
    const needsArguments = node.members.filter(ts.isConstructorDeclaration).some(({ parameters }) => parameters.some((each) => !each.initializer && !each.questionToken));
    // A class with methods that is imported as a type may well be a service.
    return needsArguments || (meaning.isTypeOnly && !hasNoMethods(node)) ? undefined : new NestedModels(context, owner).harmlessReference(meaning);
  }

  /** A class or an interface after all that it extends. Empty where any of those is unknown. */
  private lineage(declaration: TS.Node | undefined, seen = new Set<TS.Node>()): TS.ObjectTypeDeclaration[] {
    if (!declaration || seen.has(declaration) || !(ts.isClassLike(declaration) || ts.isInterfaceDeclaration(declaration))) return [];
    const bases = ts.isClassLike(declaration) ? [baseClassOf(declaration) ?? []].flat() : (declaration.heritageClauses?.[0].types.map((each) => each.expression) ?? []);
    const inherited = bases.map((base) => this.lineage(this.declarationOf(base), new Set([...seen, declaration])));
    return inherited.every((each) => each.length > 0) ? [...inherited.flat(), declaration] : [];
  }

  private shape(declarations: TS.ObjectTypeDeclaration[]): Value {
    if (declarations.length === 0) return ANY;
    const members = declarations.flatMap((each): readonly (TS.ClassElement | TS.TypeElement)[] => each.members);
    const index = members.find(ts.isIndexSignatureDeclaration);
    if (index) return tagged('record', this.type(index.type));
    const fields = new Map<string, Value>();
    for (const member of members) {
      const key = keyOf(member);
      const type = key === undefined ? undefined : this.member(member);
      if (type) fields.set(key!, type);
    }
    return tagged('fields', object([...fields].map(([key, value]) => ({ key, value }))));
  }
}

function keyOf(member: TS.ClassElement | TS.TypeElement): string | undefined {
  const key = member.name && !ts.isPrivateIdentifier(member.name) && !isStatic(member as TS.ClassElement) ? nameOf(member.name) : undefined;
  return key === '__proto__' ? undefined : key;
}

/** `{ age: { oneOf: ['number', 'null'] }, tags: { list: 'string' } }`. `nested` has the fields whose class has rules. */
export function fieldTypes(context: Context, owner: TS.ClassLikeDeclaration, nested: Entry[]): Entry[] {
  const reader = new TypeReader(context, owner);
  return owner.members.flatMap((member) => {
    const key = keyOf(member);
    const value = key === undefined ? undefined : reader.ofMember(member, hasOneOf(member) || nested.some((entry) => entry.key === key));
    return value ? [{ key, value }] : [];
  });
}

/** Whether a class without rules looks like a model: it is only data, the type of a field, or given to one of our functions. */
export function mayBeModel({ file, imports }: Context, owner: TS.ClassLikeDeclaration): boolean {
  const isFieldType = (node: TS.Node): boolean => !!node.parent && ts.isPropertyDeclaration(node.parent) && node.parent.type === node;
  const isModelUse = (use: TS.Node): boolean =>
    ts.isCallExpression(use.parent) ? /^(ViewModel|readForm|schemaOf)$/.test(use.parent.expression.getText()) : !!ts.findAncestor(use, isFieldType);
  return (imports.isUsed || importsFrom(file, 'enbind/server')) && (hasNoMethods(owner) || (!!owner.name && referencesTo(owner.name).some(isModelUse)));
}
