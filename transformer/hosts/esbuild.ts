import { basename } from 'node:path';
import type { OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import type { Diagnostic } from '../diagnostics.js';
import { readSource } from '../project/encoding.js';
import { Build } from './shared/build.js';
import type { Options } from './shared/options.js';
import { SOURCE_EXTENSION } from './shared/selection.js';

export type { Options } from './shared/options.js';

/** An esbuild plugin. The build's type is left open, so that it fits every version and needs none installed. */
export interface EsbuildPlugin {
  name: string;
  setup(build: object): void;
}

/** esbuild draws the code frame itself, and counts columns in bytes, from 0. */
function toMessage({ file, line, column, length, message, code }: Diagnostic, source: string): PartialMessage {
  const lineText = source.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1] ?? '';
  const bytes = (start: number, end: number): number => Buffer.byteLength(lineText.slice(start, end));
  return { text: `${message} [${code}]`, location: { file, line, column: bytes(0, column - 1), length: bytes(column - 1, column - 1 + length), lineText } };
}

function load(build: Build, { path, suffix, with: attributes }: OnLoadArgs): OnLoadResult | undefined {
  const asksForFile = attributes?.type !== undefined || /[?&](raw|url)(&|$)/.test(suffix);
  const output = build.takes(path) && !asksForFile ? build.compile(readSource(path), path) : undefined;
  if (!output) return undefined;
  const { source, code, map, errors, warnings, watched } = output;
  // esbuild takes a source for a URL, relative to the file.
  const inlineMap = Buffer.from(JSON.stringify({ ...map, sources: [encodeURIComponent(basename(path))] })).toString('base64');
  return {
    contents: `${code}//# sourceMappingURL=data:application/json;base64,${inlineMap}\n`,
    loader: 'js',
    errors: errors.map((error) => toMessage(error, source)),
    warnings: warnings.map((warning) => toMessage(warning, source)),
    watchFiles: [path, ...watched],
  };
}

/** The esbuild plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps. */
export default function enbind(options?: Options): EsbuildPlugin {
  return {
    name: 'enbind',
    setup(given) {
      const bundler = given as PluginBuild;
      const build = new Build(options);
      bundler.onStart(() => build.project.forget());
      bundler.onLoad({ filter: SOURCE_EXTENSION, namespace: 'file' }, (module) => load(build, module));
    },
  };
}
