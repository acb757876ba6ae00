// `GlobalProvider` holds the router. Its two common calls become plain helpers, so that an app without routes has none.
import type TS from 'typescript';
import { nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { constant, helper, type Value } from '../ir.js';

const OPTIONS = ['components', 'directives', 'expanders', 'routes', 'routerMode'];

/** Whether every route is just `{ component }`, which the small router can serve. */
function isBasic(wrapped: TS.Expression): boolean {
  const entriesOf = (node: TS.Expression): readonly TS.ObjectLiteralElementLike[] | undefined => (ts.isObjectLiteralExpression(node) ? node.properties : undefined);
  const isPlain = (route: TS.ObjectLiteralElementLike): boolean | undefined =>
    ts.isPropertyAssignment(route) && entriesOf(route.initializer)?.every((entry) => nameOf(entry.name) === 'component');
  return entriesOf(unwrap(wrapped))?.every(isPlain) ?? false;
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
    ...(options.has('directives') ? [helper('registerDirectives', ...given('directives'))] : []),
    ...(options.has('components') ? [helper('registerAll', ...given('components'))] : []),
    ...(routes ? [isBasic(routes) && !options.has('routerMode') ? helper('startBasicRouter', ...given('routes')) : helper('startRouter', ...given('routes', 'routerMode'))] : []),
  ];
  return steps.length > 0 ? { kind: 'sequence', steps } : constant(undefined);
}

export function providerCall(context: Context, call: TS.CallExpression): Value | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || call.arguments.length !== 1 || ts.isSpreadElement(call.arguments[0]) || context.imports.exportOf(callee.expression) !== 'GlobalProvider') return undefined;
  if (callee.name.text === 'register') return helper('register', context.code(call.arguments[0]));
  return callee.name.text === 'bootstrap' ? bootstrap(context, call.arguments[0]) : undefined;
}
