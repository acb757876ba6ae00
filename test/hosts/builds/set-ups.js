// What only one host gets wrong, or can.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { buildWith, entryIn, runBundle, tsconfig, useWorkspace } from '../support/project.js';

const require = createRequire(import.meta.url);
const project = useWorkspace();

const ITEM = "import { Required } from 'enbind';\nexport class Item { @Required() name = ''; }";
const CHECK_ITEM = "import { schemaOf } from 'enbind';\nimport { Item } from './item';\nreport(schemaOf(Item)['~standard'].validate({ name: '' }).issues.length);";

test('Vite compiles the model class that a worker imports', async () => {
  const folder = project({ 'src/item.ts': ITEM, 'src/worker.ts': CHECK_ITEM, 'src/main.tsx': "new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });" });
  expect(await buildWith('vite', folder)).toEqual({ warnings: '' });
  const worker = readdirSync(join(folder, 'bundle/assets')).find((name) => /^worker.*\.js$/.test(name));
  expect(runBundle(folder, `bundle/assets/${worker}`)).toBe(1);
});

test.each(['ts', 'tsx', 'cts'])('webpack builds a .%s entry in a package of type commonjs', async (extension) => {
  const folder = project({ 'package.json': '{ "type": "commonjs" }', 'src/item.ts': ITEM, [`src/main.${extension}`]: CHECK_ITEM });
  expect(await buildWith('webpack', folder, { entry: `./src/main.${extension}` })).toEqual({ warnings: '' });
  expect(runBundle(folder)).toBe(1);
});

test.each([
  ['by require', 'js', "report(typeof require('@nyaf/lib').BaseComponent);"],
  ['by require in a .cjs file', 'cjs', "module.exports = report(typeof require('@nyaf/forms').ModelBinder);"],
  ['by import … = require', 'ts', "import lib = require('@nyaf/lib');\nreport(typeof lib.BaseComponent);"],
])("webpack gives enbind to a file that loads nyaf's packages %s", async (_, extension, source) => {
  const folder = project({ [`src/main.${extension}`]: source });
  expect(await buildWith('webpack', folder, { entry: `./src/main.${extension}` })).toEqual({ warnings: '' });
  expect(runBundle(folder)).toBe('function');
});

describe('an async function with target es6', () => {
  const files = { 'src/other.ts': 'export async function other() {}', 'src/main.tsx': "import { other } from './other';\nconst start = async () => { report('started'); await other(); };\nstart();" };

  test('builds in Rollup with no warning, also where importHelpers lacks its tslib', async () => {
    const folder = project({ ...files, 'tsconfig.json': tsconfig({ target: 'es6', importHelpers: true }) });
    expect(await buildWith('rollup', folder)).toEqual({ warnings: '' });
    expect(readFileSync(join(folder, 'bundle/app.js'), 'utf8')).not.toMatch(/\basync\b/);
    expect(runBundle(folder)).toBe('started');
  });

  test('shares one helper with importHelpers', async () => {
    const tslib = 'export function __awaiter(self, args, _, make) { make.apply(self, args ?? []).next(); }';
    const folder = project({ ...files, 'tsconfig.json': tsconfig({ target: 'es6', importHelpers: true }), 'node_modules/tslib/index.js': tslib });
    expect(await buildWith('rollup', folder)).toEqual({ warnings: '' });
    expect(readFileSync(join(folder, 'bundle/app.js'), 'utf8').match(/(var|function) __awaiter/g)).toHaveLength(1);
    expect(runBundle(folder)).toBe('started');
  });
});

describe('a compiler that Rollup runs before enbind', () => {
  const build = (main, transform) => {
    const folder = project({ 'src/item.ts': ITEM, 'src/main.tsx': main });
    const earlier = { name: 'earlier', transform: (code, id) => (id.endsWith('main.tsx') ? transform(code, id) : null) };
    return rollup({ input: join(folder, 'src/main.tsx'), external: /^enbind/, plugins: [earlier, entryIn(folder, 'rollup')()] });
  };
  const transpile = (options) => (code, fileName) => require('typescript').transpileModule(code, { fileName, compilerOptions: { target: 'es2022', module: 'esnext', ...options } }).outputText;

  test.each([
    ['decorators', ITEM, 'its decorators have become calls'],
    ['JSX', 'export const view = <p />;', 'its JSX has become calls'],
    ['types', "import type { Item } from './item';\nexport class Order { items: Item[] = []; }", 'the types of its nested models are gone'],
  ])('is an error that names the order, if it has taken the %s', async (_, main, lost) => {
    const failure = build(main, transpile({ jsx: 'react-jsx', jsxImportSource: 'enbind' }));
    await expect(failure).rejects.toThrow(`${lost}. List enbind() before Babel, TypeScript and other compilers. [plugin-order]`);
  });

  test.each([
    ['only replaces text', `${ITEM}\nexport const view = <p>VERSION</p>;`, (code) => code.replace('VERSION', '1')],
    ["compiles another library's JSX", 'export const view = <p />;', transpile({ jsx: 'react' })],
    ['is enbind itself', `${ITEM}\nexport const view = <p />;`, (code, filename) => require('enbind/compiler').compile(code, { filename }).code],
  ])('does no harm if it %s', async (_, main, transform) => {
    expect((await (await build(main, transform)).generate({})).output[0].exports).toContain('view');
  });
});

test('a plugin refuses a check option that is no boolean', () => {
  expect(() => entryIn(project({}), 'rollup')({ check: 'no' })).toThrow('the option check takes true or false, not "no"');
});
