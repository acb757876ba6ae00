// What `n-add` and `n-remove` are given.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import type { CheckContext, FactOf } from './context.js';
import type { Path } from './model.js';
import { alternativesOf, isVague } from './types.js';

export function checkList(context: CheckContext, node: TS.Node, name: string, types: TS.Type[]): void {
  const { checker } = context;
  const alternatives = types.flatMap(alternativesOf);
  const mayBeList = (type: TS.Type): boolean => isVague(checker, type) || checker.isArrayLikeType(type);
  if (alternatives.length > 0 && !alternatives.some(mayBeList)) context.report(node, 'not-a-list', name, checker.typeToString(types[0]));
}

/** The path of a row ends in its index. */
export function checkPlace(context: CheckContext, node: TS.Node, name: string, target: TS.Expression | Path): void {
  if (Array.isArray(target) && !/^\d+$/.test(target.at(-1) ?? '0')) context.report(node, 'not-a-row', `"${name}"`);
}

/** Only an object tells which row it is, as equal texts or numbers may be in a list twice. */
export function checkRow(context: CheckContext, { node, row }: FactOf<'row'>): void {
  const { StringLike, NumberLike, BigIntLike, BooleanLike } = ts.TypeFlags;
  const alternatives = alternativesOf(context.checker.getTypeAtLocation(row));
  if (alternatives.length > 0 && alternatives.every(({ flags }) => flags & (StringLike | NumberLike | BigIntLike | BooleanLike))) context.report(node, 'not-a-row', row.getText());
}
