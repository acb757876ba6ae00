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
  routerBase: 'setRouterBase',
  routerScroll: 'setRouterScroll',
  routerTransitions: 'setRouterTransitions',
  routerKeepOutlets: 'setRouterKeepOutlets',
};

const OPTIONS = ['hydrate', 'components', 'directives', 'expanders', 'routes', 'routerMode', ...Object.keys(ROUTER_OPTIONS)];

/** The keys of a route that need no more than `startFlatRouter`, and those that need `allowRouteHooks`. */
const FLAT_KEYS = ['component', 'load', 'data', 'map', 'forced'];
const HOOK_KEYS = ['redirect', 'guard', 'resolve'];

/** The members of `routing`, in the runtime. */
const ROUTING_MEMBERS = ['navigateRoute', 'route', 'routerAction'];

/** Whether every route is written out, and has no keys but `allowed`. */
function hasOnly(routes: TS.Expression, allowed: string[]): boolean {
  const fits = (route: TS.ObjectLiteralElementLike): boolean | undefined =>
    ts.isPropertyAssignment(route) && entriesOf(route.initializer)?.every((entry) => allowed.includes(nameOf(entry.name) ?? ''));
  return entriesOf(routes)?.every(fits) ?? false;
}

/** The value of a constant that is used only here, so that nothing can add to it. Else `routes` itself. */
function writtenRoutes(routes: TS.Expression): TS.Expression {
  const name = unwrap(routes);
  const declaration = ts.isIdentifier(name) ? declarationOf(name) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || usesOfPrivateConstant(declaration)?.length !== 1) return routes;
  return declaration.initializer ?? routes;
}

function routerSteps(routes: TS.Expression, options: Map<string, TS.Expression>, given: (...names: string[]) => Value[]): Value[] {
  const parts = Object.keys(ROUTER_OPTIONS).filter((name) => options.has(name));
  if (parts.length === 0 && !options.has('routerMode') && hasOnly(routes, ['component'])) return [helper('startBasicRouter', ...given('routes'))];
  const written = writtenRoutes(routes);
  return [
    ...(hasOnly(written, [...FLAT_KEYS, 'outlet']) ? [] : [helper('allowRouteHooks')]),
    ...parts.map((name) => helper(ROUTER_OPTIONS[name], ...given(name))),
    helper(hasOnly(written, [...FLAT_KEYS, ...HOOK_KEYS]) ? 'startFlatRouter' : 'startRouter', ...given('routes', 'routerMode')),
  ];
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
    ...(options.has('directives') ? [helper('registerDirectives', ...given('directives'))] : []),
    ...(options.has('components') ? [helper('registerAll', ...given('components'))] : []),
    ...(routes ? routerSteps(routes, options, given) : []),
  ];
  return steps.length > 0 ? { kind: 'sequence', steps } : constant(undefined);
}

export function providerCall(context: Context, call: TS.CallExpression): Value | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || call.arguments.length !== 1 || ts.isSpreadElement(call.arguments[0]) || context.imports.exportOf(callee.expression) !== 'GlobalProvider') return undefined;
  if (callee.name.text === 'register') return helper('register', context.code(call.arguments[0]));
  return callee.name.text === 'bootstrap' ? bootstrap(context, call.arguments[0]) : undefined;
}

/** Has `GlobalProvider.route` and its like read from the same object without `bootstrap`. Tells whether `node` is one. */
export function providerMember(context: Context, node: TS.PropertyAccessExpression): boolean {
  const { expression, name, parent } = node;
  if (!ROUTING_MEMBERS.includes(name.text) || context.imports.exportOf(expression) !== 'GlobalProvider') return false;
  const takesOnlyPath = ts.isCallExpression(parent) && parent.expression === node && parent.arguments.length === 1 && !ts.isSpreadElement(parent.arguments[0]);
  if (name.text === 'navigateRoute' && !takesOnlyPath) context.callOnLoad('allowNamedOutlets');
  context.rewrite(expression, reference('routing'));
  return true;
}
