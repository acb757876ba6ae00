import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, formatDiagnostic } from 'enbind/compiler';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The behaviour tests run twice: on the development build, and on the minified production build. */
export const IS_PRODUCTION = process.env.ENBIND_BUILD === 'production';

/** Writes `files` into a new temporary folder. */
export function writeProject(files) {
  const folder = mkdtempSync(join(tmpdir(), 'enbind-'));
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function enbindPlugin(production) {
  const runtime = join(ROOT, 'dist', production ? 'production' : 'development');
  return {
    name: 'enbind-under-test',
    setup(bundler) {
      bundler.onResolve({ filter: /^enbind(\/[\w-]+)?$/ }, ({ path }) => ({ path: join(runtime, `${path.split('/')[1] ?? 'index'}.js`), sideEffects: false }));
      bundler.onLoad({ filter: /\.[jt]sx?$/ }, ({ path }) => {
        if (path.startsWith(runtime) || path.includes('node_modules')) return undefined;
        const source = readFileSync(path, 'utf8');
        const { code, diagnostics } = compile(source, { filename: path });
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        return { contents: code, errors: errors.map((error) => ({ text: formatDiagnostic(error, source) })) };
      });
    },
  };
}

/**
 * Compiles an app into one script, which leaves the exports of its entry in the global `app`.
 * `input` is TSX, or an object from file names to texts whose first is the entry, or `{ entry }` with a path.
 */
export async function bundle(input, { production = IS_PRODUCTION } = {}) {
  const files = typeof input === 'string' ? { 'app.tsx': input } : input;
  const folder = files.entry ? undefined : writeProject(files);
  try {
    const { outputFiles } = await build({
      entryPoints: [files.entry ?? join(folder, Object.keys(files)[0])],
      bundle: true,
      write: false,
      globalName: 'app',
      footer: { js: 'globalThis.app = app;' },
      minify: production,
      logLevel: 'silent',
      nodePaths: [join(ROOT, 'node_modules')],
      plugins: [enbindPlugin(production)],
    });
    return outputFiles[0].text;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}
