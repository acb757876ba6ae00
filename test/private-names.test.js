// A form has a property for each control, and a component one for each prop and field. So what the runtime keeps on a
// node is under a symbol: any name may be the user's, and the production build shortens `_names` to single letters.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from './support/bundle.js';

/** On fragments, options and inputs, which have no names of the user's. */
const SAFE = ['$nodes', '$value'];

test('the runtime keeps nothing on a node under a name', () => {
  const program = ts.createProgram(['index.ts', 'internal.ts'].map((name) => join(ROOT, 'runtime', name)), { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] });
  const checker = program.getTypeChecker();
  const found = new Map();
  const visit = (node) => {
    const isPrivate = ts.isPropertyAccessExpression(node) && /^[_$][a-z]/.test(node.name.text);
    if (isPrivate && checker.getTypeAtLocation(node.expression).getProperty('nodeType')) found.set(node.name.text, relative(ROOT, node.getSourceFile().fileName));
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  expect(found.has('$nodes'), 'The search finds what is there.').toBe(true);
  expect([...found].filter(([name]) => !SAFE.includes(name))).toEqual([]);
});
