import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from 'enbind/compiler';
import ts from 'typescript';
import { describe, expect, onTestFinished, test } from 'vitest';
import { analyse } from '../dist/transformer/transform.js';
import { bundle, writeProject } from './support/bundle.js';

const SOURCE = `import { BaseComponent, CustomElement, type LifeCycle, ModelBinder } from 'enbind';

@CustomElement('x-a')
export class A extends BaseComponent {
  declare model: ModelBinder;
  lifeCycle(step: LifeCycle) {}
  render() {
    return (
      <p>
        <b n-on-click={() => this.explode()} />
      </p>
    );
  }
}
`;

test('the source map leads from a handler, and from a view, to their TSX', () => {
  const { code, map } = compile(SOURCE, { filename: 'a.tsx' });
  const origin = (text) => {
    const before = code.slice(0, code.indexOf(text)).split('\n');
    return originalPositionFor(new TraceMap(map), { line: before.length, column: before.at(-1).length });
  };
  expect(origin('this.explode')).toMatchObject({ source: 'a.tsx', line: 10, column: 29 });
  expect(origin('enbind.view')).toMatchObject({ line: 9, column: 6 });
});

test('erased decorators and types leave the import', () => {
  expect(compile(SOURCE).code).toContain("import { BaseComponent } from 'enbind';");
});

test('a mistake gives its place and no code', () => {
  const { code, diagnostics } = compile('const a = 1;\nconst b = <p n-iff={a} />;', { filename: 'src/b.tsx' });
  expect(code).toBe('');
  expect(diagnostics).toMatchObject([{ code: 'unknown-directive', severity: 'error', file: 'src/b.tsx', line: 2, column: 14, message: expect.stringContaining('n-if') }]);
});

test('a file with nothing of ours is not walked', () => {
  const visitsOf = (text) => {
    const file = ts.createSourceFile('a.tsx', text, ts.ScriptTarget.Latest, true);
    const declaration = file.statements.at(-1);
    const { body } = declaration;
    let visits = 0;
    Object.defineProperty(declaration, 'body', { get: () => (visits++, body) });
    analyse(file, undefined);
    return visits;
  };
  expect(visitsOf('import { a } from "other"; function f() { return a < 1; }')).toBe(0);
  expect(visitsOf('function f() { return <p />; }')).toBeGreaterThan(0);
});

test("JSX that a pragma gives to another library is left to that", () => {
  const { code } = compile('/** @jsxImportSource preact */\nexport const a = <p />;');
  expect(code).toContain('preact/jsx-runtime');
  expect(code).not.toContain('enbind');
});

test.each([
  ['a declaration file', 'export declare const a: number;', 'a.d.ts'],
  ['an SVG element that the parser does not know', 'export const a = <svg><filter><feDropShadow dx="1" /></filter></svg>;', 'a.tsx'],
  [
    'a method that is added to the prototype',
    `import { BaseComponent } from 'enbind'; class A extends BaseComponent { render() { return <a n-on-click="go" />; } } A.prototype.go = () => {};`,
    'a.jsx',
  ],
])('%s is no mistake', (_, source, filename) => {
  expect(compile(source, { filename }).diagnostics).toEqual([]);
});

function diagnosticsIn(files, name = 'main.tsx') {
  const folder = writeProject(files);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return compile(files[name], { filename: join(folder, name) }).diagnostics;
}

describe('a decorator is recognised', () => {
  test.each([
    ['destructured from a namespace', "import * as e from 'enbind'; const { Required: Needed } = e;", 'Needed()'],
    ['as a constant for an import', "import { Required } from 'enbind'; const Needed = Required;", 'Needed()'],
    ['as a member that is named in brackets', "import * as e from 'enbind';", "(e['Required']())"],
    ['destructured from require', "const { Required } = require('@nyaf/forms');", 'Required()'],
    ['as a constant for a member of require', "const Needed = require('enbind').Required;", 'Needed()'],
    ['as a member of import … = require', "import forms = require('@nyaf/forms');", 'forms.Required()'],
  ])('%s', async (_, head, decorator) => {
    const files = { 'main.ts': "import { schemaOf } from 'enbind'; import { M } from './m'; export const result = schemaOf(M)['~standard'].validate({});", 'm.ts': `${head}\nexport class M { @${decorator} name = ''; }` };
    expect(runInNewContext(`${await bundle(files)}\napp`, { EventTarget }).result.issues).toHaveLength(1);
  });

  test('destructured from a dynamic import', () => {
    const { code } = compile("export async function make() { const { Required } = await import('enbind'); class M { @Required() name = ''; } return M; }");
    expect(code).toContain('enbind.rules(M');
  });
});

test.each([
  ['a barrel that exports all of enbind', "export * from 'enbind';", "import { Required } from './lib'; class M { @Required() name = ''; }", 'Required'],
  ['a renamed export', "export { Email as Mail } from '@nyaf/forms';", "import * as lib from './lib'; class M { @lib.Mail() name = ''; }", 'Email'],
  ['an exported constant', "import * as e from 'enbind'; export const { Required } = e;", "import { Required } from './lib'; class M { @Required() name = ''; }", 'Required'],
  ['a variable', '', "import { Required } from 'enbind'; let Needed = Required; class M { @Needed() name = ''; }", 'Required'],
  ["a barrel, for one of nyaf's markers", "export * from 'enbind';", "import { bind } from './lib'; const a = <input value={bind((m) => m.a)} />;", 'bind'],
])('what has to be erased is an error when it comes through %s', (_, lib, main, name) => {
  expect(diagnosticsIn({ 'lib.ts': lib, 'main.tsx': main })).toMatchObject([{ code: 'indirect-marker', message: expect.stringMatching(`^${name} is`) }]);
});

test("another library's decorator of the same name is left alone", () => {
  expect(diagnosticsIn({ 'lib.ts': "export * from 'enbind'; export const Required = () => () => {};", 'main.tsx': "import { Required } from './lib'; class M { @Required() name = ''; }" })).toEqual([]);
});

test.each([
  ["<input {...{ 'n-bnid': 'a' }} />", 'unknown-directive'],
  ['<input {...shared} />', 'unknown-directive'],
  ["<p {...(a ? { ...{ 'n-if': a } } : {})} />", 'spread-directive'],
  ["<p {...{ 'n-on-click': a, title: a }} />"],
  ["<Field {...{ 'n-bnid': 'a' }} />"],
  ["<input {...{ 'n-bind': 'a' }} n-bind=\"a\" />"],
])('the keys of the spread in %s are checked', (jsx, ...codes) => {
  const diagnostics = diagnosticsIn({ 'shared.ts': "export const shared = { 'n-trmi': true };", 'main.tsx': `import { shared } from './shared';\nexport const view = (a) => ${jsx};` });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ["(m) => m.a > 0 || 'Too small'", true],
  ['(m) => { if (m.a) return `${m.a} is taken`; return true; }', true],
  ["async (m) => (m.a ? undefined : MESSAGE + '.')", true],
  ['check', true],
  ['(m) => m.name', false],
  ["(m) => m.kind === 'a' ? '' : true", false],
])('@Custom(%s) gets a warning about text: %s', (callback, isWarned) => {
  const { code, diagnostics } = compile(`import { Custom } from 'enbind'; const MESSAGE = 'No'; function check(m) { return m.a ? MESSAGE : true; }\nclass M { @Custom(${callback}) a = 0; }`);
  expect(diagnostics).toMatchObject(isWarned ? [{ code: 'custom-returns-text', severity: 'warning', message: expect.stringContaining('@Validate') }] : []);
  expect(code).toContain('enbind.rules(M');
});

test("an expander cannot inherit from a library's class, whose values are not in its declarations", () => {
  const files = {
    'base.d.ts': "import { Expander } from 'enbind'; export declare class Base extends Expander { title: string; }",
    'main.tsx': "import { Expand } from 'enbind'; import { Base } from './base'; @Expand('a') class A extends Base {} const a = <p n-expand=\"a\" />;",
  };
  expect(diagnosticsIn(files)).toMatchObject([{ code: 'dynamic-expander' }]);
});
