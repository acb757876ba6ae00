// What CSS compiles to, and what is refused. test/browser/styles.test.js shows the result at work.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'enbind/compiler';
import { afterAll, expect, test } from 'vitest';
import { bundle, ROOT, writeProject } from './support/bundle.js';
import { measure } from './support/size.js';

const FILES = {
  'css/card.css': '\ufeff@charset "utf-8";\r\n@import "../shared.css";\r\np { background: url(my%20dot.svg?v=1#a) }',
  'css/my dot.svg': '<svg/>',
  'shared.css': Buffer.from('\ufeffb { content: "ü" }', 'utf16le'),
  'broken.css': 'p {}\n\n  b { color: red',
  'loop.css': '@import url(loop.css);',
  'look.scss': '',
  'theme.ts': "export const GAP = 4;\nexport const BROKEN = 'p {';",
};
const folder = writeProject(FILES);
afterAll(() => rmSync(folder, { recursive: true }));

const component = (decorators) => `import { BaseComponent, CustomElement, Styles, StyleUrl } from 'enbind'; import { BROKEN, GAP } from './theme';
@CustomElement('x-a') ${decorators} export class A extends BaseComponent { render() { return <p />; } }`;
const build = (decorators, name = 'a.tsx') => compile(component(decorators), { filename: join(folder, name) });
const inline = (css) => `@Styles(${JSON.stringify(css)})`;
const scopeOf = ({ code }) => /s-\w+(?=")/.exec(code)[0];

/** With `S` for the scope, and `•` for the test of it. */
function cssOf(output) {
  expect(output.diagnostics).toEqual([]);
  return new Function(`return ${/enbind\.styles\(A, "s-\w+", (.*)\);/.exec(output.code)[1]}`)().replaceAll(scopeOf(output), 'S').replaceAll(':where([S])', '•');
}

test.each([
  ['a > .b:hover, * + [c="d, e"] { top: 0 !important; /* x */ --e: ; }', 'a•>.b:hover•,*•+[c="d, e"]•{top:0!important;--e: }'],
  ['a::before:hover, a:after, ::selection {}', 'a•::before:hover,a•:after,•::selection{}'],
  ['.sm\\:a, .\\31 0 b, li:nth-child(2n + 1 of .a), a:has(> b) {}', '.sm\\:a•,.\\31 0• b•,li:nth-child(2n + 1 of .a)•,a:has(>b•)•{}'],
  ['a { top: 0; &:hover, > b, c &, :not(&), :is(&, d) { top: 1px } left: 0 }', 'a•{top:0;&:hover,>b•,c• &,:not(&)•,:is(&,d•){top:1px}left:0}'],
  [':host {}', ':where([S-host]),:host(:where([S-host])){}'],
  ['a :global(.b > c), :global(d, e) f, .g:global(h), i:not(:global(.j)) {}', 'a• .b > c,:is(d,e) f•,.g:is(h)•,i:not(.j)•{}'],
  [':root.dark a, body b {}', ':root.dark a•,body b•{}'],
  [':root.dark { a {} & > b {} }', ':root.dark{a•{}&>b•{}}'],
  ['@layer a, b; @layer a { @supports (top: 0) { a {} } } @font-face { src: local(a) }', '@layer a, b;@layer a{@supports (top: 0){a•{}}}@font-face{src:local(a)}'],
  ['a { animation: b 1s, c 2s; content: "b" } @keyframes b { 50.5% { top: 0 } }', 'a•{animation:b-S 1s, c 2s;content:"b"}@keyframes b-S{50.5%{top:0}}'],
  ['a { animation: var(--b, c); --b: c 1s; --d: c } @keyframes "c" {}', 'a•{animation:var(--b, c-S);--b:c-S 1s;--d:c}@keyframes "c-S"{}'],
  ['a { animation: ease 1s ease; animation-name: ease } @keyframes ease {}', 'a•{animation:ease 1s ease-S;animation-name:ease-S}@keyframes ease-S{}'],
  ['a { animation: b } @keyframes :global(b) {}', 'a•{animation:b}@keyframes b{}'],
  ['a { mask: url(#a), url(/b.png), url("https://example.com/{c}"), url(data:a;b) }', 'a•{mask:url(#a), url(/b.png), url("https://example.com/{c}"), url(data:a;b)}'],
  ['a { mask: image-set("css/my dot.svg" 1x) }', 'a•{mask:image-set("data:image/svg+xml;base64,PHN2Zy8+" 1x)}'],
])('%s is scoped', (css, expected) => {
  expect(cssOf(build(inline(css)))).toBe(expected);
});

test('files, their imports and constants are read in order, in any encoding, and are dependencies', () => {
  const output = build("@StyleUrl('./css/card.css') @Styles(`i { gap: ${GAP}px }`)");
  expect(cssOf(output)).toBe('b•{content:"ü"}p•{background:url("data:image/svg+xml;base64,PHN2Zy8+#a")}i•{gap:4px}');
  expect(output.dependencies.sort()).toEqual(['css/card.css', 'css/my dot.svg', 'shared.css', 'theme.ts'].map((name) => join(folder, name)));
});

test('a scope depends on the place of its class in the package, and not on the CSS or the machine', () => {
  const scope = scopeOf(build(inline('a {}')));
  const elsewhere = writeProject({});
  expect(scopeOf(compile(component(inline('b {}')), { filename: join(elsewhere, 'a.tsx') }))).toBe(scope);
  rmSync(elsewhere, { recursive: true });
  expect(scopeOf(build(inline('a {}'), 'b.tsx'))).not.toBe(scope);
});

test.each([
  ['a { color red }', 'Unknown word'],
  ['a { top: 0\n left: 0 }', 'Missed semicolon'],
  ['a { top: }', 'has no value'],
  ['top: 0;', 'outside a rule'],
  ['// note\na {}', 'A comment is written'],
  ['a { // top: 0;\n }', /A comment is written|Unknown word/],
  ['a, {}', 'is missing'],
  ['{}', 'is missing'],
  ['a > > b {}', /combinator|CSS has no/],
  ['> a {}', 'combinator'],
  ['& { top: 0 }', 'outside a rule'],
  ['..a {}', 'not a selector'],
  ['.1a {}', 'not a selector'],
  ['a$ {}', 'not a selector'],
  ['a: {}', 'not a selector'],
  ['a { &-b {} }', 'does not join'],
  ['a :deep(b) {}', ':global'],
  ['a >>> b {}', ':global'],
  [':global a {}', 'parentheses'],
  ['@import "https://example.com/a.css";', '@import takes'],
  ['@import "shared.css" print;', '@import takes'],
  ['@scope { a {} }', 'needs its root'],
])('%j is an error', (css, reason) => {
  expect(build(inline(css))).toMatchObject({ code: '', diagnostics: [{ code: 'invalid-css', severity: 'error', message: expect.stringMatching(reason) }] });
});

test.each([
  ['a literal', '@Styles(`a {}\r\n  b { top: }`)', { code: 'invalid-css', line: 3, column: 7 }],
  ['a constant', '@Styles(BROKEN)', { code: 'invalid-css', line: 2, column: 31, message: expect.stringMatching(/^Line 1, column 1 of the text: /) }],
  ['a file', "@StyleUrl('./broken.css')", { code: 'invalid-css', line: 2, column: 33, message: expect.stringMatching(/^broken.css:3:3: .*Unclosed block/) }],
  ['a loop of imports', "@StyleUrl('./loop.css')", { message: expect.stringMatching(/^loop.css:1:1: .*imports itself/) }],
  ['Sass', "@StyleUrl('./look.scss')", { message: expect.stringContaining('preprocessor') }],
  ['a missing file', "@StyleUrl('./shard.css')", { code: 'missing-style-file', line: 2, column: 33, message: expect.stringContaining('Did you mean shared.css?') }],
  ['a folder', "@StyleUrl('./css')", { code: 'missing-style-file' }],
  ['text from run time', '@Styles(location.hash)', { code: 'decorator-arguments', line: 2, column: 31 }],
])('a mistake in %s is reported with its place', (_, decorator, expected) => {
  expect(build(decorator).diagnostics).toMatchObject([{ severity: 'error', ...expected }]);
});

test('a class has its CSS without a DOM, after the CSS that it inherits', async () => {
  const script = await bundle(`import { BaseComponent, Styles } from 'enbind';
    @Styles('a { top: 0 }') class Base extends BaseComponent {}
    @Styles('b { top: 0 }') export class Card extends Base {}`);
  const { Card } = new Function('globalThis', `${script}; return app;`)({});
  expect(Card.$css.map(([scope, css]) => css.replace(scope, 'S'))).toEqual(['a:where([S]){top:0}', 'b:where([S]){top:0}']);
});

test('scoped styles add at most 300 gzipped bytes to the counter, in modules that the plain counter lacks', async () => {
  const counter = readFileSync(join(ROOT, 'fixtures/size-counter/input.tsx'), 'utf8');
  const plain = await measure({ source: counter });
  const styled = await measure({ source: counter.replace('Properties }', 'Properties, Styles }').replace('@Properties', "@Styles('') @Properties") });
  expect(styled.modules.filter((module) => !plain.modules.includes(module))).toEqual(['dom/scoping.js', 'component/styles.js']);
  expect(styled.bytes - plain.bytes).toBeLessThanOrEqual(300);
});
