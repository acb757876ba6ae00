// Each folder of fixtures/diagnostics has the input for one diagnostic, and what is reported for it.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'enbind/compiler';
import editorPlugin from 'enbind/editor';
import rollupPlugin from 'enbind/rollup';
import transformer from 'enbind/transformer';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MESSAGES, WARNINGS } from '../transformer/messages.ts';
import { ROOT } from './support/bundle.js';
import { COMPILER_OPTIONS, enbind, linkedProject, parseDiagnostics } from './support/command.js';

const FIXTURES = join(ROOT, 'fixtures/diagnostics');
const CODES = Object.keys(MESSAGES);
const NEED_TYPES = ['unknown-model-field', 'control-type-mismatch', 'text-choice', 'readonly-target', 'validator-type-mismatch', 'union-mismatch', 'model-type-mismatch', 'callback-type-mismatch', 'bound-method', 'format-type-mismatch', 'unknown-choice', 'bound-copy', 'field-without-value', 'edited-key', 'pointless-rule', 'not-a-list', 'not-a-row'];

/** The diagnostics about the tsc that runs the transformer, and what is wrong with that. */
const ABOUT_TSC = {
  'unsupported-target': { options: { target: 'ES5' } },
  'unsupported-typescript': { compiler: { version: '5.4.5', versionMajorMinor: '5.4' } },
};

let folder;
let reported;

const inputOf = (code) => join(folder, code, 'input.tsx');
const reportedFor = (code) => reported.filter(({ file }) => file.startsWith(`${code}/`));
const snapshotOf = (code) => join(FIXTURES, code, 'diagnostics.txt');

beforeAll(async () => {
  folder = linkedProject({ 'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS, references: [{ path: 'invalid-tsconfig' }] }) });
  cpSync(FIXTURES, folder, { recursive: true });
  for (const code of CODES) {
    // Some inputs are too large to keep, or no text.
    const maker = join(FIXTURES, code, 'make-input.js');
    if (existsSync(maker)) writeFileSync(inputOf(code), (await import(pathToFileURL(maker))).default);
  }
  reported = parseDiagnostics((await enbind(['check'], folder)).stdout);
});

afterAll(() => rmSync(folder, { recursive: true }));

test('every diagnostic has a fixture, and every fixture a diagnostic', () => {
  expect(readdirSync(FIXTURES).sort()).toEqual(CODES.toSorted());
  expect(CODES.filter((code) => !existsSync(snapshotOf(code)))).toEqual([]);
});

test('the manual has one entry for each diagnostic, and marks the warnings and those that need types', () => {
  const entries = [...readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8').matchAll(/^\| `([\w-]+)`(?: \((\w+)\))? \|/gm)];
  const noteOf = (code) => (WARNINGS.has(code) ? 'warning' : NEED_TYPES.includes(code) ? 'types' : undefined);
  expect(entries.map(([, code, note]) => [code, note]).sort()).toEqual(CODES.map((code) => [code, noteOf(code)]).sort());
});

describe.each(CODES.filter((code) => !ABOUT_TSC[code] && code !== 'plugin-order'))('%s', (code) => {
  test('is what enbind check reports', async () => {
    const diagnostics = reportedFor(code);
    expect(new Set(diagnostics.map((diagnostic) => diagnostic.code))).toEqual(new Set([code]));
    await expect(diagnostics.map(({ text }) => text).join('\n').replaceAll('\\', '/')).toMatchFileSnapshot(snapshotOf(code));
  });

  test(NEED_TYPES.includes(code) ? 'is left to the type checker' : 'comes from the compiler without types too', () => {
    const output = compile(readFileSync(inputOf(code), 'utf8'), { filename: inputOf(code) });
    const place = ({ code, severity, line, column }) => ({ code, severity, ...(code !== 'invalid-tsconfig' && { line, column }) });
    expect(output.diagnostics.map(place)).toEqual(NEED_TYPES.includes(code) ? [] : reportedFor(code).map(place));
    expect(output.code === '', 'only an error withholds the output').toBe(!WARNINGS.has(code) && !NEED_TYPES.includes(code));
  });
});

test.each(Object.keys(ABOUT_TSC))('%s is what tsc reports', async (code) => {
  const { options, compiler } = ABOUT_TSC[code];
  const program = ts.createProgram([inputOf(code)], ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, ...options }, folder).options);
  const diagnostics = [];
  const plugin = transformer(program, {}, { ts: { ...ts, ...compiler }, addDiagnostic: (diagnostic) => diagnostics.push(diagnostic) });
  program.emit(undefined, () => {}, undefined, false, { before: [plugin] });

  const text = ts.formatDiagnostics(diagnostics, { getCurrentDirectory: () => folder, getCanonicalFileName: (name) => name, getNewLine: () => '\n' });
  expect(text.match(/(?<=\[)[\w-]+(?=\]$)/gm)).toEqual([code]);
  await expect(text).toMatchFileSnapshot(snapshotOf(code));
});

test('plugin-order is what a plugin reports when it is handed compiled code', async () => {
  const input = inputOf('plugin-order');
  const { outputText } = ts.transpileModule(readFileSync(input, 'utf8'), { fileName: input, compilerOptions: { target: 'es2022', module: 'esnext' } });
  let text;
  rollupPlugin().transform.call({ addWatchFile() {}, error: ({ message }) => (text = message) }, outputText, input);
  await expect(text.slice(folder.length + 1).replaceAll('\\', '/').replace(/(?<=\n)[^]*/, '')).toMatchFileSnapshot(snapshotOf('plugin-order'));
});

test("the editor's plugin gives the warnings that need types, at the build's places", () => {
  const codes = NEED_TYPES.filter((code) => WARNINGS.has(code));
  const languageService = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder).options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => codes.map(inputOf),
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
  });
  const editor = editorPlugin({ typescript: ts }).create({ languageService });
  for (const code of codes) {
    const shown = editor.getSemanticDiagnostics(inputOf(code)).map(({ category, file, start, length, messageText }) => [category, file.text.slice(start, start + length), messageText]);
    expect(shown).toEqual(reportedFor(code).map(({ marked, message }) => [ts.DiagnosticCategory.Warning, marked, `${message} [${code}]`]));
  }
});
