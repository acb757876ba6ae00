// The key and the classes of a `@OneOf`, against the type of its field.
import type TS from 'typescript';
import { nearest } from '../diagnostics.js';
import { didYouMean } from '../messages/wording.js';
import { nameOf, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';
import { memberType } from './model.js';
import { alternativesOf, fieldNames, isVague, itemTypes, mayBe } from './types.js';

/** The text of each value that `type` allows, unless those are countless. */
function tagsOf(checker: TS.TypeChecker, type: TS.Type): string[] | undefined {
  const tags = alternativesOf(type).map((each) => (each.isLiteral() ? String(each.value) : each.flags & ts.TypeFlags.BooleanLiteral ? checker.typeToString(each) : undefined));
  return tags.includes(undefined) ? undefined : (tags as string[]);
}

export function checkOneOf(context: CheckContext, { node, field, args: [keyNode, classesNode] }: FactOf<'validator'>, declared: TS.Type): void {
  const { checker } = context;
  const report = (place: TS.Node, why: string): void => context.report(place, 'union-mismatch', nameOf(field.name)!, why);
  const text = (type: TS.Type): string => checker.typeToString(type);
  const held = alternativesOf(declared).flatMap((type) => (!isVague(checker, type) && mayBe(checker, [type], ['collection']) ? itemTypes(checker, type).flatMap(alternativesOf) : [type]));
  const isKnown = held.length > 0 && !held.some((type) => isVague(checker, type));
  const objects = held.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
  if (isKnown && objects.length === 0) return report(node, `it is of type ${text(declared)}. Use it on a union of classes, or a list of one.`);

  const key = checker.getTypeAtLocation(keyNode);
  const classes = checker.getTypeAtLocation(classesNode);
  const literal = unwrap(classesNode);
  const made = classes.getProperties().map((entry) => ({ tag: entry.name, type: checker.getTypeOfSymbol(entry).getConstructSignatures()[0]?.getReturnType() }));
  for (const { tag, type } of made) {
    if (!type || isVague(checker, type)) return;
    const place = (ts.isObjectLiteralExpression(literal) && literal.properties.find(({ name }) => nameOf(name) === tag)) || classesNode;
    if (isKnown && !objects.some((each) => checker.isTypeAssignableTo(type, each))) return report(place, `it is of type ${text(declared)}, which cannot hold ${text(type)}. Add that to its type.`);
    if (!key.isStringLiteral()) continue;
    const own = memberType(checker, type, key.value);
    if (!own) return report(keyNode, `${text(type)} has no field ${key.value}.${didYouMean(nearest(key.value, fieldNames(type))) || ` Add ${key.value} = '${tag}' as const to it.`}`);
    if (tagsOf(checker, own)?.includes(tag) === false) report(place, `${text(type)} is listed as ${tag}, but its ${key.value} is ${text(own)}. Use the same value in both.`);
  }
  const isListed = made.length > 0 && checker.getIndexInfosOfType(classes).length === 0;
  const missing = isKnown && isListed && objects.find((each) => !made.some(({ type }) => checker.isTypeAssignableTo(type, each)));
  if (missing) report(classesNode, `it may hold ${text(missing)}, which is not among the classes. Add that.`);
}
