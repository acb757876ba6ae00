// Statements that keep a render's scopes right. See runtime/dom/site.ts.
import type TS from 'typescript';
import type { Value } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { call, constantStatement, identifier, pure, statement } from './builders.js';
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

/** `{ before; const leaveRow = enbind.keyed(rowSite, key); try { rest } finally { leaveRow(); } }` */
export function emitRowBody(module: Module, body: TS.Block, { start, key }: { start: number; key: Value }, visit: (node: TS.Statement) => TS.Statement[]): TS.Block {
  const { factory } = ts;
  const before = body.statements.filter(({ pos }) => pos < start).flatMap(visit);
  const rest = body.statements.filter(({ pos }) => pos >= start).flatMap(visit);
  const site = module.hoist(['row', 'site'], pure(module.call('group')));
  const leave = module.freeName('leave', 'row');
  const scoped = factory.createTryStatement(factory.createBlock(rest, true), undefined, factory.createBlock([statement(call(identifier(leave)))], true));
  return factory.updateBlock(body, [...before, constantStatement(leave, module.call('keyed', site, emitValue(module, key))), scoped]);
}
