// The hosts beside versions of TypeScript other than the one that they bring.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COMPILER_OPTIONS, ROOT, run, TYPESCRIPT_5, TYPESCRIPT_7, useWorkspace, write } from '../support/project.js';

const project = useWorkspace();
const require = createRequire(import.meta.url);
const SOURCE = 'export const view = (name: string) => <p>{name}</p>;';

function transpile(ts, target, extras) {
  const folder = project({});
  const transformer = createRequire(join(folder, 'package.json'))('enbind/transformer').default;
  const options = { compilerOptions: { target, jsx: 'react-jsx', module: 'esnext' }, fileName: join(folder, 'a.tsx'), reportDiagnostics: true };
  return ts.transpileModule(SOURCE, { ...options, transformers: { before: [transformer(ts.createProgram([], {}), {}, extras)] } });
}

test('the transformer finds the TypeScript 5.9 that a loader runs it in', () => {
  const { outputText, diagnostics } = transpile(require(TYPESCRIPT_5), 'es2022');
  expect(diagnostics).toEqual([]);
  expect(outputText).toContain('enbind.view("<p>"');
});

test('the transformer refuses ES5', () => {
  expect(() => transpile(require(TYPESCRIPT_5), 'es5')).toThrow('[unsupported-target]');
});

test('the transformer refuses an older TypeScript', () => {
  const ts = require('typescript');
  const diagnostics = [];
  transpile(ts, 'es2022', { ts: { ...ts, version: '5.4.5', versionMajorMinor: '5.4' }, addDiagnostic: (diagnostic) => diagnostics.push(diagnostic) });
  expect(diagnostics).toMatchObject([{ messageText: expect.stringMatching(/runs in 5\.4\.5.*\[unsupported-typescript\]/) }]);
});

test("the plugins' declarations pass TypeScript 7 with no bundler installed", async () => {
  const hosts = ['rollup', 'vite', 'webpack', 'esbuild', 'babel', 'editor'];
  const folder = mkdtempSync(join(tmpdir(), 'enbind-bare-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['package.json', 'dist/types']) cpSync(join(ROOT, name), join(folder, 'node_modules/enbind', name), { recursive: true });
  write(folder, {
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, skipLibCheck: false, lib: ['ES2022'], noEmit: true } }),
    'config.ts': `${hosts.map((host) => `import ${host} from 'enbind/${host}';`).join('\n')}
      rollup({ include: ['src/**', /lib/] }); vite({ exclude: /old/, check: false }); webpack().apply; esbuild().setup; babel.name;
      // @ts-expect-error There is no such option.
      rollup({ includes: 'src' });`,
  });
  const { stdout } = await run(process.execPath, [join(TYPESCRIPT_7, 'bin/tsc')], { cwd: folder }).catch((failure) => failure);
  expect(stdout).toBe('');
});
