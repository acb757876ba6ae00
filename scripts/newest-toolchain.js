// Runs the tests of the hosts on Node 24 with the newest ts-patch, Rollup and Babel, which need a newer Node than we do.
// It works in a copy, so the checkout's own packages stay as they are. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NEWEST = ['ts-patch', 'rollup', '@babel/core'];
const AS_LOCKED = ['@rollup/plugin-node-resolve', 'esbuild', 'jsdom', 'playwright-core', 'ts-loader', 'typescript', 'vite', 'vitest', 'webpack'];

const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
const copy = mkdtempSync(join(tmpdir(), 'enbind-newest-'));

function onNode24(...command) {
  const { status, error } = spawnSync('npx', ['--yes', '-p', 'node@24', '--', ...command], { cwd: copy, stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) throw new Error(`${command.join(' ')} failed`, { cause: error });
}

try {
  for (const path of ['dist', 'test/hosts', 'test/support', 'test/types/compilers']) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  const { name, version, type, sideEffects, exports, dependencies, devDependencies: all } = manifestIn(ROOT);
  const devDependencies = Object.fromEntries([
    ...Object.entries(all).filter(([, range]) => range.startsWith('file:')),
    ...AS_LOCKED.map((name) => [name, manifestIn(ROOT, 'node_modules', name).version]),
    ...NEWEST.map((name) => [name, 'latest']),
  ]);
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ name, version, type, sideEffects, exports, dependencies, devDependencies }));

  // Plugins may not list the newest major of their host yet.
  onNode24('npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--legacy-peer-deps');
  onNode24('node', '--version');
  for (const name of [...NEWEST, 'typescript']) console.log(name, manifestIn(copy, 'node_modules', name).version);
  onNode24('node', 'node_modules/vitest/vitest.mjs', 'run', '--testTimeout=120000', '--hookTimeout=300000', ...process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
