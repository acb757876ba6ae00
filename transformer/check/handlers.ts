// A binding handler of the user's can take any control over, and then decides what the model holds.
import type TS from 'typescript';
import { classAround, findAll, stringOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { decoratorArguments, importsAt, lineageOf, sourcesOf } from './classes.js';
import type { CheckContext } from './context.js';
import { memberType } from './model.js';
import { isOpen } from './types.js';

function mayReplaceBuiltIn(checker: TS.TypeChecker, name: string | undefined, handler: TS.Type): boolean {
  return name === 'value' || name === 'checked' || isOpen(checker, handler) || handler.getProperty('matches') !== undefined;
}

function hasGlobalHandler({ checker, program }: CheckContext): boolean {
  return sourcesOf(program)
    .filter((file) => file.text.includes('registerHandler'))
    .flatMap((file) => findAll(file, ts.isCallExpression))
    .filter((call) => importsAt(call).exportOf(call.expression) === 'registerHandler')
    .some(({ arguments: [name, handler] }) => handler && mayReplaceBuiltIn(checker, stringOf(name), checker.getTypeAtLocation(handler)));
}

function hasLocalHandler({ checker }: CheckContext, owner: TS.ClassLikeDeclaration): boolean {
  const options = decoratorArguments(lineageOf(checker, owner).classes, 'ViewModel').flatMap(([, given]) => (given ? [checker.getTypeAtLocation(given)] : []));
  return options
    .flatMap((type) => ['handlers', 'handler'].flatMap((name) => memberType(checker, type, name) ?? []))
    .map((table) => checker.getNonNullableType(table))
    .some((table) => table.getStringIndexType() || table.getProperties().some((entry) => mayReplaceBuiltIn(checker, entry.name, checker.getTypeOfSymbol(entry))));
}

/** Whether the binding at `node` may get another handler than the built-in one. */
export function mayBeTakenOver(context: CheckContext, node: TS.Node): boolean {
  const owner = classAround(node);
  return (owner !== undefined && hasLocalHandler(context, owner)) || hasGlobalHandler(context);
}
