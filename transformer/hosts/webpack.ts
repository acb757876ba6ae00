import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compilation, Compiler, Module, NormalModule, ResolveData } from 'webpack';
import { isError } from '../diagnostics.js';
import { Alarm } from './shared/alarm.js';
import { Build } from './shared/build.js';
import type { Options } from './shared/options.js';
import { describe } from './shared/report.js';

export type { Options } from './shared/options.js';

/** A webpack plugin. The compiler's type is left open, so that it fits every version and needs none installed. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}

type Factory = Parameters<Parameters<Compiler['hooks']['normalModuleFactory']['tap']>[1]>[0];

/** These ask for the file as it is. */
const NOT_CODE = /[?&](raw|url)(&|$)/;

/** Only an import that webpack cannot find by its own rules gets TypeScript's. */
async function fallBackToTypeScript(factory: Factory, build: Build, data: ResolveData): Promise<void> {
  const { context, contextInfo, dependencyType, resolveOptions, missingDependencies } = data;
  const [, loaders, request, query] = /^(.*!|)([^?]*)(.*)$/s.exec(data.request)!;
  const found = contextInfo.issuer ? build.resolve(request, contextInfo.issuer) : undefined;
  if (found === undefined) return;
  const resolver = factory.getResolver('normal', { ...resolveOptions, dependencyType });
  const isKnown = await new Promise((done) => resolver.resolve(contextInfo, context, request + query, { missingDependencies }, (error) => done(!error)));
  if (!isKnown) data.request = loaders + found.replaceAll('#', '\0#') + query;
}

/** At the end, because a module may come from a cache although the types that it rests on have changed. */
function checkModules(compilation: Compilation, build: Build, modules: Iterable<Module>): void {
  const resources = [...modules].flatMap((module) => (module as NormalModule).resource ?? []).filter((resource) => !NOT_CODE.test(resource));
  const { findings, watched } = build.check(resources.map((resource) => resource.replace(/\?.*/s, '').replaceAll('\0#', '#')));
  compilation.fileDependencies.addAll(watched.map((name) => join(name)));
  for (const { diagnostics, source } of findings) {
    for (const diagnostic of diagnostics) {
      const error = Object.assign(new compilation.compiler.webpack.WebpackError(describe([diagnostic], source)), { file: basename(diagnostic.file), stack: '' });
      compilation[isError(diagnostic) ? 'errors' : 'warnings'].push(error);
    }
  }
}

function apply(compiler: Compiler, build: Build): void {
  const { module, resolve } = compiler.options;
  // The target's defaults are filled in after the plugins have been applied.
  compiler.hooks.afterEnvironment.tap('enbind', () => {
    const { node, web } = compiler.options.externalsPresets;
    build.project.assets = node && !web ? 'public path' : 'new URL';
  });
  const alarm = new Alarm(build);
  const ours = { test: build.takes, dependency: { not: ['url'] }, resourceQuery: { not: [NOT_CODE] } };
  module.rules.push({
    ...ours,
    // Before the user's own loaders, which would turn JSX into factory calls.
    enforce: 'pre',
    // Otherwise a newer webpack takes the result for TypeScript by its name, and refuses .tsx.
    parser: { typescript: false },
    use: [{ loader: fileURLToPath(new URL('webpack-loader.js', import.meta.url)), options: { build, alarm } }],
  });
  // The output has `import` and `export`, also where webpack would expect only CommonJS. The user's own rules come later, and win.
  module.rules.unshift({ ...ours, descriptionData: { type: 'commonjs' }, type: 'javascript/auto' }, { ...ours, include: /\.cts$/, type: 'javascript/auto' });
  // For an entry, which no file of ours imports, and for an import with a computed name.
  resolve.extensions = [...new Set([...(resolve.extensions ?? ['...']), '.tsx', '.ts', '.jsx'])];
  compiler.hooks.normalModuleFactory.tap('enbind', (factory) => factory.hooks.resolve.tapPromise('enbind', (data) => fallBackToTypeScript(factory, build, data)));
  compiler.hooks.thisCompilation.tap('enbind', (compilation) => {
    build.forget();
    compilation.hooks.finishModules.tap('enbind', (modules) => checkModules(compilation, build, modules));
  });
  compiler.hooks.watchClose.tap('enbind', alarm.close);
}

/** The webpack plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps, and needs no rule. */
export default function enbind(options?: Options): WebpackPlugin {
  return { apply: (compiler) => apply(compiler as Compiler, new Build(options)) };
}
