// One repository, with a model class in each of the places where people keep one. Every host has to find its rules.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildWith, BUNDLERS, link, runBundle, tsconfig, useWorkspace } from '../support/project.js';

const require = createRequire(import.meta.url);
const project = useWorkspace();

const ITEM = "import { Required } from 'enbind';\nexport class Item { @Required() name: string = ''; clear(): void { this.name = ''; } }";

/** A package as it is published: compiled code and declarations. */
function published(folder, name, sources, dependencies = { enbind: '*' }) {
  const files = Object.entries(sources).flatMap(([module, source]) => [
    [`${folder}/dist/${module}.js`, require('enbind/compiler').compile(source, { filename: 'module.ts' }).code],
    [`${folder}/dist/${module}.d.ts`, require('typescript').transpileDeclaration(source, {}).outputText],
  ]);
  const manifest = { name, version: '1.0.0', type: 'module', exports: { types: './dist/index.d.ts', default: './dist/index.js' }, dependencies };
  return { [`${folder}/package.json`]: JSON.stringify(manifest), ...Object.fromEntries(files) };
}

/** From a layout to the import and the type of a field that holds a list of items. */
const LAYOUTS = {
  'a file beside it': ["import type { Item as Beside } from './items/beside.js';", 'Beside[]'],
  'a path alias': ["import type { Item as Aliased } from '@/items/aliased';", 'Aliased[]'],
  'a type alias': ["import type { Items } from './items/types.js';", 'Items'],
  'a barrel': ["import { Starred } from './items/index.js';", 'Starred[]'],
  'a barrel that exports it as a type': ["import type { Typed } from '@/items';", 'Typed[]'],
  'a namespace of a barrel': ["import type * as all from './items/index.js';", 'all.grouped.Item[]'],
  'a workspace package that ships its source': ["import type { Item as Source } from '@acme/source';", 'Source[]'],
  'a workspace package that has been built, linked as pnpm does': ["import type { Item as Built } from '@acme/built';", 'Built[]'],
  'a referenced project': ["import type { Item as Referenced } from '@referenced/item';", 'Referenced[]'],
  'a published library': ["import type { Item as Published } from 'models';", 'Published[]'],
  'a type alias of a published library': ["import type { Lines } from 'models';", 'Lines'],
  'a library that does not declare enbind': ["import type { Item as Undeclared } from 'undeclared';", 'Undeclared[]'],
  "a library that extends a model of its own dependency, in pnpm's store": ["import type { Item as Derived } from 'derived';", 'Derived[]'],
};

const fields = Object.values(LAYOUTS).map(([, type], index) => `field${index}: ${type} = [];`);
const STORE = 'node_modules/.pnpm/derived@1.0.0/node_modules';

function repository() {
  const root = project({
    'package.json': '{ "private": true, "workspaces": ["app", "packages/*"] }',
    'tsconfig.json': null,
    'app/package.json': '{ "name": "app" }',
    // The first reference has other options, and does not include the app.
    'app/tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.tools.json" }, { "path": "./tsconfig.app.json" }] }',
    'app/tsconfig.tools.json': tsconfig({ rootDir: 'tools', outDir: 'out/tools', lib: ['ES5'] }, { include: ['tools'] }),
    'app/tools/release.ts': 'export {};',
    'app/tsconfig.app.json': tsconfig({ paths: { '@/*': ['./src/*'], '@referenced/*': ['../referenced/src/*'] } }, { references: [{ path: '../referenced' }] }),
    // Nothing of enbind is imported here.
    'app/src/order.ts': `${Object.values(LAYOUTS).map(([line]) => line).join('\n')}
      import type { Client } from 'database';
      import type { Api } from 'server';
      export class Order { ${fields.join('\n')} client?: Client; api?: Api; }`,
    'app/src/main.tsx': `import { schemaOf } from 'enbind';
      import { Order } from './order.js';
      declare function report(value: unknown): void;
      const check = (name: string) => schemaOf(Order)['~standard'].validate(Object.fromEntries(Object.keys(new Order()).filter((key) => key.startsWith('field')).map((key) => [key, [{ name }]])));
      report({ empty: check(''), filled: check('Pen'), button: String(() => <button n-expand="shared" />) });`,
    ...Object.fromEntries(['beside', 'aliased', 'listed', 'starred', 'typed', 'grouped'].map((name) => [`app/src/items/${name}.ts`, name === 'starred' ? ITEM.replace('Item', 'Starred') : ITEM])),
    'app/src/items/types.ts': "import type { Item } from './listed.js';\ntype List<T> = readonly T[];\nexport type Items = List<Item>;",
    'app/src/items/index.ts': "export * from './starred.js';\nexport type { Item as Typed } from './typed.js';\nexport * as grouped from './grouped.js';",
    'referenced/tsconfig.json': tsconfig({ composite: true }),
    'referenced/src/item.ts': ITEM,
    'referenced/src/theme.ts': "import { Expand, Expander } from 'enbind';\n@Expand('shared') export class Shared extends Expander { title = 'From the referenced project'; }",
    'packages/source/package.json': '{ "name": "@acme/source", "exports": "./src/index.ts" }',
    'packages/source/src/index.ts': "export { Item } from './item';",
    'packages/source/src/item.ts': ITEM,
    ...published('packages/built', '@acme/built', { index: ITEM }),
    ...published('node_modules/models', 'models', { index: "export * from './item.js';\nimport type { Item } from './item.js';\nexport type Lines = Item[];", item: ITEM }),
    ...published('node_modules/undeclared', 'undeclared', { index: "export { Item } from './item.js';", item: ITEM }, {}),
    ...published(`${STORE}/base`, 'base', { index: ITEM }),
    ...published(`${STORE}/derived`, 'derived', { index: "import { Item as Base } from 'base';\nexport class Item extends Base {}" }, { base: '*' }),
    ...published('node_modules/database', 'database', { index: "throw new Error('A package that is only named as a type has been loaded');\nexport class Client {}" }, {}),
    ...published('node_modules/server', 'server', { index: `throw new Error('A package has been loaded for the type of its service');\n${ITEM}\nexport class Api { call(): void {} }` }),
  });
  link(join(root, 'packages/source'), join(root, 'node_modules/@acme/source'));
  link(join(root, 'packages/built'), join(root, 'app/node_modules/@acme/built'));
  link(join(root, STORE, 'derived'), join(root, 'app/node_modules/derived'));
  return join(root, 'app');
}

const JOB = { aliases: { '@': 'src', '@referenced': '../referenced/src' }, sources: ['src', '../referenced/src'], tsconfig: 'tsconfig.app.json', flags: ['--build'] };

describe.each([...BUNDLERS, 'babel-loader', 'tsc', 'ts-loader', 'ts-loader with transpileOnly'])('%s', (host) => {
  let folder, reported;
  beforeAll(async () => {
    folder = repository();
    expect(await buildWith(host, folder, JOB)).toEqual({ warnings: '' });
    reported = runBundle(folder);
  });

  test.each(Object.keys(LAYOUTS).map((name, index) => [name, `field${index}`]))('checks the items whose class comes from %s', (_, field) => {
    expect(reported.empty.issues.filter(({ path }) => path[0] === field)).toEqual([{ message: 'This field is required.', path: [field, 0, 'name'] }]);
    expect(reported.filled.value[field]).toEqual([{ name: 'Pen' }]);
  });

  test('inlines an expander of the referenced project', () => {
    expect(readFileSync(join(folder, 'bundle/app.js'), 'utf8')).toContain('From the referenced project');
  });
});
