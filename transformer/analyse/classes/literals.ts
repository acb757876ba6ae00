// What the source says about an object without running it.
import type TS from 'typescript';
import { unwrap } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';

/** The entries of an object literal; nothing for any other expression. */
export function entriesOf(wrapped: TS.Expression): readonly TS.ObjectLiteralElementLike[] | undefined {
  const node = unwrap(wrapped);
  return ts.isObjectLiteralExpression(node) ? node.properties : undefined;
}

/** Where a `const` is used at run time, if no other file can reach it. */
export function usesOfPrivateConstant(declaration: TS.VariableDeclaration): TS.Identifier[] | undefined {
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
  if (!isConstant || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export || !ts.isIdentifier(declaration.name)) return undefined;
  return referencesTo(declaration.name).filter((use) => !ts.findAncestor(use, ts.isTypeQueryNode));
}
