// What is looked for after the walk, and only in a file whose text suggests it.
import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { type Imports, isNyafModule, loadedModule, LOADS_US } from '../syntax/imports.js';
import { findAll, stringOf } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { analyseClass } from './classes/class.js';
import { checkCustomResults } from './classes/custom-text.js';
import { checkIndirectMarkers } from './classes/indirect.js';
import { Context } from './context.js';
import { constant } from './ir.js';
import { checkSpreads } from './jsx/spread-keys.js';

const MODEL_USE = /\b(ViewModel|setErrors|handleStep)\b|\b(errors|warnings|state|validators|summary)\s*(\?\.)?\[\s*['"`]|\.(validate|subscribe|change)\(\s*['"`]/;

/** `require('@nyaf/lib')` leads to `enbind`, as an import does. */
function redirectLoads(context: Context): void {
  if (!LOADS_US.test(context.file.text)) return;
  const isLoad = (node: TS.Node): node is TS.Node => isNyafModule(stringOf(loadedModule(node)));
  for (const load of findAll(context.file, isLoad)) context.rewrite(loadedModule(load)!, constant('enbind'));
}

function noteFields({ file, imports, facts }: Context): void {
  if (!file.text.includes('fieldOf')) return;
  for (const node of findAll(file, ts.isCallExpression)) {
    if (node.arguments.length === 1 && imports.exportOf(node.expression) === 'fieldOf') facts.push({ kind: 'field-of', node, target: node.arguments[0] });
  }
}

export function finishFile(context: Context): Context {
  redirectLoads(context);
  checkIndirectMarkers(context);
  checkCustomResults(context);
  checkSpreads(context);
  noteFields(context);
  if (MODEL_USE.test(context.file.text)) context.facts.push({ kind: 'model-uses', node: context.file });
  context.dependencies.delete(context.file.fileName);
  return context;
}

/** A file with no JSX and nothing of ours may still have a class that holds models. */
export function analyseClassesOnly(file: TS.SourceFile, imports: Imports, project: Project): Context {
  const context = new Context(file, imports, project, false, () => {});
  for (const owner of findAll(file, ts.isClassLike)) analyseClass(context, owner);
  checkIndirectMarkers(context);
  context.dependencies.delete(file.fileName);
  return context;
}
