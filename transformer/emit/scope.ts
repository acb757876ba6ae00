// Statements that keep a render's scopes right. See runtime/dom/site.ts.
import type TS from 'typescript';
import type { Value } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { arrow, call, constantStatement, identifier, pure, statement } from './builders.js';
import type { Module } from './module.js';
import { emitValue } from './value.js';

/** `{ const unwind = enbind.checkpoint(); try { … } catch { unwind(); … } }` */
export function emitGuardedTry(module: Module, node: TS.TryStatement): TS.Statement {
  const { factory } = ts;
  const unwind = module.freeName('unwind');
  const clause = node.catchClause!;
  const block = factory.updateBlock(clause.block, [statement(call(identifier(unwind))), ...clause.block.statements]);
  const guarded = factory.updateTryStatement(node, node.tryBlock, factory.updateCatchClause(clause, clause.variableDeclaration, block), node.finallyBlock);
  return factory.createBlock([constantStatement(unwind, module.call('checkpoint')), guarded], true);
}

/** `{ before; return enbind.keyed(rowSite, key)((() => { rest })()); }` */
export function emitRowBody(module: Module, body: TS.Block, { start, key }: { start: number; key: Value }, visit: (node: TS.Statement) => TS.Statement[]): TS.Block {
  const before = body.statements.filter(({ pos }) => pos < start).flatMap(visit);
  const rest = body.statements.filter(({ pos }) => pos >= start).flatMap(visit);
  const site = module.hoist(['row', 'site'], pure(module.call('group')));
  const result = call(module.call('keyed', site, emitValue(module, key)), call(arrow([], rest)));
  return ts.factory.updateBlock(body, [...before, ts.factory.createReturnStatement(result)]);
}
