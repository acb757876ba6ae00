import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import ts from 'typescript';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT, writeProject } from './support/bundle.js';
import { COMPILER_OPTIONS, enbind, linkedProject } from './support/command.js';

const SCHEMA = createRequire(import.meta.url)('custom-elements-manifest/schema.json');
const FIXTURE = join(ROOT, 'test/manifest');
const read = (...path) => readFileSync(join(...path), 'utf8');

let folder, result, manifest, declarations;
const classNamed = (name) => manifest.modules.flatMap((module) => module.declarations).find((declaration) => declaration.name === name);
const names = (entries) => entries.map(({ name }) => name);

beforeAll(async () => {
  const sources = ['card.tsx', 'others.tsx', 'panel.tsx'].map((name) => [`src/${name}`, read(FIXTURE, name)]);
  folder = linkedProject({ ...Object.fromEntries(sources), 'src/card.test.tsx': read(FIXTURE, 'others.tsx') }, { lib: ['es2022', 'dom'] });
  result = await enbind(['manifest'], folder);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  manifest = JSON.parse(read(folder, 'custom-elements.json'));
  declarations = read(folder, 'custom-elements.d.ts');
});
afterAll(() => rmSync(folder, { recursive: true }));

const libraries = new Map();

/** Checks `files` alone, as the libraries that they use would take seconds. */
function typeErrors(root, files, compilerOptions) {
  const { options } = ts.convertCompilerOptionsFromJson({ target: 'es2022', module: 'preserve', lib: ['es2022', 'dom'], strict: true, types: [], ...compilerOptions }, root);
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => (name.startsWith(root) ? parse(name, ...rest) : (libraries.get(name) ?? libraries.set(name, parse(name, ...rest)).get(name)));
  const program = ts.createProgram(files.map((name) => join(root, name)), options, host);
  const errors = files.map((name) => program.getSourceFile(join(root, name))).flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  return ts.formatDiagnostics(errors, host);
}

/** A project that has the declarations, and nothing of enbind or of the components. */
function consumer(name) {
  const root = writeProject({ 'custom-elements.d.ts': declarations, [name]: read(FIXTURE, name), 'node_modules/.keep': '' });
  onTestFinished(() => rmSync(root, { recursive: true }));
  return root;
}

test('the manifest is valid against the schema, which does refuse a wrong one', () => {
  const validate = new Ajv({ strict: false }).compile(SCHEMA);
  expect(validate(manifest), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...manifest, modules: [{ ...manifest.modules[0], declarations: [{ kind: 'class' }] }] })).toBe(false);
  // The schema takes any class, whatever is wrong with the part about its element.
  const validateElement = new Ajv({ strict: false }).compile({ definitions: SCHEMA.definitions, $ref: '#/definitions/CustomElementDeclaration' });
  for (const declaration of manifest.modules.flatMap((module) => module.declarations)) expect(validateElement(declaration), JSON.stringify(validateElement.errors)).toBe(true);
});

test('it has the components and their base classes, but none that is internal or in a test', () => {
  expect(manifest.modules.map(({ path, declarations, exports }) => [path, names(declarations), names(exports)])).toEqual([
    ['src/card.tsx', ['UserCard'], ['UserCard', 'user-card']],
    ['src/others.tsx', ['StarRating', 'FancyButton', 'PlainNote'], ['star-rating', 'fancy-button', 'default', 'plain-note']],
    ['src/panel.tsx', ['Panel'], ['Panel']],
  ]);
  expect(result.stdout).toContain('Wrote custom-elements.json and custom-elements.d.ts: 4 components.');
});

test('a component has its doc comments, attributes, properties, methods, events, slots and parts', () => {
  const panel = { name: 'Panel', module: 'src/panel.tsx' };
  const card = classNamed('UserCard');
  expect(card).toMatchObject({ tagName: 'user-card', description: 'Shows a user.', summary: 'A card.', superclass: panel });
  expect(names(card.attributes)).toEqual(['open', 'user', 'max-count', 'maxcount', 'size', 'title', 'tags']);
  expect(card.attributes[2]).toEqual({ name: 'max-count', description: 'How many tags to show.', type: { text: 'number' }, default: '3', fieldName: 'maxCount' });
  expect(names(card.members)).toEqual(['open', 'user', 'maxCount', 'size', 'tags', 'initials', 'toggle', 'pick']);
  expect(card.members).toMatchObject([
    { kind: 'field', type: { text: 'boolean' }, default: 'false', attribute: 'open', inheritedFrom: panel },
    { description: 'Who is shown.', type: { text: 'User | null' } },
    { attribute: 'max-count' },
    { type: { text: 'Size' }, deprecated: 'Use CSS.' },
    { type: { text: 'string[]' } },
    { readonly: true },
    { kind: 'method', inheritedFrom: panel },
    { description: 'Picks the user.', parameters: [{ name: 'reason', description: 'Why.', optional: true }], return: { type: { text: 'boolean' }, description: 'Whether it went through.' } },
  ]);
  expect(card.events).toEqual([
    { name: 'toggled', type: { text: 'CustomEvent<boolean>' }, inheritedFrom: panel },
    { name: 'user-picked', description: 'The user was picked.', type: { text: 'CustomEvent<{ user: User | null; reason: string; }>' } },
    { name: 'closed', description: 'The card has gone.', type: { text: 'CustomEvent<{ by: User }>' } },
  ]);
  expect(card.slots).toEqual([{ name: 'header', description: 'Stands above.' }, { name: '', description: 'The biography.' }, { name: 'footer' }]);
  expect(card.cssParts).toEqual([{ name: 'frame' }]);
  expect(card.cssProperties).toEqual([{ name: '--card-gap', default: '4px', description: 'The space inside.' }]);
});

test('a form control has what its decorator adds, and returned markup has its slots', () => {
  expect(names(classNamed('StarRating').attributes)).toEqual(['value', 'name', 'required', 'disabled']);
  expect(names(classNamed('StarRating').members)).toEqual(expect.arrayContaining(['form', 'checkValidity']));
  expect(classNamed('PlainNote')).toMatchObject({ description: 'Stands after the decorator.', slots: [{ name: 'icon' }], superclass: { name: 'BaseComponent', package: 'enbind' } });
});

test('the declarations type the tags in plain TypeScript', () => {
  expect(typeErrors(consumer('plain.ts'), ['custom-elements.d.ts', 'plain.ts'])).toBe('');
});

test('the declarations type the tags in React', () => {
  const root = consumer('react.tsx');
  symlinkSync(join(ROOT, 'node_modules/@types'), join(root, 'node_modules/@types'), 'junction');
  expect(typeErrors(root, ['custom-elements.d.ts', 'react.tsx'], { jsx: 'react-jsx' })).toBe('');
});

test("the declarations fit into the components' own project, beside a tag that it declares itself", () => {
  writeFileSync(join(folder, 'use.tsx'), '<user-card maxCount={1} />;\n// @ts-expect-error\n<user-card maxCount={true} />;');
  expect(typeErrors(folder, ['custom-elements.d.ts', 'use.tsx', 'src/card.tsx', 'src/others.tsx', 'src/panel.tsx'], COMPILER_OPTIONS)).toBe('');
  expect(result.stdout).toContain('<plain-note> in HTMLElementTagNameMap already');
  rmSync(join(folder, 'use.tsx'));
});

const tagged = (tag) => `import { BaseComponent, CustomElement } from 'enbind';\n@CustomElement(${tag}) class A extends BaseComponent {}`;

/** Without the types of the DOM and of enbind, a run takes a fraction of the time. */
function smallProject(files) {
  const root = writeProject({ ...files, 'tsconfig.json': '{ "compilerOptions": { "noLib": true, "types": [] } }' });
  onTestFinished(() => rmSync(root, { recursive: true }));
  return root;
}

test('a run from elsewhere writes into the folder of --out, over what an earlier run has left there', async () => {
  const root = smallProject({ 'src/a.ts': tagged("'user-card'"), 'src/out/custom-elements.d.ts': declarations });
  expect(await enbind(['manifest', '-p', '..', '--out', 'out'], join(root, 'src'))).toMatchObject({ status: 0 });
  expect(JSON.parse(read(root, 'src/out/custom-elements.json')).modules).toMatchObject([{ path: 'src/a.ts' }]);
  expect(read(root, 'src/out/custom-elements.d.ts')).toContain("'user-card': AElement;");
});

test.each([
  ['a tag from run time, and bad syntax,', { 'a.ts': tagged('location.hash'), 'b.ts': 'class {' }, /syntax-error[^]*a.ts:2:16: error: @CustomElement takes a literal or a constant/],
  ['a tag that two classes have', { 'a.ts': tagged("'x-a'"), 'b.ts': tagged("'x-a'") }, /both [ab].ts:2 and [ab].ts:2 define <x-a>/],
  ["a file of the user's in the way", { 'a.ts': tagged("'x-a'"), 'custom-elements.d.ts': '' }, /was not written by this command/],
])('%s is an error, and nothing is written', async (_, files, message) => {
  const root = smallProject(files);
  expect(await enbind(['manifest'], root)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(join(root, 'custom-elements.json'))).toBe(false);
});
