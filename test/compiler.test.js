import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from 'enbind/compiler';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { analyse } from '../dist/transformer/transform.js';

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
