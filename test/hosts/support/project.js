import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from '../../support/bundle.js';

export const run = promisify(execFile);

/** These bring their own TypeScript. */
export const BUNDLERS = ['rollup', 'vite', 'webpack', 'esbuild', 'babel'];

export const TYPESCRIPT_7 = join(ROOT, 'test/types/compilers/7/node_modules/typescript');
export const TYPESCRIPT_5 = join(ROOT, 'test/types/compilers/5/node_modules/typescript');

export const COMPILER_OPTIONS = {
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  jsxImportSource: 'enbind',
  strict: true,
  skipLibCheck: true,
  types: [],
  sourceMap: true,
  plugins: [{ transform: 'enbind/transformer' }],
};

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/**
 * A temporary folder in which enbind is installed as npm would: a copy, with its dependencies nested, and `packages`
 * (from names to folders) beside it. The returned function writes a project below it, and gives the project's folder.
 */
export function useWorkspace(packages = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'enbind-hosts-')));
  afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  const installed = join(root, 'node_modules/enbind');
  for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(installed, 'node_modules'), 'junction');
  for (const [name, folder] of Object.entries(packages)) symlinkSync(folder, join(root, 'node_modules', name), 'junction');

  return function project(files, name = 'app') {
    const folder = mkdtempSync(join(root, `${name}-`));
    const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, rootDir: 'src', outDir: 'out' }, include: ['src'] };
    write(folder, { 'package.json': '{ "private": true }', 'tsconfig.json': JSON.stringify(tsconfig), ...files });
    return folder;
  };
}

/** Builds each folder through `host`, in one process with a cap on its memory and time. Gives `{ errors, warnings }` for each. */
export async function buildAll(host, folders) {
  const drivers = fileURLToPath(new URL('drivers.js', import.meta.url));
  const env = { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '--max-old-space-size=768' };
  const { stdout } = await run(process.execPath, [drivers, host, ...folders], { env, timeout: 100_000, maxBuffer: 2 ** 26 });
  return JSON.parse(stdout.trimEnd().split('\n').at(-1));
}
