import { fileURLToPath } from 'node:url';
import type { Compiler, Resolver } from 'webpack';
import { Build } from './shared/build.js';
import type { Options } from './shared/options.js';

export type { Options } from './shared/options.js';

/** A webpack plugin. The compiler's type is left open, so that it fits every version and needs none installed. */
export interface WebpackPlugin {
  apply(compiler: object): void;
}

function resolveLikeTypeScript(resolver: Resolver, build: Build): void {
  const next = resolver.ensureHook('relative');
  // After the aliases of webpack's own configuration, and before its search.
  resolver.ensureHook('normal-resolve').tapAsync({ name: 'enbind', stage: -1 }, (request, context, done) => {
    const importer = request.context?.issuer;
    const path = importer && request.request && build.resolve(request.request, importer);
    if (!path) return done();
    resolver.doResolve(next, { ...request, path, request: undefined, module: false, directory: false }, `enbind: ${path}`, context, done);
  });
}

function apply(compiler: Compiler, build: Build): void {
  const { module, resolve } = compiler.options;
  build.project.assets = 'new URL';
  module.rules.push({
    test: build.takes,
    // Before the user's own loaders, which would turn JSX into factory calls.
    enforce: 'pre',
    // These ask for the file as it is.
    dependency: { not: ['url'] },
    resourceQuery: { not: [/[?&](raw|url)(&|$)/] },
    // Otherwise a newer webpack takes the result for TypeScript by its name, and refuses .tsx.
    parser: { typescript: false },
    use: [{ loader: fileURLToPath(new URL('webpack-loader.js', import.meta.url)), options: { build } }],
  });
  // For an entry, which no file of ours imports.
  resolve.extensions = [...new Set([...(resolve.extensions ?? ['...']), '.tsx', '.ts', '.jsx'])];
  compiler.resolverFactory.hooks.resolver.for('normal').tap('enbind', (resolver) => resolveLikeTypeScript(resolver, build));
  compiler.hooks.thisCompilation.tap('enbind', () => build.project.forget());
}

/** The webpack plugin. It takes TypeScript and JSX all the way to JavaScript, with source maps, and needs no rule. */
export default function enbind(options?: Options): WebpackPlugin {
  return { apply: (compiler) => apply(compiler as Compiler, new Build(options)) };
}
