// One file, all the way to JavaScript, for the hosts that have no program.
import { basename } from 'node:path';
import type TS from 'typescript';
import { type Diagnostic, fileDiagnostic, isError } from './diagnostics.js';
import { isStackOverflow, isTooLarge, MAX_DEPTH, MAX_MEGABYTES } from './limits.js';
import type { DiskProject } from './project/disk.js';
import { repairSource } from './project/encoding.js';
import type { Search } from './project/project.js';
import { analyse, type Analysis, emit, syntaxError } from './transform.js';
import { ts } from './typescript.js';

/** A source map, version 3. */
export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** What `compile` gives. */
export interface CompileResult {
  /** An ES module; empty if there is an error. */
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
  /** The other files whose content went into the output, which a watching host has to watch. */
  dependencies: string[];
}

/** What a plugin needs to know besides. */
export interface Compiled extends CompileResult {
  searches: Search[];
  /** Whether a type checker has anything to verify in the file. */
  hasFacts: boolean;
}

/** The options of a tsconfig that change what a single file compiles to. */
const HONOURED = ['experimentalDecorators', 'emitDecoratorMetadata', 'verbatimModuleSyntax', 'removeComments', 'preserveConstEnums'];

function optionsFor(user: TS.CompilerOptions): TS.CompilerOptions {
  const { ES2015, ES2022 } = ts.ScriptTarget;
  // Custom elements need native classes, and no browser has decorators.
  const target: TS.ScriptTarget = Math.min(Math.max(user.target ?? ES2022, ES2015), ES2022);
  return {
    ...Object.fromEntries(HONOURED.map((name) => [name, user[name]])),
    target,
    useDefineForClassFields: user.useDefineForClassFields ?? target >= ES2022,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.ReactJSX,
    newLine: ts.NewLineKind.LineFeed,
    sourceMap: true,
  };
}

/** `import name = require(…)` and `export =`, which TypeScript drops from an ES module without a word. */
const COMMONJS_SYNTAX = /\bimport\s+[\w$]+\s*=\s*require\b|^export\s*=/m;

/** TypeScript lets a script reuse the helper of another. A module has no `this`, and bundlers warn of it. */
const SHARED_HELPER = /^(var (__\w+) = )\(this && this\.\2\) \|\| /gm;

/** TypeScript picks the syntax by the extension, and takes `.cts` and `.cjs` to CommonJS. */
function nameForParser(filename: string): string {
  return /\.(m?[jt]s|[jt]sx)$/.test(filename) ? filename : /\.c[jt]s$/.test(filename) ? filename.replace(/\.cts$/, '.mts').replace(/\.cjs$/, '.js') : `${filename}.tsx`;
}

/** The syntax errors of a file, with those that the checker finds. TypeScript numbers them from 1000. */
function grammarErrors(source: string, filename: string): Diagnostic[] {
  const file = ts.createSourceFile(filename, source, ts.ScriptTarget.Latest, true);
  const options = { ...optionsFor({}), noLib: true, noResolve: true, types: [], allowJs: true, checkJs: true };
  const program = ts.createProgram([filename], options, { ...ts.createCompilerHost(options), getSourceFile: () => file });
  const found = program.getSyntacticDiagnostics(file);
  return (found.length > 0 ? found : program.getSemanticDiagnostics(file).filter(({ code }) => code < 2000)).map((diagnostic) => syntaxError(file, diagnostic));
}

export function compileFile(text: string, filename: string, project: DiskProject): Compiled {
  const source = repairSource(text, filename);
  let analysis: Analysis | undefined;
  const result = (code: string, mappings: string, diagnostics: Diagnostic[], dependencies: string[] = []): Compiled => ({
    code,
    map: { version: 3, file: basename(filename).replace(/\.\w+$/, '.js'), sources: [filename], sourcesContent: [source], names: [], mappings },
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: filename })),
    dependencies,
    searches: analysis?.searches ?? [],
    hasFacts: (analysis?.facts.length ?? 0) > 0,
  });

  if (/\.d(\.\w+)?\.[cm]?ts$/.test(filename)) return result('', '', []);
  if (isTooLarge(source)) return result('', '', [fileDiagnostic(filename, 'source-too-large', MAX_MEGABYTES)]);
  const config = project.configOf(filename);
  if (config.error) return result('', '', [fileDiagnostic(filename, 'invalid-tsconfig', config.error)], [config.fileName!]);

  const options = optionsFor(config.options);
  if (COMMONJS_SYNTAX.test(source)) options.module = ts.ModuleKind.Preserve;
  options.importHelpers = config.options.importHelpers && project.locate('tslib', filename) !== undefined;
  const transformer: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => emit(file, (analysis = analyse(file, project)), context);
  let output: TS.TranspileOutput;
  try {
    output = ts.transpileModule(source, {
      fileName: nameForParser(filename),
      compilerOptions: options,
      transformers: { before: [transformer] },
      reportDiagnostics: true,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
  } catch (error) {
    if (isStackOverflow(error)) return result('', '', [fileDiagnostic(filename, 'nesting-too-deep', MAX_DEPTH)]);
    // TypeScript's own passes count on rules of the grammar that only its checker enforces.
    const broken = grammarErrors(source, nameForParser(filename));
    if (broken.length === 0) throw error;
    return result('', '', broken);
  }

  const syntaxErrors = (output.diagnostics ?? []).flatMap((diagnostic) => (diagnostic.file ? [syntaxError(diagnostic.file, diagnostic)] : []));
  const own = analysis?.diagnostics ?? [];
  const diagnostics = syntaxErrors.length > 0 ? [...own.filter(({ code }) => code === 'unreadable-character'), ...syntaxErrors] : own;
  if (diagnostics.some(isError)) return result('', '', diagnostics, analysis?.dependencies);
  const code = output.outputText.replace(/\/\/# sourceMappingURL=.*$/, '').replace(SHARED_HELPER, '$1');
  return result(code, (JSON.parse(output.sourceMapText!) as SourceMap).mappings, diagnostics, analysis?.dependencies);
}
