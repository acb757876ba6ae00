// What the bundler plugins share, seen through Rollup: which files they take, and which imports they resolve.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { ROOT, useWorkspace } from '../support/project.js';

// The checkout's own, which stands for a linked enbind.
const require = createRequire(import.meta.url);
const { compile } = require('enbind/compiler');
const enbind = require('enbind/rollup').default;

const project = useWorkspace();
const JSX = 'export const view = <p />;';
const COMPONENT = "import { BaseComponent, CustomElement } from 'enbind';\n@CustomElement('x-a') export class A extends BaseComponent { render() { return <p />; } }";

describe('the choice of files', () => {
  const folder = project({});
  const isTaken = (name, source, options) => {
    const id = name.startsWith('\0') || name.startsWith(ROOT) ? name : join(folder, name);
    return enbind(options).transform.call({ addWatchFile() {} }, source, id) !== undefined;
  };

  test.each([
    ['a.tsx', JSX],
    ['a.jsx', JSX],
    ['a.js', JSX],
    ['a.tsx?query', JSX],
    ['a.ts', 'export const a: number = 1;'],
    ['a.mts', 'export const a: number = 1;'],
    ['model.js', "import { Required } from 'enbind'; export class A { @Required() a = ''; }"],
    ['old.js', "export const load = () => import('@nyaf/lib');"],
    ['old.cjs', "exports.lib = require('@nyaf/lib');"],
  ])('takes %s', (name, source) => expect(isTaken(name, source)).toBe(true));

  test.each([
    ['plain JavaScript', 'a.js', 'export const markup = "<p></p>", name = \'enbind\';'],
    ['compiled code', 'a.js', compile(COMPONENT).code],
    ['CommonJS', 'a.cjs', "exports.lib = require('enbind');"],
    ['a package', 'node_modules/a/a.tsx', JSX],
    ['a virtual module', '\0a.tsx', JSX],
    ['a request for the text', 'a.tsx?raw', JSX],
    ['a style sheet', 'a.css', 'p {}'],
    ["a linked enbind's own files", join(ROOT, 'dist/production/a.js'), JSX],
  ])('leaves %s alone', (_, name, source) => expect(isTaken(name, source)).toBe(false));

  test('follows include and exclude', () => {
    expect(isTaken('ours/a.tsx', JSX, { include: '**/ours/**' })).toBe(true);
    expect(isTaken('other/a.tsx', JSX, { include: '**/ours/**' })).toBe(false);
    expect(isTaken('other/a.tsx', JSX, { exclude: /other/ })).toBe(false);
    expect(isTaken('node_modules/a/a.tsx', JSX, { include: /\.tsx$/ })).toBe(false);
    expect(isTaken('node_modules/a/a.tsx', JSX, { include: ['**/src/**', '**/node_modules/a/**'] })).toBe(true);
  });
});

test('resolves as TypeScript does, and leaves the loading of styles to other plugins', async () => {
  const folder = project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/main.ts': "export { a } from './a'; export { b } from './b.js'; export { c } from './c'; export { d } from '@/d'; export { default as e } from '@/e.css';",
    'src/a.ts': 'export const a: string = "a";',
    'src/b.tsx': 'export const b: string = "b";',
    'src/c/index.jsx': 'export const c = "c";',
    'src/d.js': 'export const d = "d";',
    'src/d.d.ts': 'export const d: string;',
    'src/e.css': 'e',
  });
  const styles = { name: 'styles', load: (id) => (id.endsWith('.css') ? `export default "${readFileSync(id)}";` : null) };
  const { output } = await (await rollup({ input: join(folder, 'src/main.ts'), plugins: [enbind(), styles] })).generate({ format: 'cjs' });
  const exports = {};
  new Function('exports', output[0].code)(exports);
  expect(exports).toEqual({ a: 'a', b: 'b', c: 'c', d: 'd', e: 'e' });
});

test('keeps the helpers out of a library that keeps enbind out', async () => {
  const folder = project({ 'src/main.tsx': COMPONENT });
  const { nodeResolve } = await import('@rollup/plugin-node-resolve');
  const { output } = await (await rollup({ input: join(folder, 'src/main.tsx'), external: ['enbind'], plugins: [nodeResolve(), enbind()] })).generate({});
  expect(output[0].imports).toEqual(['enbind', 'enbind/internal']);
});

test('names the place of a mistake in the tsconfig', async () => {
  const folder = project({ 'tsconfig.json': '{\n  "compilerOptions" {}\n}', 'src/main.tsx': JSX });
  await expect(rollup({ input: join(folder, 'src/main.tsx'), plugins: [enbind()] })).rejects.toThrow(/tsconfig\.json:2:21: .*\[invalid-tsconfig\]/);
});
