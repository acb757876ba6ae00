// What a file says of a view model outside its bindings.
import type TS from 'typescript';
import { findAll, nameOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { reportMissing } from './binding.js';
import { decoratorArguments, instanceType, lineageOf } from './classes.js';
import type { CheckContext } from './context.js';
import { followFrom, memberType, modelTypes, resolvePath, schemaType } from './model.js';
import { isPathLiteral, type PathLiteral, pathOf, startOf } from './path-literals.js';
import { mayOverlap } from './types.js';

function checkLiteral(context: CheckContext, literal: PathLiteral): void {
  const { checker } = context;
  const start = startOf(checker, literal);
  const path = start && pathOf(checker, literal);
  // The empty path stands for the form as a whole.
  if (!path || path[0] === '') return;
  const resolution = start.owner ? resolvePath(context, start.owner, path) : followFrom(checker, start.type ? [start.type] : [], path);
  if (resolution.outcome === 'missing') reportMissing(context, literal, path, resolution);
}

/** `@ViewModel(M)` beside `model: ModelBinder<Other>`. Either may be inherited. */
function checkDeclaredModel(context: CheckContext, owner: TS.ClassLikeDeclaration): void {
  const { checker } = context;
  const field = owner.members.filter(ts.isPropertyDeclaration).find(({ name }) => nameOf(name) === 'model');
  const [own] = decoratorArguments([owner], 'ViewModel')[0] ?? [];
  if (!field && !own) return;
  const [argument] = decoratorArguments(lineageOf(checker, owner).classes, 'ViewModel')[0] ?? [];
  const member = memberType(checker, instanceType(checker, owner), 'model');
  const binder = member && checker.getNonNullableType(member);
  if (!argument || binder?.getSymbol()?.name !== 'ModelBinder') return;

  const compare = (declared: TS.Type | undefined, made: TS.Type[]): boolean => {
    const fits = !declared || made.length === 0 || made.some((type) => mayOverlap(checker, type, declared));
    if (!fits) context.report(field?.type ?? own, 'model-type-mismatch', checker.typeToString(declared), checker.typeToString(made[0]));
    return fits;
  };
  if (!compare(memberType(checker, binder, 'scope'), modelTypes(checker, argument))) return;
  const output = field?.type && ts.isTypeReferenceNode(field.type) ? field.type.typeArguments?.[1] : undefined;
  if (output) compare(checker.getTypeFromTypeNode(output), [schemaType(checker, checker.getTypeAtLocation(argument), 'output') ?? []].flat());
}

export function checkModelUses(context: CheckContext): void {
  for (const owner of findAll(context.file, ts.isClassLike)) checkDeclaredModel(context, owner);
  for (const literal of findAll(context.file, isPathLiteral)) checkLiteral(context, literal);
}
