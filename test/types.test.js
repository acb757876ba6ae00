import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import JSX from 'enbind';
import * as runtime from 'enbind/jsx-runtime';

const samples = fileURLToPath(new URL('types', import.meta.url));
const declarations = fileURLToPath(new URL('../dist/types/runtime', import.meta.url));

const COMPILERS = { '5.9': 'compilers/5', 6: '../..', 7: 'compilers/7' };

const SETTINGS = {
  'standard decorators and the strictest options': ['-p', '.', '--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess'],
  experimentalDecorators: ['-p', '.', '--experimentalDecorators', '--module', 'preserve', '--jsx', 'preserve'],
  "nyaf's tsconfig": ['-p', 'nyaf', '--skipLibCheck'],
  'the lenient types for nyaf apps': ['-p', 'nyaf-lenient', '--skipLibCheck'],
};

const requireOf = (version) => createRequire(join(samples, COMPILERS[version], 'package.json'));

/** TypeScript 7 is a native program. */
function withCommand(version, args) {
  const command = join(dirname(requireOf(version).resolve('typescript/package.json')), 'bin/tsc');
  return new Promise((resolve) => {
    execFile(process.execPath, [command, ...args], { cwd: samples }, (error, stdout, stderr) =>
      resolve(stdout + stderr + (error ? `Ended with ${error.code ?? error.signal}.` : '')),
    );
  });
}

/** What `tsc` would print. In this process the compiler is warmed up once, not for each run. */
function withApi(version, args) {
  const compiler = requireOf(version)('typescript');
  const { options, errors } = compiler.parseCommandLine(args);
  const reader = { ...compiler.sys, onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error) };
  const config = compiler.getParsedCommandLineOfConfigFile(join(samples, options.project, 'tsconfig.json'), options, reader);
  const host = { ...compiler.createCompilerHost(config.options), jsDocParsingMode: compiler.JSDocParsingMode.ParseForTypeErrors };
  const program = compiler.createProgram({ rootNames: config.fileNames, options: config.options, host, configFileParsingDiagnostics: config.errors });
  return compiler.formatDiagnostics([...errors, ...compiler.getPreEmitDiagnostics(program)], host);
}

describe.each(Object.keys(COMPILERS))('TypeScript %s', (version) => {
  beforeAll(() => {
    expect(requireOf(version)('typescript/package.json').version, 'Run npm ci.').toMatch(new RegExp(`^${version}\\.`));
  });

  it.for(Object.keys(SETTINGS))('accepts and refuses what the samples say, with %s', async (name) => {
    expect(await (version === '7' ? withCommand : withApi)(version, SETTINGS[name])).toBe('');
  });
});

/** The current, standard entries of MDN's data. `svgView` and the names with an underscore are behaviour, not markup. */
function standardNames(features) {
  return Object.keys(features).filter((name) => {
    const status = features[name].__compat?.status;
    return status?.standard_track && !status.deprecated && !status.experimental && !/_|^svgView$/.test(name);
  });
}

describe('the declarations', () => {
  const entries = ['index.d.ts', 'jsx-runtime.d.ts'];
  let checker;
  let exportsOf;
  let tags;

  beforeAll(() => {
    const program = ts.createProgram(entries.map((name) => join(declarations, name)), { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
    checker = program.getTypeChecker();
    const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    exportsOf = (name) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(join(declarations, name)));
      return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolved(symbol)]));
    };
    const elements = checker.getDeclaredTypeOfSymbol(exportsOf('index.d.ts').get('JSX').exports.get('IntrinsicElements'));
    tags = new Map(elements.getProperties().map((tag) => [tag.name, checker.getTypeOfSymbol(tag)]));
  });

  it.each(entries)('have a doc comment for every export of %s', (name) => {
    const exported = [...exportsOf(name)];
    expect(exported.length).toBeGreaterThan(4);
    const documented = (symbol) => symbol.getDocumentationComment(checker).length || symbol.getJsDocTags(checker).some((tag) => tag.name == 'deprecated' && tag.text);
    expect(exported.filter(([, symbol]) => !documented(symbol)).map(([name]) => name)).toEqual([]);
  });

  it.each(['html', 'svg', 'mathml'])('have every standard tag and attribute of %s', (language) => {
    const { elements, global_attributes } = createRequire(import.meta.url)('@mdn/browser-compat-data')[language];
    const missing = standardNames(elements).flatMap((tag) => {
      if (!tags.has(tag)) return `<${tag}>`;
      const attributes = [...standardNames(elements[tag]), ...standardNames(global_attributes)];
      return attributes.filter((name) => !tags.get(tag).getProperty(name)).map((name) => `<${tag} ${name}>`);
    });
    expect(standardNames(elements).length).toBeGreaterThan(20);
    expect(missing).toEqual([]);
  });
});

describe('JSX that was not compiled', () => {
  it.each(['jsx', 'jsxs', 'jsxDEV', 'Fragment'])('throws from %s and names the plugin', (name) => {
    expect(() => runtime[name]('p', {})).toThrow(/compiled.*enbind\/rollup/);
  });

  it("throws from nyaf's factory, whose Fragment is null", () => {
    expect(() => JSX.createElement('p', null)).toThrow(/compiled.*enbind\/rollup/);
    expect(JSX.Fragment).toBe(null);
  });
});
