// A binding handler of the user's can take a control over, and then decides what the model holds.
import type TS from 'typescript';
import { importsAt } from '../syntax/imports.js';
import { classAround, findAll, stringOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { decoratorArguments, lineageOf, sourcesOf } from './classes.js';
import type { CheckContext } from './context.js';
import { mayMatch } from './matches.js';
import { memberType } from './model.js';
import { alternativesOf, isOpen } from './types.js';

interface Handler {
  /** Undefined where only the run time knows it. */
  name?: string;
  type: TS.Type;
}

const globalHandlers = new WeakMap<TS.Program, Handler[]>();

function registeredIn({ checker, program }: CheckContext): Handler[] {
  if (!globalHandlers.has(program)) {
    const calls = sourcesOf(program)
      .filter((file) => file.text.includes('registerHandler'))
      .flatMap((file) => findAll(file, ts.isCallExpression))
      .filter((call) => importsAt(call).exportOf(call.expression) === 'registerHandler' && call.arguments.length > 1);
    globalHandlers.set(program, calls.map(({ arguments: [name, handler] }) => ({ name: stringOf(name), type: writtenType(checker, handler) })));
  }
  return globalHandlers.get(program)!;
}

/** The type of what a constant was made from. Its declared one, `IBindingHandler`, does not tell whether it has `matches`. */
function writtenType(checker: TS.TypeChecker, node: TS.Node): TS.Type {
  if (ts.isPropertyAssignment(node)) return writtenType(checker, node.initializer);
  const symbol = ts.isShorthandPropertyAssignment(node) ? checker.getShorthandAssignmentValueSymbol(node) : ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const declaration = (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  const isConstant = declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return checker.getTypeAtLocation((isConstant && declaration.initializer) || node);
}

function givenTo({ checker }: CheckContext, owner: TS.ClassLikeDeclaration): Handler[] {
  const options = decoratorArguments(lineageOf(checker, owner).classes, 'ViewModel').flatMap(([, given]) => (given ? [checker.getTypeAtLocation(given)] : []));
  const tables = options.flatMap((type) => ['handlers', 'handler'].flatMap((name) => memberType(checker, type, name) ?? [])).map((table) => checker.getNonNullableType(table));
  return tables.flatMap((table): Handler[] => {
    if (table.getStringIndexType() || table.flags & ts.TypeFlags.Any) return [{ type: checker.getAnyType() }];
    return table.getProperties().map((entry) => ({ name: entry.name, type: entry.valueDeclaration ? writtenType(checker, entry.valueDeclaration) : checker.getTypeOfSymbol(entry) }));
  });
}

/** Whether the binding at `node` may get another handler than the built-in one. */
export function mayBeTakenOver(context: CheckContext, node: TS.Node): boolean {
  const { checker } = context;
  const owner = classAround(node);
  const element = ts.findAncestor(node, (inner) => ts.isJsxOpeningLikeElement(inner) || ts.isStatement(inner));
  const jsx = element && ts.isJsxOpeningLikeElement(element) ? element : undefined;
  // `value: path` and nyaf's markers find their handler by name, and a plain path by `matches`. Returned markup may hold both.
  const isNamed = jsx && (ts.isCallExpression(node) || /^[\w-]+\s*=\s*\{?\s*['"`][^$]*:/.test(node.getText()));
  const mayTake = ({ name, type }: Handler): boolean => {
    if (isNamed !== false && (name === undefined || name === 'value' || name === 'checked')) return true;
    if (isNamed) return false;
    return alternativesOf(type).some((each) => {
      const matches = each.getProperty('matches');
      return matches ? !jsx || mayMatch(checker, matches, jsx) : isOpen(checker, each);
    });
  };
  return [...(owner ? givenTo(context, owner) : []), ...registeredIn(context)].some(mayTake);
}
