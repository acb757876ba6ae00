// A build that starts from the cache of an earlier one gives what a cold build gives.
import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expander } from '../support/app.js';
import { buildWith, runBundle, tsconfig, useWorkspace, write } from '../support/project.js';

const project = useWorkspace();

const PLAIN_ITEM = "export class Item { name = ''; }";
const RULED_ITEM = "import { Required } from 'enbind';\nexport class Item { @Required() name = ''; }";

const app = (item) => ({
  'src/order.ts': `import type { Item } from '${item}';\nexport class Order { items: Item[] = []; }`,
  'src/main.tsx': `import { schemaOf } from 'enbind';
    import { Order } from './order';
    import { Form } from './views/form';
    import { button } from './views/button';
    declare function report(value: unknown): void;
    report({ ...schemaOf(Order)['~standard'].validate({ items: [{ name: '' }] }), views: [Form, button].map(String) });`,
  'src/views/button.tsx': 'export const button = () => <button n-expand="primary" />;',
  'src/views/form.tsx': "import { BaseComponent } from 'enbind';\nimport type { Data } from '../data';\nexport class Form extends BaseComponent<Data> { render() { return <input n-bind=\"email\" />; } }",
  'src/data.ts': 'export interface Data { email: string }',
  'src/primary.ts': expander('From the top'),
});

const CACHES = {
  'babel-loader': () => ({}),
  webpack: (folder) => ({ config: { cache: { type: 'filesystem', cacheDirectory: join(folder, '.cache') } } }),
  rollup: () => ({}),
};

describe.each(Object.keys(CACHES))('%s', (host) => {
  test('notices the first rule of a nested model, a nearer expander, and a field that has gone', async () => {
    const folder = project({ ...app('./item'), 'src/item.ts': PLAIN_ITEM });
    // webpack does not trust what it has cached of a file that is younger than the build.
    for (const name of Object.keys(app(''))) utimesSync(join(folder, name), 1, 1);
    const buildAfter = (edits) => (write(folder, edits), buildWith(host, folder, CACHES[host](folder)));
    const bundle = () => readFileSync(join(folder, 'bundle/app.js'), 'utf8');

    expect(await buildAfter({})).toEqual({ warnings: '' });
    expect(runBundle(folder).issues).toBeUndefined();
    expect(bundle()).toContain('From the top');

    expect(await buildAfter({ 'src/item.ts': RULED_ITEM })).toEqual({ warnings: '' });
    expect(runBundle(folder).issues).toHaveLength(1);

    expect(await buildAfter({ 'src/views/nearer.ts': expander('From nearby') })).toEqual({ warnings: '' });
    expect(bundle()).toContain('From nearby');

    expect((await buildAfter({ 'src/data.ts': 'export interface Data { mail: string }' })).errors).toContain('[unknown-model-field]');
  });
});

test('tsc --build notices the first rule of a class in a referenced project, whose declarations stay the same', async () => {
  const root = project({
    'tsconfig.json': null,
    'models/tsconfig.json': tsconfig({ composite: true, noCheck: true }),
    'models/src/item.ts': PLAIN_ITEM,
    'app/tsconfig.json': tsconfig({ noCheck: true, paths: { '@models/*': ['../models/src/*'] } }, { references: [{ path: '../models' }] }),
    ...Object.fromEntries(Object.entries(app('@models/item')).map(([name, text]) => [`app/${name}`, text])),
  });
  const folder = join(root, 'app');
  const job = { flags: ['--build'], aliases: { '@models': '../models/src' } };
  expect(await buildWith('tsc', folder, job)).toEqual({ warnings: '' });
  expect(runBundle(folder).issues).toBeUndefined();
  write(root, { 'models/src/item.ts': RULED_ITEM });
  expect(await buildWith('tsc', folder, job)).toEqual({ warnings: '' });
  expect(runBundle(folder).issues).toHaveLength(1);
});

test('tsc --incremental emits the users of an expander again, and fails for as long as there is a mistake', async () => {
  const folder = project({ 'tsconfig.json': tsconfig({ noCheck: true }), 'src/main.tsx': 'document.body.append(<button n-expand="primary" />);', 'src/primary.ts': 'export {};', 'src/title.ts': "export const TITLE = 'second';" });
  const build = () => buildWith('tsc', folder, { flags: ['--incremental'] });
  expect((await build()).errors).toContain('[unknown-expander]');
  expect((await build()).errors).toContain('[unknown-expander]');
  for (const [source, title] of [[expander('first'), 'first'], [`import { TITLE } from './title';\n${expander('').replace("''", 'TITLE')}`, 'second']]) {
    write(folder, { 'src/primary.ts': source });
    expect(await build()).toEqual({ warnings: '' });
    expect(readFileSync(join(folder, 'out/main.js'), 'utf8')).toContain(`title="${title}"`);
  }
});
