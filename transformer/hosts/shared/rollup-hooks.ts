// What Rollup and Vite have in common.
import { isAbsolute } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import type { PluginContext, ResolvedId } from 'rollup';
import { codeFrame } from '../../diagnostics.js';
import { readIfUtf16 } from '../../project/encoding.js';
import type { Build, Output } from './build.js';
import { describe, sourceError } from './report.js';

type Context = Pick<PluginContext, 'addWatchFile' | 'warn' | 'error'>;

/** With these queries, Vite gives a file's text or address in place of its code. */
const NOT_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

export function splitQuery(id: string): [path: string, query: string] {
  const path = id.replace(/\?.*$/s, '');
  return [path, id.slice(path.length)];
}

/** The file whose code a module is; undefined for a virtual module. */
export function pathOf(id: string | undefined): string | undefined {
  return id && isAbsolute(id) && !NOT_CODE.test(id) ? splitQuery(id)[0] : undefined;
}

export function load(build: Build, id: string): string | undefined {
  const path = pathOf(id);
  return path && build.takes(path) ? readIfUtf16(path) : undefined;
}

export async function resolveId(
  build: Build,
  context: Pick<PluginContext, 'resolve'>,
  specifier: string,
  importer: string | undefined,
): Promise<Pick<ResolvedId, 'id'> & { external?: boolean } | undefined> {
  const from = pathOf(importer);
  if (!from) return undefined;
  // A library that leaves `enbind` out of its bundle must not carry a second runtime under the helpers' name.
  if (specifier === 'enbind/internal' && (await context.resolve('enbind', importer))?.external) return { id: specifier, external: true };
  const [path, query] = splitQuery(specifier);
  const found = build.resolve(path, from);
  return found === undefined ? undefined : { id: found + query };
}

/** Compiles a module, and hands its dependencies and its diagnostics to the bundler. */
export function transform(build: Build, context: Context, text: string, id: string): Output | undefined {
  const path = pathOf(id);
  const output = path === undefined ? undefined : build.compile(text, path);
  if (!output) return undefined;
  const { source, errors, warnings, watched } = output;
  for (const file of watched) context.addWatchFile(normalizePath(file));
  for (const warning of warnings) {
    const { file, line, column, message, code } = warning;
    context.warn({ message: `${message} [${code}]`, id, loc: { file, line, column }, frame: codeFrame(warning, source) });
  }
  if (errors.length > 0) context.error(Object.assign(sourceError(describe(errors, source)), { id }));
  return output;
}
