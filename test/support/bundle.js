import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, formatDiagnostic } from 'enbind/compiler';
import { build } from 'esbuild';
import { entryPartFor } from './entry-part.js';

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

/** Each file that matches costs a call from esbuild's process, so the plain JavaScript of dist/ does not. */
const APP_FILE = /\.(tsx?|jsx)$|[\\/](enbind-\w{6}|test|fixtures|examples)[\\/].*\.js$/;

function enbindPlugin(production) {
  const runtime = join(ROOT, 'dist', production ? 'production' : 'development');
  const compiled = new Map();
  return {
    name: 'enbind-under-test',
    setup(bundler) {
      bundler.onResolve({ filter: /^enbind(\/[\w-]+)?$/ }, ({ path, importer }) => {
        const entry = { path: join(runtime, `${path.split('/')[1] ?? 'index'}.js`), sideEffects: false };
        return compiled.has(importer) ? { ...entry, namespace: 'part', suffix: `?${importer}`, pluginData: compiled.get(importer) } : entry;
      });
      bundler.onLoad({ filter: /./, namespace: 'part' }, ({ path, pluginData }) => ({ contents: entryPartFor(path, pluginData), resolveDir: runtime }));
      bundler.onLoad({ filter: APP_FILE }, ({ path }) => {
        if (path.startsWith(runtime) || path.includes('node_modules')) return undefined;
        const source = readFileSync(path, 'utf8');
        const { code, diagnostics } = compile(source, { filename: path });
        compiled.set(path, code);
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        return { contents: code, errors: errors.map((error) => ({ text: formatDiagnostic(error, source) })) };
      });
    },
  };
}

/** A script for Node is a CommonJS module, which loads other packages by `require`. */
const FORMATS = {
  browser: { globalName: 'app', footer: { js: 'globalThis.app = app;' } },
  node: { platform: 'node', format: 'cjs', external: ['parse5', 'css-select', 'property-information', 'html-void-elements'] },
};

async function bundleEntry(entry, production, platform) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    ...FORMATS[platform],
    minify: production,
    logLevel: 'silent',
    nodePaths: [join(ROOT, 'node_modules')],
    plugins: [enbindPlugin(production)],
  });
  return outputFiles[0].text;
}

async function bundleFiles(files, production, platform) {
  const folder = writeProject(files);
  try {
    return await bundleEntry(join(folder, Object.keys(files)[0]), production, platform);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Many tests of a file may run the same app. */
const scripts = new Map();

/**
 * Compiles an app into one script, which leaves the exports of its entry in the global `app`.
 * `input` is TSX, or an object from file names to texts whose first is the entry, or `{ entry }` with a path.
 */
export async function bundle(input, { production = IS_PRODUCTION, platform = 'browser' } = {}) {
  const files = typeof input === 'string' ? { 'app.tsx': input } : input;
  if (files.entry) return bundleEntry(files.entry, production, platform);
  const key = JSON.stringify([production, platform, files]);
  if (!scripts.has(key)) scripts.set(key, await bundleFiles(files, production, platform));
  return scripts.get(key);
}
