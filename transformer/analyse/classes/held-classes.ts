// Which classes a field holds, as far as its declaration shows.
import type TS from 'typescript';
import { after, type Declared, type Hop, type Meaning, type Names } from '../../project/names.js';
import { importsAt } from '../../syntax/imports.js';
import { decoratorsOf, hasModifier, isStatic, nameOf, stringOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';

/** `one` is the field's value, and `list` each of its items. The run time cannot follow the way to one that is `buried`. */
export type Depth = 'one' | 'list' | 'buried';

export type Held =
  /** With `isAlternative`, it is one of several classes that `@OneOf` could tell apart. */
  | { kind: 'class'; depth: Depth; meaning: Declared; declaration: TS.ClassLikeDeclaration; isAlternative?: boolean }
  | { kind: 'lost'; name: string; meaning: Extract<Meaning, { kind: 'lost' }> }
  /** Only a type checker can look inside. */
  | { kind: 'opaque' }
  /** Text, a number or the like. */
  | { kind: 'plain' };

export type Field = TS.PropertyDeclaration | TS.ParameterDeclaration | TS.GetAccessorDeclaration;

/** Where a type is written: how that file was reached, and what the type parameters there stand for. */
export interface Scope {
  hops: Hop[];
  bound: Map<TS.Node, Held[]>;
}

const OPAQUE: Held[] = [{ kind: 'opaque' }];
const PLAIN: Held[] = [{ kind: 'plain' }];

const LISTS = /^(Readonly)?Array$/;
const SAME = /^(Readonly|Required|NonNullable|NoInfer|InstanceType)$/;
const CONTAINERS = /^(Record|Partial|Pick|Omit|(Readonly)?(Set|Map))$/;
const LEAVES = /^(Date|File|Blob|RegExp|URL|Promise|Function|\w*Element|Node)$/;

export function topScope(hops: Hop[] = []): Scope {
  return { hops, bound: new Map() };
}

export function fieldsOf(owner: TS.ClassLikeDeclaration): Field[] {
  const hasSetter = (getter: TS.GetAccessorDeclaration): boolean => owner.members.some((member) => ts.isSetAccessor(member) && nameOf(member.name) === nameOf(getter.name));
  return owner.members.flatMap((member): Field[] => {
    if (ts.isConstructorDeclaration(member)) return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
    return !isStatic(member) && (ts.isPropertyDeclaration(member) || (ts.isGetAccessor(member) && hasSetter(member))) ? [member] : [];
  });
}

export function keyOf(field: Field): string | undefined {
  return nameOf(field.name as TS.PropertyName);
}

export function hasOneOf(field: TS.Node): boolean {
  return decoratorsOf(field).some(({ expression }) => importsAt(field).callOf(expression)?.name === 'OneOf');
}

export function isPublic(field: Field): boolean {
  return !hasModifier(field, ts.SyntaxKind.PrivateKeyword) && !hasModifier(field, ts.SyntaxKind.ProtectedKeyword);
}

function buried(all: Held[]): Held[] {
  return all.map((held) => (held.kind === 'class' ? { ...held, depth: 'buried', isAlternative: false } : held));
}

function listOf(all: Held[]): Held[] {
  return all.length === 0 ? PLAIN : all.map((held) => (held.kind === 'class' ? { ...held, depth: held.depth === 'one' ? 'list' : 'buried' } : held));
}

function oneOf(alternatives: Held[][]): Held[] {
  const present = alternatives.filter((each) => each.length > 0);
  const all = present.flat();
  const isAlternative = all.every((held) => held.kind === 'class' && held.depth === 'one');
  return present.length > 1 ? buried(all).map((held) => ({ ...held, isAlternative })) : all;
}

/** The class of a declaration, which may be `const Name = class {}`. */
export function classOf(node: TS.Node): TS.ClassLikeDeclaration | undefined {
  const value = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : node;
  return ts.isClassLike(value) ? value : undefined;
}

export class HeldClasses {
  private readonly underWay = new Set<TS.Node>();

  constructor(private readonly names: Names) {}

  ofField(field: Field, scope: Scope): Held[] {
    if (field.type) return this.ofType(field.type, scope);
    return !ts.isGetAccessor(field) && field.initializer ? this.ofValue(field.initializer, scope) : OPAQUE;
  }

  ofArguments(args: readonly TS.TypeNode[], scope: Scope): Held[] {
    return args.flatMap((argument) => this.ofType(argument, scope));
  }

  /** The scope inside a generic declaration that is given `args` in `outer`. */
  inside({ node, hops }: Declared, args: readonly TS.TypeNode[], outer: Scope): Scope {
    const scope = topScope(hops);
    const parameters = (node as { typeParameters?: readonly TS.TypeParameterDeclaration[] }).typeParameters ?? [];
    for (const [index, parameter] of parameters.entries()) {
      if (args[index]) scope.bound.set(parameter, this.ofType(args[index], outer));
      else if (parameter.default) scope.bound.set(parameter, this.ofType(parameter.default, scope));
    }
    return scope;
  }

  meaningIn(scope: Scope, name: TS.Expression | TS.EntityName, space: 'type' | 'value'): Meaning {
    return after({ hops: scope.hops, isTypeOnly: false }, this.names.meaningOf(name, space));
  }

  private ofValue(node: TS.Expression, scope: Scope): Held[] {
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) return this.ofType(node.type, scope);
    if (node !== unwrap(node)) return this.ofValue((node as TS.ParenthesizedExpression).expression, scope);
    if (ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isPrefixUnaryExpression(node) || /^(true|false|null)$/.test(ts.tokenToString(node.kind) ?? '')) return PLAIN;
    if (ts.isNewExpression(node)) {
      // An instance knows its class, so one that cannot be found here loses nothing.
      return this.ofName(this.meaningIn(scope, node.expression, 'value'), node.expression, node.typeArguments ?? [], scope).filter(({ kind }) => kind !== 'lost');
    }
    return ts.isArrayLiteralExpression(node) && node.elements.length > 0 ? listOf(this.ofValue(node.elements[0], scope)) : OPAQUE;
  }

  /** Nothing for `null`, `undefined` and other literals, which stand for an absent value. */
  private ofType(type: TS.TypeNode, scope: Scope): Held[] {
    const inner = (node: TS.TypeNode): Held[] => this.ofType(node, scope);
    if (ts.isLiteralTypeNode(type) || type.kind === ts.SyntaxKind.UndefinedKeyword) return [];
    if (ts.isToken(type) || ts.isFunctionLike(type) || ts.isTemplateLiteralTypeNode(type)) return PLAIN;
    if (ts.isArrayTypeNode(type)) return listOf(inner(type.elementType));
    if (ts.isTypeOperatorNode(type)) return type.operator === ts.SyntaxKind.ReadonlyKeyword ? inner(type.type) : PLAIN;
    if (ts.isParenthesizedTypeNode(type) || ts.isNamedTupleMember(type) || ts.isOptionalTypeNode(type)) return inner(type.type);
    if (ts.isUnionTypeNode(type)) return oneOf(type.types.map(inner));
    if (ts.isIntersectionTypeNode(type)) return this.allOf(type.types.map(inner));
    if (ts.isTupleTypeNode(type)) return this.ofTuple(type, scope);
    if (ts.isIndexedAccessTypeNode(type)) return this.ofIndexed(type, scope);
    if (ts.isTypeQueryNode(type)) return type.parent && ts.isTypeReferenceNode(type.parent) && type.parent.typeName.getText() === 'InstanceType' ? this.ofName(this.meaningIn(scope, type.exprName, 'value'), type.exprName, [], scope) : OPAQUE;
    if (ts.isTypeReferenceNode(type)) return this.ofName(this.meaningIn(scope, type.typeName, 'type'), type.typeName, type.typeArguments ?? [], scope);
    if (ts.isExpressionWithTypeArguments(type)) return this.ofName(this.meaningIn(scope, type.expression, 'type'), type.expression, type.typeArguments ?? [], scope);
    if (ts.isImportTypeNode(type) && !type.isTypeOf && ts.isLiteralTypeNode(type.argument)) {
      const module = after({ hops: scope.hops, isTypeOnly: true }, this.names.moduleOf(type.argument.literal));
      const steps = type.qualifier?.getText().split('.') ?? ['default'];
      return this.ofName(steps.reduce((owner, step) => this.names.memberOf(owner, step, 'type'), module), type.qualifier ?? type, type.typeArguments ?? [], scope);
    }
    // Only what is spelled out at the field: a named object type may lead through every type of an API.
    if (ts.isTypeLiteralNode(type) && !ts.findAncestor(type, ts.isTypeAliasDeclaration)) {
      return [...PLAIN, ...buried(type.members.flatMap((member) => ((ts.isPropertySignature(member) || ts.isIndexSignatureDeclaration(member)) && member.type ? inner(member.type) : [])))];
    }
    return OPAQUE;
  }

  /** `Item & { id: number }`, or an interface with several bases: one class among them is the class of the whole. */
  private allOf(parts: Held[][]): Held[] {
    const all = parts.flat();
    return all.filter((held) => held.kind === 'class' && held.depth !== 'buried').length > 1 ? buried(all) : all;
  }

  /** `[Item, ...Item[]]` is a list of one class. */
  private ofTuple(type: TS.TupleTypeNode, scope: Scope): Held[] {
    const items = type.elements.flatMap((element) => {
      const isRest = ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken !== undefined);
      return isRest ? this.ofType(element.type, scope) : listOf(this.ofType(element, scope));
    });
    const [first] = items;
    const isUniform = first?.kind === 'class' && items.every((held) => held.kind === 'class' && held.declaration === first.declaration && held.depth === 'list');
    return isUniform ? [first] : [...PLAIN, ...buried(items)];
  }

  /** `Items[number]` and `Order['items']` */
  private ofIndexed({ objectType, indexType }: TS.IndexedAccessTypeNode, scope: Scope): Held[] {
    const key = ts.isLiteralTypeNode(indexType) ? stringOf(indexType.literal) : undefined;
    return this.ofType(objectType, scope).flatMap((held): Held[] => {
      if (held.kind !== 'class') return [held];
      if (held.depth === 'list' && key === undefined) return [{ ...held, depth: 'one' }];
      const field = held.depth === 'one' ? fieldsOf(held.declaration).find((each) => keyOf(each) === key) : undefined;
      return field ? this.once(field, () => this.ofField(field, topScope(held.meaning.hops))) : OPAQUE;
    });
  }

  private ofName(meaning: Meaning, name: TS.Node, args: readonly TS.TypeNode[], scope: Scope): Held[] {
    const given = (): Held[] => this.ofArguments(args, scope);
    if (meaning.kind === 'ours') return PLAIN;
    if (meaning.kind === 'lost') return [{ kind: 'lost', name: name.getText(), meaning }];
    if (meaning.kind === 'foreign') {
      const text = name.getText();
      if (LISTS.test(text)) return listOf(given());
      if (SAME.test(text)) return given();
      return CONTAINERS.test(text) ? [...PLAIN, ...buried(given())] : LEAVES.test(text) ? PLAIN : OPAQUE;
    }
    const { node } = meaning;
    const declaration = classOf(node);
    if (declaration) return [{ kind: 'class', depth: 'one', meaning, declaration }, ...(args.length > 0 ? OPAQUE : [])];
    if (ts.isTypeParameterDeclaration(node)) return scope.bound.get(node) ?? PLAIN;
    if (ts.isEnumDeclaration(node)) return PLAIN;
    if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return OPAQUE;
    const inner = this.inside(meaning, args, scope);
    if (ts.isTypeAliasDeclaration(node)) return this.once(node, () => this.ofType(node.type, inner));
    return this.once(node, () => this.allOf([OPAQUE, ...(node.heritageClauses?.[0].types ?? []).map((base) => this.ofType(base, inner))]));
  }

  /** A type may contain itself. */
  private once(node: TS.Node, find: () => Held[]): Held[] {
    if (this.underWay.has(node)) return PLAIN;
    this.underWay.add(node);
    try {
      return find();
    } finally {
      this.underWay.delete(node);
    }
  }
}
