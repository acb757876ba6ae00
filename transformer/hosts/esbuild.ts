import { basename } from 'node:path';
import type { OnLoadArgs, OnLoadResult, OnResolveArgs, OnResolveResult, PartialMessage, PluginBuild } from 'esbuild';
import { type Diagnostic, isError } from '../diagnostics.js';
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
  // Here and not at the end, where esbuild has written the output already.
  const checked = build.needsTypes(path) && errors.length === 0 ? build.checks!.run([path]) : undefined;
  const diagnostics = [...errors, ...warnings, ...(checked?.findings[0]?.diagnostics ?? [])];
  // esbuild takes a source for a URL, relative to the file.
  const inlineMap = Buffer.from(JSON.stringify({ ...map, sources: [encodeURIComponent(basename(path))] })).toString('base64');
  return {
    contents: `${code}//# sourceMappingURL=data:application/json;base64,${inlineMap}\n`,
    loader: 'js',
    errors: diagnostics.filter(isError).map((error) => toMessage(error, source)),
    warnings: diagnostics.filter((diagnostic) => !isError(diagnostic)).map((warning) => toMessage(warning, source)),
    watchFiles: [path, ...watched, ...(checked?.watched ?? []), ...build.searches.filesOf(path)],
    watchDirs: build.searches.foldersOf(path),
  };
}

/** Marks our own questions to esbuild's resolver. */
const PROBE = { from: 'enbind' };

/** esbuild reads `paths`, but not those of a tsconfig that the nearest one only references. Its own answer comes first. */
async function resolveAlias(build: Build, bundler: PluginBuild, { path, pluginData, ...how }: OnResolveArgs): Promise<OnResolveResult | undefined> {
  const found = pluginData === PROBE ? undefined : build.resolve(path, how.importer);
  if (found === undefined || (await bundler.resolve(path, { ...how, pluginData: PROBE })).errors.length === 0) return undefined;
  return bundler.resolve(found, { ...how, pluginData: PROBE });
}

/** The esbuild plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps. */
export default function enbind(options?: Options): EsbuildPlugin {
  return {
    name: 'enbind',
    setup(given) {
      const bundler = given as PluginBuild;
      const build = new Build(options);
      bundler.onStart(() => build.forget());
      bundler.onResolve({ filter: /^[^.]/, namespace: 'file' }, (module) => resolveAlias(build, bundler, module));
      bundler.onLoad({ filter: SOURCE_EXTENSION, namespace: 'file' }, (module) => load(build, module));
    },
  };
}
