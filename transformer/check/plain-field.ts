// The nested models that only types show, as in `items = makeItems()` or a field of an interface.
import type TS from 'typescript';
import { declaresRules } from '../analyse/classes/has-rules.js';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';

/** Generic types can unfold for ever. */
const MAX_TYPES = 500;

const CONTAINERS = /^(Readonly)?(Array|Set|Map)$/;

/** The types of the data in a value of `type`. The objects of a library, and of the platform, are not data. */
function partsOf(checker: TS.TypeChecker, type: TS.Type): readonly TS.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length + type.getConstructSignatures().length > 0) return [];
  if (checker.isTupleType(type) || CONTAINERS.test(type.getSymbol()?.name ?? '')) return checker.getTypeArguments(type as TS.TypeReference);
  const isOwn = ({ declarations = [] }: TS.Symbol): boolean => declarations.every((each) => !each.getSourceFile().isDeclarationFile);
  if (type.getProperty('tagName') && type.getProperty('ownerDocument')) return [];
  const fields = type.getProperties().filter((field) => field.flags & ts.SymbolFlags.Property && isOwn(field));
  return [...fields.map((field) => checker.getTypeOfSymbol(field)), ...checker.getIndexInfosOfType(type).map((info) => info.type)];
}

/** The class with rules that a value of `type` is an instance of. */
function classWithRules(type: TS.Type): TS.Symbol | undefined {
  const declaration = type.getSymbol()?.valueDeclaration;
  const instance = (type as TS.TypeReference).target ?? type;
  if (!declaration || !ts.isClassLike(declaration) || !instance.isClass()) return undefined;
  return declaresRules(declaration) || instance.getBaseTypes()?.some(classWithRules) ? type.symbol : undefined;
}

export function checkPlainField(context: CheckContext, { node, field, name }: FactOf<'plain-field'>): void {
  const { checker } = context;
  const types = new Set([checker.getTypeAtLocation(field)]);
  for (const type of types) {
    const model = classWithRules(type);
    if (model) return context.report(node, 'unchecked-nested-model', name, model.name);
    if (types.size < MAX_TYPES) for (const part of partsOf(checker, type)) types.add(part);
  }
}
