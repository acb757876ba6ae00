// The events of a class: those that it lists, dispatches or documents.
import type TS from 'typescript';
import { classAround, findAll, isThisMember, unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { docOf, listedTags } from './comments.js';
import { type ComponentEvent, merged } from './description.js';
import { declarationAt, stringsOf, usesOf } from './symbols.js';

/** The names in an argument of `@Events`, through lists, spreads and constants. */
function namesIn(checker: TS.TypeChecker, wrapped: TS.Expression, seen = new Set<TS.Node>()): string[] {
  const node = unwrap(ts.isSpreadElement(wrapped) ? wrapped.expression : wrapped);
  if (seen.has(node)) return [];
  seen.add(node);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap((element) => namesIn(checker, element, seen));
  const declaration = declarationAt(checker, node);
  return declaration && ts.isVariableDeclaration(declaration) && declaration.initializer ? namesIn(checker, declaration.initializer, seen) : stringsOf(checker, node);
}

/** The name and the options of `this.dispatch(…)` or `this.dispatchEvent(new CustomEvent(…))`. */
function dispatched({ expression, arguments: args }: TS.CallExpression): { args: readonly TS.Expression[]; isCustom: boolean; type?: string } | undefined {
  if (!isThisMember(expression) || args.length === 0) return undefined;
  if (expression.name.text === 'dispatch') return { args, isCustom: true };
  const event = unwrap(args[0]);
  if (expression.name.text !== 'dispatchEvent' || !ts.isNewExpression(event) || !event.arguments?.length) return undefined;
  const type = event.expression.getText();
  return { args: event.arguments, isCustom: type === 'CustomEvent', type };
}

function detailOf(checker: TS.TypeChecker, options: TS.Expression | undefined): TS.Type[] {
  const detail = options && checker.getTypeAtLocation(options).getProperty('detail');
  if (!detail) return [];
  const type = checker.getTypeOfSymbol(detail);
  return [type.isUnion() ? type : checker.getWidenedType(checker.getBaseTypeOfLiteralType(type))];
}

export function eventsOf(checker: TS.TypeChecker, owner: TS.ClassLikeDeclaration, inherited: ComponentEvent[]): ComponentEvent[] {
  const listed = usesOf(owner, 'Events').flatMap((use) => use.arguments.flatMap((argument) => namesIn(checker, argument)));
  const sent = findAll(owner, ts.isCallExpression).flatMap((call): ComponentEvent[] => {
    const found = classAround(call) === owner && dispatched(call);
    if (!found) return [];
    const doc = docOf(ts.isExpressionStatement(call.parent) ? call.parent : undefined);
    const [name, options] = found.args;
    return stringsOf(checker, name).map((name) => ({ name, ...doc, owner, details: detailOf(checker, options), written: found.isCustom ? undefined : found.type }));
  });
  const documented = [owner, ...owner.members].flatMap((node) => listedTags(node, /^(fires|event|emits)$/)).filter(({ name }) => name);
  const all = [
    ...inherited,
    ...listed.map((name) => ({ name, owner, details: [] })),
    ...sent,
    ...documented.map(({ name, description, type }) => ({ name, description, owner, details: [], written: type })),
  ];
  return merged<ComponentEvent>(all).map((event) => ({ ...event, details: [...new Set(all.filter(({ name }) => name === event.name).flatMap(({ details }) => details))] }));
}
