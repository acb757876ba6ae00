// A field such as `items: LineItem[] = []` holds no instance that could tell a server which rules its items have.
// Its declared type does, and is kept for run time.
import type TS from 'typescript';
import { Evaluator } from '../../project/evaluate.js';
import { Imports } from '../../syntax/imports.js';
import { baseClassOf, decoratorsOf, isStatic, nameOf, stringOf } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { array, type Entry, thunk, type Value } from '../ir.js';
import { lookUp, VALIDATORS } from '../markers.js';

interface Named {
  name: TS.Identifier;
  isList: boolean;
}

/** The name in `Name`, `Name[]`, `Array<Name>` or `Name | null`. */
function namedType(type: TS.TypeNode | undefined, isList = false): Named | undefined {
  if (!type) return undefined;
  if (ts.isArrayTypeNode(type)) return isList ? undefined : namedType(type.elementType, true);
  if (ts.isParenthesizedTypeNode(type) || ts.isTypeOperatorNode(type)) return namedType(type.type, isList);
  if (ts.isUnionTypeNode(type)) {
    const parts = type.types.filter((part) => !ts.isLiteralTypeNode(part) && part.kind !== ts.SyntaxKind.UndefinedKeyword);
    return parts.length === 1 ? namedType(parts[0], isList) : undefined;
  }
  if (!ts.isTypeReferenceNode(type) || !ts.isIdentifier(type.typeName)) return undefined;
  if (/^(Readonly)?Array$/.test(type.typeName.text)) return isList ? undefined : namedType(type.typeArguments?.[0], true);
  return { name: type.typeName, isList };
}

/** The class of a field: its declared type, or else that of `new Name()` or `[new Name()]`. */
function classOfField({ type, initializer }: TS.PropertyDeclaration): Named | undefined {
  if (type || !initializer) return namedType(type);
  if (ts.isAsExpression(initializer)) return namedType(initializer.type);
  const isList = ts.isArrayLiteralExpression(initializer);
  const sample = isList ? initializer.elements[0] : initializer;
  return sample && ts.isNewExpression(sample) && ts.isIdentifier(sample.expression) ? { name: sample.expression, isList } : undefined;
}

function fieldsOf(owner: TS.ClassLikeDeclaration): TS.PropertyDeclaration[] {
  return owner.members.filter((member): member is TS.PropertyDeclaration => ts.isPropertyDeclaration(member) && !isStatic(member));
}

function hasRules(evaluator: Evaluator, type: TS.Node | undefined, seen = new Set<TS.Node>()): boolean {
  if (!type || !ts.isClassLike(type) || seen.has(type)) return false;
  seen.add(type);
  const imports = new Imports(type.getSourceFile());
  if (type.members.flatMap(decoratorsOf).some(({ expression }) => lookUp(VALIDATORS, imports.callOf(expression)?.name))) return true;
  const others = [baseClassOf(type), ...fieldsOf(type).map((field) => classOfField(field)?.name)];
  return others.some((other) => other && hasRules(evaluator, evaluator.declarationOf(other), seen));
}

function referenceTo(name: TS.Identifier): Value {
  const declaration = declarationOf(name)!;
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!statement) return { kind: 'name', name: name.text };
  // The user's import may be for types only, and then TypeScript removes it.
  const exported = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : 'default';
  return { kind: 'imported', module: stringOf(statement.moduleSpecifier)!, name: exported };
}

/** `{ items: () => [LineItem], address: () => Address }`, for the fields whose class has rules. */
export function nestedModels(context: Context, owner: TS.ClassLikeDeclaration): Entry[] {
  const evaluator = new Evaluator(context.project, context.dependencies);
  return fieldsOf(owner).flatMap((field) => {
    const key = nameOf(field.name);
    const named = classOfField(field);
    if (key === undefined || !named || !hasRules(evaluator, evaluator.declarationOf(named.name))) return [];
    const type = referenceTo(named.name);
    return [{ key, value: thunk(named.isList ? array([type]) : type) }];
  });
}
