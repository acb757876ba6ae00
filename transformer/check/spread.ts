import { checkSpreadKey } from '../analyse/jsx/spread-keys.js';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';
import { alternativesOf } from './types.js';

/** An optional key tells nothing: the attribute types of every element have all directives. */
export function checkSpread(context: CheckContext, { node }: FactOf<'spread'>): void {
  const keys = alternativesOf(context.checker.getTypeAtLocation(node.expression)).flatMap((type) => type.getProperties());
  for (const { name, flags } of keys) if (!(flags & ts.SymbolFlags.Optional)) checkSpreadKey(context, node, name);
}
