import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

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

export function tsconfig(options = {}, rest = {}) {
  return JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, rootDir: 'src', outDir: 'out', ...options }, include: ['src'], ...rest });
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

let top;
let builder;

/** Installs enbind for a test file as npm would: a copy, with its dependencies nested. Call it first, at the top level. */
export function useInstalledPackage() {
  top = realpathSync(mkdtempSync(join(tmpdir(), 'enbind-hosts-')));
  afterAll(async () => {
    if (builder?.connected) await Promise.all([once(builder, 'exit'), builder.disconnect()]);
    rmSync(top, { recursive: true, force: true, maxRetries: 5 });
  });
  const installed = join(top, 'node_modules/enbind');
  for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  link(join(ROOT, 'node_modules'), join(installed, 'node_modules'));
}

/**
 * A temporary folder that has enbind, and `packages` (from names to folders) beside it. The returned function writes a
 * project below it, and gives the project's folder. A file that is given as `null` is left out.
 */
export function useWorkspace(packages = {}) {
  const root = mkdtempSync(join(top, 'workspace-'));
  for (const [name, folder] of Object.entries({ enbind: join(top, 'node_modules/enbind'), ...packages })) link(folder, join(root, 'node_modules', name));

  return function project(files, name = 'app') {
    const folder = mkdtempSync(join(root, `${name}-`));
    const all = { 'package.json': '{ "private": true }', 'tsconfig.json': tsconfig(), ...files };
    write(folder, Object.fromEntries(Object.entries(all).filter(([, content]) => content !== null)));
    return folder;
  };
}

/** An entry of the copy of enbind that the project in `folder` has. */
export function entryIn(folder, name) {
  return createRequire(join(folder, 'package.json'))(`enbind/${name}`).default;
}

/** Builds a folder through `host`, in a process with a cap on its memory. drivers.js says what `job` can set. Gives `{ errors, warnings }`. */
export function buildWith(host, folder, job = {}) {
  const env = { ...process.env, NODE_ENV: 'production' };
  if (!builder?.connected) builder = fork(fileURLToPath(new URL('drivers.js', import.meta.url)), { env, execArgv: ['--max-old-space-size=1536', '--min-semi-space-size=32', '--max-semi-space-size=64'], serialization: 'advanced', stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
  return new Promise((resolve, reject) => {
    const fail = (code, signal) => reject(new Error(`The build with ${host} ended its process: ${signal ?? code}`));
    builder.once('exit', fail).once('message', (result) => {
      builder.off('exit', fail);
      resolve(result);
    });
    builder.send({ host, folder, ...job });
  });
}

export async function buildAll(host, folders) {
  const results = [];
  for (const folder of folders) results.push(await buildWith(host, folder));
  return results;
}

/** Runs a bundle that needs no DOM, and gives what it has passed to `report`. */
export function runBundle(folder, name = 'bundle/app.js') {
  let reported;
  runInNewContext(readFileSync(join(folder, name), 'utf8'), { EventTarget, report: (value) => (reported = JSON.stringify(value)) });
  return JSON.parse(reported);
}
