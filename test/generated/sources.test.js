import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { compile } from 'enbind/compiler';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROOT } from '../support/bundle.js';
import { components } from './support/component-source.js';
import { check, TIMEOUT } from './support/fuzz.js';
import { treeModule, trees } from './support/tree-source.js';

/** No source here needs a hundredth of this, so it only ends a compiler that hangs. */
const PATIENCE = 60_000;

const FIXTURES = readdirSync(join(ROOT, 'fixtures'), { recursive: true })
  .filter((path) => path.endsWith('.tsx') && !path.includes('node_modules'))
  .sort()
  .map((path) => join(ROOT, 'fixtures', path))
  .map((filename) => ({ filename, source: readFileSync(filename, 'utf8') }));

const generated = (source) => ({ filename: 'generated.tsx', source });
const original = fc.oneof(
  { weight: 8, arbitrary: fc.noBias(fc.constantFrom(...FIXTURES)) },
  trees.map(({ jsx }) => generated(treeModule(jsx))),
  components.map(generated),
);

const PUNCTUATION = ['<', '>', '</', '/>', '{', '}', '(', ')', '[', ']', '"', '`', '${', '=', '=>', '...', '@', ',', ';', '?.', '!', '<>', '</>', '/*', '\0', '\ud800', '\n'];
const WORDS = ['await ', 'async ', 'yield ', 'static ', 'export default ', 'declare ', 'abstract ', 'this', 'super', '#field', 'enbind', 'constructor', '__proto__', 'toString', 'script', 'slot', 'template', 'n-outlet', 'n-bind', 'a.b', 'a:b'];
const ATTRIBUTES = ['key', 'n-if', 'n-else', 'n-else-if', 'n-bind', 'n-bound', 'n-error', 'n-html', 'n-repeat', 'n-expand', 'n-on-', 'n-on-click', 'n-ready', 'n-submit', 'n-change', 'n-debounce', 'n-link', 'n-show', 'type', 'value', 'class', 'style', 'children', 'is', 'constructor'];
const VALUES = ['', '=""', '="a"', '="a: b: c"', '="a[0].b"', '={}', '={0}', '={null}', '={a}', '={a?.b}', '={this.data.a}', '={await a}', '={() => {}}', '={`${a}`}', '=<b />', '={<b />}'];
const ARGUMENTS = ['', '...a', 'a', 'null', '0', "''", '{}', '{ ...a }', '[]', '[, a]', '() => a', 'class {}', '/a/', '<b />'];

const place = fc.noBias(fc.nat(9_999));
const from = (choices) => fc.noBias(fc.constantFrom(...choices));

/** Replaces one match of `pattern`. */
function replaced(source, pattern, number, replace) {
  const matches = [...source.matchAll(pattern)];
  if (matches.length === 0) return source;
  const { 0: match, index } = matches[number % matches.length];
  return source.slice(0, index) + replace(match) + source.slice(index + match.length);
}

const TOKEN = /[\w-]+|\S/g;
const mutation = fc.oneof(
  place.map((at) => (source) => source.slice(0, at % (source.length + 1))),
  place.map((at) => (source) => replaced(source, TOKEN, at, () => '')),
  fc.tuple(place, from([...PUNCTUATION, ...WORDS])).map(([at, text]) => (source) => replaced(source, TOKEN, at, (token) => text + token)),
  // The others mostly leave the syntax whole, so they reach the analysis and the output.
  fc.tuple(place, from(WORDS)).map(([at, word]) => (source) => replaced(source, /[\w-]+/g, at, () => word)),
  fc.tuple(place, place).map(([at, other]) => (source) => replaced(source, /[\w-]+/g, at, (word) => source.match(/[\w-]+/g)[other % source.match(/[\w-]+/g).length] ?? word)),
  fc.tuple(place, fc.nat(2)).map(([at, times]) => (source) => replaced(source, /.*\n/g, at, (line) => line.repeat(times))),
  { weight: 3, arbitrary: fc.tuple(place, from(ATTRIBUTES), from(VALUES)).map(([at, name, value]) => (source) => replaced(source, /(?<!\w)<[\w-]+/g, at, (tag) => `${tag} ${name}${value}`)) },
  { weight: 2, arbitrary: fc.tuple(place, from(ARGUMENTS)).map(([at, text]) => (source) => replaced(source, /(?<=\w)\([^()]*\)(?! \{)/g, at, () => `(${text})`)) },
);

const damaged = fc
  .tuple(original, fc.array(mutation, { minLength: 1, maxLength: 2 }))
  .map(([{ filename, source }, mutations]) => ({ filename, source: mutations.reduce((text, mutate) => mutate(text), source) }));

function syntaxErrorIn(code, loader) {
  try {
    transformSync(code, { loader, format: 'esm', logLevel: 'silent', tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } });
  } catch (error) {
    return error.message;
  }
}

/** Throws unless the compiler answers soundly, and tells how it answered. */
function outcomeOf({ filename, source }) {
  const { code, diagnostics } = runInNewContext('run()', { run: () => compile(source, { filename }) }, { timeout: PATIENCE });
  for (const { message, line } of diagnostics) {
    expect(message).not.toMatch(/^$|\[object /);
    expect(line).toBeGreaterThanOrEqual(1);
    expect(line).toBeLessThanOrEqual(source.split(/[\n\r\u2028\u2029]/).length);
  }
  if (diagnostics.some(({ severity }) => severity === 'error')) return 'refused';
  // TypeScript finds some mistakes, such as a name declared twice, only with types. They pass through to the bundler.
  const imports = source.match(/^import .*/gm) ?? [];
  if (!syntaxErrorIn(source, 'tsx') && new Set(imports).size === imports.length) expect(syntaxErrorIn(code, 'js')).toBeUndefined();
  return 'compiled';
}

test('a truncated or mutated source gives a diagnostic or output that parses, and never a crash or a hang', { timeout: TIMEOUT }, async () => {
  const outcomes = { compiled: 0, refused: 0 };
  await check(damaged, 300, async (input) => void outcomes[outcomeOf(input)]++, ({ filename, source }) => `${filename}, changed to\n${source}`);
  expect(Math.min(outcomes.compiled, outcomes.refused) / (outcomes.compiled + outcomes.refused), 'the share of the rarer outcome').toBeGreaterThan(0.1);
});

test.each([
  "import { BaseComponent, CustomElement } from 'enbind'; @CustomElement(...a) class A extends BaseComponent {}",
  '<p constructor="a" __proto__={a} />',
  "import { Expand } from 'enbind'; @Expand('a') class A { title = 'a'; } <p constructor={a} n-expand=\"a\" />",
  '<p n-if={() => {}} />',
  '@sealed class {}',
  '<input n-bind={`${a}key${b}$`} />',
])('there is a diagnostic or output that parses for %s', (source) => {
  expect(() => outcomeOf(generated(source))).not.toThrow();
});
