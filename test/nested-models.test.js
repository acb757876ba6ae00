// Which class a field's plain data is checked against. hosts/builds/layouts.js has the classes of other packages.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { compile } from 'enbind/compiler';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from './support/bundle.js';
import { linkedProject } from './support/command.js';

const RULE = "import { Required } from 'enbind';\n";
const BODY = "{ @Required() name = ''; }";

const SHARED = {
  'item.ts': `${RULE}export class Item ${BODY}`,
  'other.ts': `${RULE}export default class ${BODY}`,
  'types.ts': "import type { Item } from './item';\nexport type Items = Item[];\nexport type Maybe<T> = T | null;\nexport interface Stored extends Item { id?: number }\nexport interface Rows extends Array<Item> {}",
  'space.ts': `${RULE}export namespace Shop.Models { export class Item ${BODY} }`,
  'renamed.ts': `${RULE}class Inner ${BODY}\nconst Made = class ${BODY};\nexport { Inner as Outer, Made };\nexport type Inners = Inner[];`,
  'barrel/index.ts': "export type * from '../item';\nexport * from './again';\nthrow new Error('The barrel has been loaded');",
  'barrel/again.ts': "export * from './index';\nimport type Other from '../other';\nexport type { Other };",
  'heirs.ts': `import { Item } from './item';\n${RULE}export class Heir extends Item {}
    const named = (Base: any) => { class Named extends Base ${BODY} return Named; };
    export class Mixed extends named(Object) {}
    export class Page<T> { field: T[] = []; }
    export class Wrapped<U> extends Page<U> {}`,
  'plain.ts': "export class Plain { name = ''; }\nexport interface Shape { name: string }\nthrow new Error('A class without rules has been loaded');",
  'hidden.ts': `${RULE}class Hidden ${BODY}\nexport type { Hidden };`,
};

const order = (imports, field) => `${imports}\nexport class Order { ${field} }`;
const ITEM = "import type { Item } from './item';";
const TYPES = `${ITEM}\nimport type { Items, Maybe, Rows, Stored } from './types';`;

/** Sources whose `Order.field` is a list of items, or one item. */
const LISTS = {
  'an alias of a list': order(TYPES, 'field: Items = [];'),
  'a generic alias around a list': order(TYPES, 'field: Maybe<Readonly<Item[]>> = null;'),
  'an interface that extends Array': order(TYPES, 'field: Rows = [];'),
  'a list that is not empty': order(ITEM, 'field?: [Item, ...Item[]];'),
  'a cast': order(ITEM, 'field = <Item[]>[];'),
  'new Array<Item>()': order(ITEM, 'field = new Array<Item>();'),
  'an import type': order('', "field: import('./item').Item[] = [];"),
  'a parameter of the constructor': order(ITEM, 'constructor(public field: Item[] = []) {}'),
  'an accessor pair': order(ITEM, '#field: Item[] = []; get field(): Item[] { return this.#field; } set field(value) { this.#field = value; }'),
  "another class's field": order(`${ITEM}\nclass Draft { rows: Item[] = []; }`, "field: Draft['rows'] = [];"),
  'a type argument of a base class': `${ITEM}\nimport { Wrapped } from './heirs';\nexport class Order extends Wrapped<Item> {}`,
  'an alias of a class that is exported under another name': order("import type { Inners } from './renamed';", 'field: Inners = [];'),
};

const SINGLES = {
  'a namespace import': order("import type * as models from './item';", 'field?: models.Item;'),
  'a namespace of TypeScript': order("import type { Shop } from './space';", 'field?: Shop.Models.Item;'),
  'a namespace of its own file': order(`${RULE}namespace Own { export class Item ${BODY} }`, 'field?: Own.Item;'),
  'an import alias': order("import * as space from './space';\nimport Item = space.Shop.Models.Item;", 'field?: Item;'),
  'barrels that export types and each other, which stay unloaded': order("import type { Item } from './barrel';", 'field?: Item;'),
  'a default export, through a barrel': order("import type { Other } from './barrel';", 'field?: Other;'),
  'a class expression': order("import type { Made } from './renamed';", 'field?: InstanceType<typeof Made>;'),
  'an intersection': order(ITEM, 'field?: Item & { id?: number };'),
  'an interface that extends it': order(TYPES, 'field?: Stored;'),
  'the item of an alias': order(TYPES, 'field?: Items[number];'),
  'a subclass without rules of its own': order("import type { Heir } from './heirs';", 'field?: Heir;'),
  'a mixin with rules': order("import type { Mixed } from './heirs';", 'field?: Mixed;'),
};

const WITHOUT_RULES = {
  'a class without rules': order("import type { Plain } from './plain';", 'field?: Plain;'),
  'an interface': order("import type { Shape } from './plain';", 'field?: Shape;'),
  'a type parameter that hides a model': `${ITEM}\nexport class Order<Item> { field?: Item; }`,
  'a local type that hides a model': `${ITEM}\nexport const Order = (() => { type Item = object; return class { field?: Item; }; })();`,
  'an alias that contains itself': order('type Tree = Tree[] | string;', 'field?: Tree;'),
  "Node's own class": order("import type { URL } from 'node:url';", 'field?: URL;'),
  'a function or a promise of a model': order(ITEM, 'field?: (item: Item) => Promise<Item>;'),
};

const ALL = Object.entries({ ...LISTS, ...SINGLES, ...WITHOUT_RULES });
let folder;
let issuesOf;

beforeAll(async () => {
  const main = `import { schemaOf } from 'enbind';
    ${ALL.map((_, index) => `import { Order as Order${index} } from './order-${index}';`).join('\n')}
    export const schemas = [${ALL.map((_, index) => `schemaOf(Order${index})`)}];`;
  folder = linkedProject({ ...SHARED, 'main.ts': main, ...Object.fromEntries(ALL.map(([, source], index) => [`order-${index}.ts`, source])) });
  const { schemas } = runInNewContext(`${await bundle({ entry: join(folder, 'main.ts') })}\napp`);
  issuesOf = (name, field) => (schemas[ALL.findIndex(([other]) => other === name)]['~standard'].validate({ field }).issues ?? []).map(({ path }) => path.join('.'));
});

afterAll(() => rmSync(folder, { recursive: true }));

const diagnosticsOf = (source) => compile(source, { filename: join(folder, 'order.ts') }).diagnostics;

test.each(Object.keys(LISTS))('the items of a list are checked, given %s', (name) => {
  expect([...issuesOf(name, [{ name: 'Pen' }, { name: '' }])]).toEqual(['field.1.name']);
  expect(diagnosticsOf(LISTS[name])).toEqual([]);
});

test.each(Object.keys(SINGLES))('an object is checked, given %s', (name) => {
  expect([...issuesOf(name, { name: '' })]).toEqual(['field.name']);
  expect(diagnosticsOf(SINGLES[name])).toEqual([]);
});

test.each(Object.keys(WITHOUT_RULES))('nothing is loaded, checked or reported for %s', (name) => {
  expect(issuesOf(name, { name: '' })).toHaveLength(0);
  expect(diagnosticsOf(WITHOUT_RULES[name])).toEqual([]);
});

describe('where the rules cannot be kept, a warning says so', () => {
  test.each([
    ['a module that is missing', order("import type { Item } from '~/item';", 'field: Item[] = [];'), 'unresolved-type', 'cannot find "~/item"'],
    ['an export that is missing', order("import type { Itme } from './item';", 'field?: Itme;'), 'unresolved-type', 'shows no such export'],
    ['a class that is exported only as a type', order("import type { Hidden } from './hidden';", 'field?: Hidden;'), 'unreachable-model', 'Export it as a value from "./hidden"'],
    ...['Item[][]', 'Record<string, Item>', 'Map<string, Item>', 'Set<Item>', 'Item | string', '[string, Item]', '{ item: Item }', 'Partial<Item>'].map((type) => [type, order(ITEM, `field?: ${type};`), 'unchecked-nested-model', 'field holds Item']),
  ])('%s', (_, source, code, text) => {
    expect(diagnosticsOf(source)).toMatchObject([{ code, severity: 'warning', line: 2, message: expect.stringContaining(text) }]);
  });

  test('a subclass, whose import would run before its base class', () => {
    const project = linkedProject({ 'base.ts': 'export class Base {}', 'leaf.ts': `${RULE}import { Base } from './base';\nexport class Leaf extends Base ${BODY}` });
    const { code, diagnostics } = compile("import type { Leaf } from './leaf';\nexport class Base { leaves: Leaf[] = []; }", { filename: join(project, 'base.ts') });
    rmSync(project, { recursive: true });
    expect(diagnostics).toMatchObject([{ code: 'unreachable-model', message: expect.stringContaining('cycle') }]);
    expect(code).not.toContain('./leaf');
  });

  test('but not for a service, or a private field', () => {
    expect(diagnosticsOf(order(ITEM, 'cache = new Map<string, Item>(); load() {}'))).toEqual([]);
    expect(diagnosticsOf(order(ITEM, 'private cache = new Map<string, Item>();'))).toEqual([]);
  });
});
