import type TS from 'typescript';
import type { FilePlan } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { identifier, literal, statement } from './builders.js';
import { emitClass, emitHidingField, withoutErased } from './class.js';
import { emitExport, emitImport } from './imports.js';
import { Module } from './module.js';
import { emitGuardedTry, emitRowBody } from './scope.js';
import { emitValue } from './value.js';

function isHeader(node: TS.Statement): boolean {
  return ts.isImportDeclaration(node) || (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression));
}

export function emitFile(file: TS.SourceFile, plan: FilePlan, context: TS.TransformationContext): TS.SourceFile {
  const visit = (node: TS.Node): TS.VisitResult<TS.Node | undefined> => {
    const value = plan.rewrites.get(node);
    if (value) return emitValue(module, value);
    if (plan.imports.has(node as TS.ImportDeclaration)) return ts.isImportDeclaration(node) ? emitImport(node, plan.usedImports) : emitExport(node as TS.ExportDeclaration);
    // Code that analysis made up is not marked, and may hold code that is.
    if (node.pos >= 0 && !plan.touched.has(node)) return node;

    const owner = (ts.isDecorator(node) || ts.isClassElement(node)) && plan.classes.get(ts.findAncestor(node, ts.isClassLike)!);
    if (owner) {
      if (owner.erased.has(node) || owner.droppedFields.has(node)) return undefined;
      if (ts.isPropertyDeclaration(node) && owner.hidingFields.has(node)) return emitHidingField(module, node);
    }
    const row = plan.rowBodies.get(node);
    if (row) return emitRowBody(module, node as TS.Block, row, (part) => [visit(part) ?? []].flat() as TS.Statement[]);
    if (plan.guardedTries.has(node)) return emitGuardedTry(module, visitInside(node as TS.TryStatement));
    const own = plan.classes.get(node);
    return own ? emitClass(module, own, withoutErased(visitInside(node as TS.ClassLikeDeclaration), context.getCompilerOptions())) : visitInside(node);
  };
  const visitInside = <Node extends TS.Node>(node: Node): Node => ts.visitEachChild(node, visit, context);
  const module: Module = new Module(file, (node) => visit(node) as TS.Expression, visitInside);

  const statements = [...visitInside(file).statements];
  const prelude = plan.prelude.map((value) => statement(emitValue(module, value)));
  const firstCode = statements.findIndex((node) => !isHeader(node));
  const header = statements.splice(0, firstCode < 0 ? statements.length : firstCode);
  const all = ts.factory.createNodeArray([...header, ...module.imports(), ...module.hoisted, ...prelude, ...statements]);
  return ts.factory.updateSourceFile(file, ts.setTextRange(all, file.statements));
}

/** tsc writes output even after an error. This output says why when it is run, instead of doing something else. */
export function emitFailure(file: TS.SourceFile, message: string): TS.SourceFile {
  const { factory } = ts;
  return factory.updateSourceFile(file, [factory.createThrowStatement(factory.createNewExpression(identifier('Error'), undefined, [literal(message)]))]);
}
