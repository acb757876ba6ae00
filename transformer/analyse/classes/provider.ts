// `GlobalProvider` holds the router. Its common uses become plain helpers, so that an app carries only what it uses.
import type TS from 'typescript';
import { nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { constant, type Helper, helper, reference, type Value } from '../ir.js';
import { entriesOf, usesOfPrivateConstant } from './literals.js';

/** The options that each bring a part of the router with them. */
const ROUTER_OPTIONS: Record<string, Helper> = {
  routerMode: 'routerMode',
  routerBase: 'routerBase',
  routerScroll: 'routerScroll',
  routerTransitions: 'routerTransitions',
  routerKeepOutlets: 'routerKeepOutlets',
  errorView: 'errorView',
};

const OPTIONS = ['hydrate', 'context', 'components', 'directives', 'expanders', 'routes', ...Object.keys(ROUTER_OPTIONS)];

/** The keys of a route, each with the part of the router that it needs. */
const ROUTE_KEYS = new Map<string | undefined, Helper | undefined>([
  ['component', undefined],
  ['map', undefined],
  ['forced', undefined],
  ['data', 'routeTitles'],
  ['load', 'lazyViews'],
  ['outlet', 'namedOutlets'],
  ['redirect', 'routeHooks'],
  ['guard', 'routeHooks'],
  ['resolve', 'routeHooks'],
  ['head', 'routeHeads'],
]);

/** The members of `GlobalProvider` that belong to the router, each with the export that has it. */
const HANDLES = new Map<string, Helper>([
  ['navigateRoute', 'routerHandle'],
  ['route', 'routerHandle'],
  ['routerAction', 'handleWithEvents'],
  ['pending', 'handleWithLoading'],
  ['reload', 'handleWithLoading'],
]);

/** The keys of an object literal. Nothing for any other expression, and `undefined` for a key that is not written out. */
function keysOf(object: TS.Expression): (string | undefined)[] | undefined {
  return entriesOf(object)?.map((entry) => nameOf(entry.name));
}

/** The parts that the routes need: all of them, unless every key of every route is written out. */
function partsOfRoutes(routes: TS.Expression): Helper[] {
  const keys = entriesOf(routes)?.flatMap((route) => (ts.isPropertyAssignment(route) && keysOf(route.initializer)) || undefined);
  const used = keys?.every((key) => ROUTE_KEYS.has(key)) ? keys : [...ROUTE_KEYS.keys()];
  return [...new Set(used.flatMap((key) => ROUTE_KEYS.get(key) ?? []))];
}

/** The value of a constant that is used only here, so that nothing can add to it. Else `routes` itself. */
function writtenRoutes(routes: TS.Expression): TS.Expression {
  const name = unwrap(routes);
  const declaration = ts.isIdentifier(name) ? declarationOf(name) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || usesOfPrivateConstant(declaration)?.length !== 1) return routes;
  return declaration.initializer ?? routes;
}

function routerStart(routes: TS.Expression, options: Map<string, TS.Expression>, given: (...names: string[]) => Value[]): Value {
  const parts = partsOfRoutes(writtenRoutes(routes)).map((part) => reference(part));
  const names = [...options.keys()].filter((name) => name in ROUTER_OPTIONS);
  return helper('startRoutes', ...given('routes'), ...parts, ...names.map((name) => helper(ROUTER_OPTIONS[name], ...given(name))));
}

function bootstrap(context: Context, wrapped: TS.Expression): Value | undefined {
  const literal = unwrap(wrapped);
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  const options = new Map<string, TS.Expression>();
  for (const entry of literal.properties) {
    const name = nameOf(entry.name);
    const value = ts.isPropertyAssignment(entry) ? entry.initializer : ts.isShorthandPropertyAssignment(entry) ? entry.name : undefined;
    if (!name || !value || !OPTIONS.includes(name)) return undefined;
    options.set(name, value);
  }
  const given = (...names: string[]): Value[] => names.flatMap((name) => (options.has(name) ? [context.code(options.get(name)!)] : []));
  const routes = options.get('routes');
  // Expanders are inlined already.
  const steps = [
    ...(options.has('hydrate') && options.get('hydrate')!.kind !== ts.SyntaxKind.FalseKeyword ? [helper('hydrate', ...given('hydrate'))] : []),
    ...(options.has('context') ? [helper('setContext', ...given('context'))] : []),
    ...(options.has('directives') ? [helper('registerDirectives', ...given('directives'))] : []),
    ...(options.has('components') ? [helper('registerAll', ...given('components'))] : []),
    ...(routes ? [routerStart(routes, options, given)] : []),
  ];
  return steps.length > 0 ? { kind: 'sequence', steps } : constant(undefined);
}

export function providerCall(context: Context, call: TS.CallExpression): Value | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || call.arguments.length !== 1 || ts.isSpreadElement(call.arguments[0]) || context.imports.exportOf(callee.expression) !== 'GlobalProvider') return undefined;
  if (callee.name.text === 'register') return helper('register', context.code(call.arguments[0]));
  return callee.name.text === 'bootstrap' ? bootstrap(context, call.arguments[0]) : undefined;
}

/** Whether `member` is called, with arguments that are written out and name no outlet. */
function namesNoOutlet(member: TS.PropertyAccessExpression): boolean {
  const call = member.parent;
  if (!ts.isCallExpression(call) || call.expression !== member || call.arguments.some(ts.isSpreadElement)) return false;
  return call.arguments.length < 2 || !!keysOf(call.arguments[1])?.every((key) => key === 'replace');
}

/** Has `GlobalProvider.route` and its like read from the same object without `bootstrap`. Tells whether `node` is one. */
export function providerMember(context: Context, node: TS.PropertyAccessExpression): boolean {
  const { expression, name } = node;
  const handle = HANDLES.get(name.text);
  if (!handle || context.imports.exportOf(expression) !== 'GlobalProvider') return false;
  context.rewrite(expression, reference(name.text === 'navigateRoute' && !namesNoOutlet(node) ? 'handleWithOutlets' : handle));
  return true;
}
