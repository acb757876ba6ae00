import { resolve } from 'node:path';
import type { BabelFile, ParserOptions, types as BabelTypes } from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceMap } from '../compile.js';
import { isError } from '../diagnostics.js';
import { Build } from './shared/build.js';
import type { NamedPlugin, Options } from './shared/options.js';
import { printWarnings, sourceError } from './shared/report.js';

export type { Options } from './shared/options.js';

/** The part of Babel's plugin API that is the same in versions 7 and 8. */
interface Api {
  types: typeof BabelTypes;
  cache: { invalidate(key: () => boolean): void };
  caller(read: (caller?: { name: string }) => boolean): boolean;
  addExternalDependency(paths: string[]): void;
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

/**
 * The files that the results under way rest on. Babel asks a plugin for its dependencies once, before it has seen any
 * file. But it flattens nested lists anew for each result, so it is given a list that changes.
 */
class Dependencies {
  readonly list: string[] = [];
  private readonly byFile = new Map<string, { names: string[] }>();

  start(path: string, names: string[]): void {
    this.byFile.set(path, { names });
    this.update();
  }

  /** Babel reads the list after a plugin's last hook, but before the next task. */
  finish(path: string): void {
    const entry = this.byFile.get(path);
    setImmediate(() => {
      if (this.byFile.get(path) === entry && this.byFile.delete(path)) this.update();
    }).unref();
  }

  private update(): void {
    this.list.length = 0;
    for (const name of new Set([...this.byFile.values()].flatMap(({ names }) => names))) this.list.push(name);
  }
}

/** The Babel plugin. It takes TypeScript and JSX all the way to JavaScript, before Babel's other plugins see the file. */
export default function enbind(babel: object, options?: Options): NamedPlugin {
  const api = babel as Api;
  const build = new Build(options);
  const sources = new WeakMap<object, string>();
  const dependencies = new Dependencies();
  // Only a tool that names itself can watch.
  const mayWatch = api.caller((caller) => caller !== undefined);
  api.cache.invalidate(() => mayWatch);
  if (mayWatch) api.addExternalDependency(dependencies.list);

  const plugin = {
    name: 'enbind',
    parserOverride(text: string, parserOptions: ParserOptions & { sourceFileName?: string }, parse: Parse): BabelTypes.File | undefined {
      // Nothing tells a plugin that a new build has begun.
      build.project.forget();
      build.searches.forget();
      const path = resolve(parserOptions.sourceFileName ?? 'input.tsx');
      const output = build.compile(text, path);
      if (!output) return undefined;
      const { source, code, map } = output;
      const checked = build.needsTypes(path) && output.errors.length === 0 ? build.checks!.runAlone(path, source) : undefined;
      const diagnostics = [...output.errors, ...output.warnings, ...(checked?.findings[0]?.diagnostics ?? [])];
      printWarnings(diagnostics.filter((diagnostic) => !isError(diagnostic)), source);
      if (diagnostics.some(isError)) throw sourceError(diagnostics.filter(isError), source);
      const ast = parse(code, parserOptions);
      relocate(api, ast, map);
      sources.set(ast.program, source);
      if (mayWatch) {
        const names = [...output.watched, ...(checked?.watched ?? []), ...build.searches.filesOf(path), ...build.searches.foldersOf(path)];
        dependencies.start(path, names.map((name) => resolve(name)).filter((name) => name !== path));
      }
      return ast;
    },
    post: (file: BabelFile) => dependencies.finish(resolve(file.opts.filename ?? 'input.tsx')),
    pre(file: BabelFile): void {
      // This text goes into the source map, and Babel has read the file as UTF-8.
      file.code = sources.get(file.ast.program) ?? file.code;
    },
    visitor: {},
  };
  return plugin;
}
