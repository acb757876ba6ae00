// Builds dist/: the runtime twice (development, production) and the transformer. `tsc` adds the declarations.
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { compactSyntax } from './scripts/compact-syntax.js';

/** What only the runtime itself reads on a user's class. These keep their `$`, so as not to meet the user's own statics. */
const STATICS = { $attributes: '$a', $defaults: '$d', $setup: '$s' };

const INTERNAL_NAME = /^(_[a-z]\w*|\$attributes|\$defaults|\$setup)$/;

function sourcesIn(folder, recursive) {
  return readdirSync(folder, { recursive })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => join(folder, name));
}

/** The names of modules that every app has count for the most, then those of bindings and lists, then those of forms. */
const weightOf = (file) => (/\b(host|base-component|site|watcher|scheduler|children)\.ts$/.test(file) ? 10_000 : /\b(keyed|bind|link|commit|kept|events|text)\.ts$/.test(file) ? 100 : /\b(form|fields|model|signals|hydrate)[\\/]/.test(file) ? 10 : 1);

/** One table for all modules: each `_internal` property gets a short name, the most frequent first. */
function shortNames() {
  const counts = new Map();
  const taken = new Set(['at', 'id', 'is', 'on', 'to']);
  for (const file of sourcesIn('runtime', true)) {
    const source = readFileSync(file, 'utf8');
    for (const [name] of source.matchAll(/\b_[a-z]\w*/g)) counts.set(name, (counts.get(name) ?? 0) + weightOf(file));
    for (const [name] of source.matchAll(/(?<=\.)[a-zA-Z]{2}\b/g)) taken.add(name);
  }
  // Pairs of the letters that minified code has most of compress best.
  const letters = [...'etnrisoaludchfpmgvybwkxjqzETNRISOALUDCHFPMGVYBWKXJQZ'];
  const rarest = (pair) => Math.max(...[...pair].map((letter) => letters.indexOf(letter)));
  const pairs = letters.flatMap((first) => letters.map((second) => first + second)).filter((pair) => !taken.has(pair)).sort((a, b) => rarest(a) - rarest(b));
  const names = [...letters, ...pairs];
  return Object.fromEntries([...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).map((name, rank) => [name, names[rank]]));
}

function typescript(options = {}) {
  return {
    name: 'typescript',
    resolveId: (id, importer) => (id.startsWith('.') ? resolve(dirname(importer), id.replace(/\.js$/, '.ts')) : null),
    transform: async (code, id) => (await transform(code, { loader: 'ts', target: 'es2022', sourcefile: id, ...options })).code,
  };
}

const isPackage = (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id);

function runtime(build) {
  const development = build === 'development';
  const flag = {
    name: 'development-flag',
    load: (id) => (id === resolve('runtime/env.ts') ? `export const DEV = ${development};` : null),
  };
  return {
    input: ['runtime/index.ts', 'runtime/internal.ts', 'runtime/jsx-runtime.ts', 'runtime/locales.ts', 'runtime/server.ts'],
    // Only the server's entry has any.
    external: isPackage,
    plugins: development ? [flag, typescript()] : [flag, typescript({ mangleProps: INTERNAL_NAME, mangleCache: { ...shortNames(), ...STATICS } }), compactSyntax()],
    output: { dir: `dist/${build}`, preserveModules: true, preserveModulesRoot: 'runtime' },
  };
}

const transformer = {
  input: sourcesIn('transformer/hosts', false),
  external: isPackage,
  // npm makes the command executable when it links a checkout, but each build writes the file anew.
  plugins: [typescript(), { name: 'executable', writeBundle: () => chmodSync('dist/transformer/hosts/cli.js', 0o755) }],
  output: { dir: 'dist/transformer', preserveModules: true, preserveModulesRoot: 'transformer' },
};

rmSync('dist', { recursive: true, force: true });

export default [runtime('development'), runtime('production'), transformer];
