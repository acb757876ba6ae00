// What Rollup and Vite have in common.
import { dirname, isAbsolute, relative } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import { isError } from '../../diagnostics.js';
import { readIfUtf16 } from '../../project/encoding.js';
import type { Build, Output } from './build.js';
import { describe, describeFindings, sourceError } from './report.js';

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

/** Only an import that the bundler and its other plugins cannot find gets TypeScript's rules. `byOthers` asks them. */
export async function resolveId<Resolved extends { external: unknown }>(
  build: Build,
  byOthers: (specifier: string) => Promise<Resolved | null>,
  specifier: string,
  importer: string | undefined,
): Promise<Resolved | { id: string; external?: true } | undefined> {
  const from = pathOf(importer);
  if (!from) return undefined;
  // A library that leaves `enbind` out of its bundle must not carry a second runtime under the helpers' name.
  if (specifier === 'enbind/internal' && (await byOthers('enbind'))?.external) return { id: specifier, external: true };
  const [path, query] = splitQuery(specifier);
  const found = build.resolve(path, from);
  if (found === undefined) return undefined;
  // Under its full name, the file still gets what the others know of it: a `browser` field, or `sideEffects`.
  return (await byOthers(specifier)) ?? (await byOthers(`./${normalizePath(relative(dirname(from), found))}${query}`)) ?? { id: normalizePath(found) + query };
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

/** Runs the checks that need types, when all modules are known. Throws if there is an error. */
export function checkModules(build: Build, context: Context & { getModuleIds(): Iterable<string> }): void {
  const { findings, watched } = build.check([...context.getModuleIds()].flatMap((id) => pathOf(id) ?? []));
  for (const file of watched) context.addWatchFile(file);
  const warnings = describeFindings(findings, (diagnostic) => !isError(diagnostic));
  const errors = describeFindings(findings, isError);
  if (warnings) context.warn(warnings);
  if (errors) context.error(Object.assign(new Error(errors), { stack: '' }));
}
