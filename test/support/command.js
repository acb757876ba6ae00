import { execFile } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { ROOT, writeProject } from './bundle.js';

export const CLI = join(ROOT, 'dist/transformer/hosts/cli.js');

/** The options that the manual asks of a user, in strict mode. */
export const COMPILER_OPTIONS = { target: 'ES2022', module: 'preserve', jsx: 'react-jsx', jsxImportSource: 'enbind', strict: true, skipLibCheck: true, types: [] };

/** What the test runner and `npm test` have put into the environment would steer the programs that a test starts. */
export const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|npm_(package|lifecycle|config_local_prefix))/.test(name))),
  NO_COLOR: '1',
  // Compilers make much short-lived garbage.
  NODE_OPTIONS: '--max-semi-space-size=64',
};

/** Runs a program to its end. */
export function run(program, args, cwd) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: USER_ENV, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ status: error?.code ?? 0, stdout, stderr });
    });
  });
}

/** Runs a program that has to succeed, and gives its output. */
export async function succeed(program, args, cwd) {
  const { status, stdout, stderr } = await run(program, args, cwd);
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} exited with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

let lastCommand = Promise.resolve();

/** Runs the command in this process, which then loads TypeScript only once. Commands take turns, as they share its folder and streams. */
export function enbind(args, cwd) {
  const runNow = async () => {
    const { run } = await import('../../dist/transformer/cli/run.js');
    const output = { stdout: '', stderr: '' };
    const spies = Object.keys(output).map((name) => vi.spyOn(process[name], 'write').mockImplementation((text) => !!(output[name] += text)));
    const before = process.cwd();
    process.chdir(cwd);
    try {
      return { status: await run(args), ...output };
    } finally {
      process.chdir(before);
      for (const spy of spies) spy.mockRestore();
    }
  };
  return (lastCommand = lastCommand.then(runNow, runNow));
}

/** Writes a project that has a tsconfig, and the checkout as its `enbind`. A file that is given as `null` is left out. */
export function linkedProject(files, compilerOptions) {
  const all = { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } }), ...files };
  const folder = writeProject(Object.fromEntries(Object.entries(all).filter(([, text]) => text !== null)));
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/enbind'), 'junction');
  return folder;
}

/** The diagnostics in the output of the command. `marked` is the text that the code frame underlines. */
export function parseDiagnostics(output) {
  return [...output.matchAll(/^(.+):(\d+):(\d+): (error|warning): (.*) \[([\w-]+)\]\n(?:\n(.*)\n(.*\^)\n)?/gm)].map(
    ([text, file, line, column, severity, message, code, source = '', carets = '']) => ({
      text,
      file: file.replaceAll('\\', '/'),
      line: Number(line),
      column: Number(column),
      severity,
      message,
      code,
      marked: source.slice(carets.indexOf('^'), carets.length),
    }),
  );
}
