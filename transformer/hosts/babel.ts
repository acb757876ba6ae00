import { join, resolve } from 'node:path';
import type { BabelFile, ParserOptions, types as BabelTypes } from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceMap } from '../compile.js';
import { Evaluator, NotConstant } from '../project/evaluate.js';
import { expanderFields, expandersIn } from '../project/expanders.js';
import type { Project } from '../project/project.js';
import { styleFiles } from '../styles/watch.js';
import { Build } from './shared/build.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { printWarnings, sourceError } from './shared/report.js';

export type { Options } from './shared/options.js';

/** The part of Babel's plugin API that is the same in versions 7 and 8. */
interface Api {
  types: typeof BabelTypes;
  cache: { invalidate(key: () => number): void };
  caller(read: (caller?: { name: string }) => boolean): boolean;
  addExternalDependency(path: string): void;
}

type Parse = (code: string, options: ParserOptions) => BabelTypes.File;

/** Moves each node from its place in the compiled code to its place in the source, which is all that Babel maps by. */
function relocate(api: Api, ast: BabelTypes.File, map: SourceMap): void {
  const trace = new TraceMap(map);
  const move = (node: BabelTypes.Node | BabelTypes.Comment): void => {
    if (!node.loc) return;
    const [start, end] = [node.loc.start, node.loc.end].map((position) => {
      const { line, column } = originalPositionFor(trace, position);
      return line === null ? undefined : { ...position, line, column };
    });
    node.loc = start && { ...node.loc, start, end: end ?? start };
  };
  // A shorthand property has one location for its key and its value, so `move` replaces locations and edits none.
  api.types.traverseFast(ast.program, move);
  ast.comments?.forEach(move);
}

/** The files that declare the project's expanders, and those that their values come from. */
function expanderSources(project: Project, folder: string): string[] {
  const sources = new Set<string>();
  for (const file of project.filesMentioning('Expand', join(folder, 'index.ts'))) {
    for (const { declaration } of expandersIn(project, file)) {
      try {
        expanderFields(new Evaluator(project, sources.add(file.fileName)), declaration);
      } catch (error) {
        // The file that uses this expander gets the error.
        if (!(error instanceof NotConstant)) throw error;
      }
    }
  }
  return [...sources].map((path) => resolve(path));
}

/** Goes up when the project has got a new expander, to make Babel set up the plugin, and ask for its dependencies, again. */
let setUps = 0;

/** The Babel plugin. It takes TypeScript and JSX all the way to JavaScript, before Babel's other plugins see the file. */
export default function enbind(babel: object, options?: Options, dirname = process.cwd()): NamedPlugin {
  const api = babel as Api;
  const build = new Build(options);
  const sources = new WeakMap<object, string>();

  // Babel takes dependencies only now, for all files at once. Only a tool that names itself can watch them.
  const mayWatch = api.caller((caller) => caller !== undefined);
  const declared = mayWatch ? [...expanderSources(build.project, dirname), ...styleFiles(build.project, dirname)] : [];
  api.cache.invalidate(() => setUps);
  for (const path of declared) api.addExternalDependency(path);

  const plugin = {
    name: 'enbind',
    parserOverride(text: string, parserOptions: ParserOptions & { sourceFileName?: string }, parse: Parse): BabelTypes.File | undefined {
      // Nothing tells a plugin that a new build has begun.
      build.project.forget();
      const output = build.compile(text, resolve(parserOptions.sourceFileName ?? 'input.tsx'));
      if (!output) return undefined;
      const { source, code, map, errors, warnings } = output;
      const usesExpander = mayWatch && output.readsProject && source.includes('n-expand');
      if (usesExpander && expanderSources(build.project, dirname).some((path) => !declared.includes(path))) setUps++;
      const hasNewStyles = mayWatch && output.watched.some((path) => path.endsWith('.css') && !declared.includes(path));
      if (hasNewStyles && styleFiles(build.project, dirname).some((path) => !declared.includes(path))) setUps++;
      printWarnings(warnings, source);
      if (errors.length > 0) throw sourceError(errors, source);
      const ast = parse(code, parserOptions);
      relocate(api, ast, map);
      sources.set(ast.program, source);
      return ast;
    },
    pre(file: BabelFile): void {
      // This text goes into the source map, and Babel has read the file as UTF-8.
      file.code = sources.get(file.ast.program) ?? file.code;
    },
    visitor: {},
  };
  return plugin;
}
