// What Rollup and Vite have in common.
import { isAbsolute } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import { readIfUtf16 } from '../../project/encoding.js';
import type { Build, Output } from './build.js';
import { describe, sourceError } from './report.js';

interface Context {
  addWatchFile(path: string): void;
  warn(message: string): void;
  error(error: Error): never;
}

/** With these queries, Vite gives a file's text or address in place of its code. */
const NOT_CODE = /[?&](?:raw|url|worker|sharedworker)(?:&|$)/;

function splitQuery(id: string): [path: string, query: string] {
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
  context: { resolve(specifier: string, importer?: string): Promise<{ external: unknown } | null> },
  specifier: string,
  importer: string | undefined,
): Promise<{ id: string; external?: true } | undefined> {
  const from = pathOf(importer);
  if (!from) return undefined;
  // A library that leaves `enbind` out of its bundle must not carry a second runtime under the helpers' name.
  if (specifier === 'enbind/internal' && (await context.resolve('enbind', importer))?.external) return { id: specifier, external: true };
  const [path, query] = splitQuery(specifier);
  const found = build.resolve(path, from);
  return found === undefined ? undefined : { id: found + query };
}

export function compileModule(build: Build, text: string, id: string): Output | undefined {
  const path = pathOf(id);
  return path === undefined ? undefined : build.compile(text, path);
}

/** Hands a module's dependencies and diagnostics to the bundler. Throws if there is an error. */
export function report(context: Context, { source, errors, warnings, watched }: Output): void {
  for (const file of watched) context.addWatchFile(normalizePath(file));
  for (const warning of warnings) context.warn(describe([warning], source));
  if (errors.length > 0) context.error(sourceError(errors, source));
}
