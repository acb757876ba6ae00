import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type TS from 'typescript';
import { type Diagnostic, formatDiagnostic } from '../diagnostics.js';
import { ComponentReader } from '../manifest/components.js';
import { HEADER, isDeclaredByHand, tagDeclarations } from '../manifest/declarations.js';
import { type Found, manifestJson } from '../manifest/json.js';
import { findConfig } from '../project/tsconfig.js';
import { syntaxError } from '../transform.js';
import { ts } from '../typescript.js';
import { type Unit, unitsOf } from './configs.js';
import { FAILURE, reasonOf, SUCCESS } from './failure.js';

const MANIFEST = 'custom-elements.json';
const DECLARATIONS = 'custom-elements.d.ts';

/** Tests and stories define components that nobody else can use. */
const NOT_SHIPPED = /\.(test|spec|stories)\.\w+$/;

function isWrittenByUs(path: string): boolean {
  return ts.sys.readFile(path)?.startsWith(HEADER) ?? false;
}

/** Without its references, as for `check`, and without what an earlier run has written. */
function createProgram({ fileNames, options: given }: Unit): TS.Program {
  const options = { ...given, jsx: given.jsx ?? ts.JsxEmit.Preserve, noEmit: true, plugins: undefined };
  return ts.createProgram(fileNames.filter((name) => !name.endsWith(DECLARATIONS) || !isWrittenByUs(name)), options, ts.createCompilerHost(options, true));
}

function readComponents(units: Unit[]): { found: Found[]; diagnostics: Diagnostic[] } {
  const listed = new Set(units.flatMap((unit) => unit.fileNames));
  const seen = new Set<string>();
  const found: Found[] = [];
  const diagnostics = units.flatMap((unit) => unit.diagnostics);
  for (const unit of units.filter(({ fileNames }) => fileNames.length > 0)) {
    const program = createProgram(unit);
    const reader = new ComponentReader(program);
    const own = new Set(unit.fileNames);
    for (const file of program.getSourceFiles()) {
      const { fileName } = file;
      const isOurs = own.has(fileName) || !(listed.has(fileName) || program.isSourceFileFromExternalLibrary(file));
      if (!isOurs || seen.has(fileName) || file.isDeclarationFile || NOT_SHIPPED.test(fileName)) continue;
      seen.add(fileName);
      const errors = program.getSyntacticDiagnostics(file).map((error) => syntaxError(file, error));
      diagnostics.push(...errors);
      if (errors.length === 0) found.push(...reader.componentsIn(file).map((component) => ({ reader, component })));
    }
    diagnostics.push(...reader.diagnostics);
  }
  return { found: found.sort((a, b) => (a.component.tag! < b.component.tag! ? -1 : 1)), diagnostics };
}

function placeOf({ component: { node } }: Found): string {
  const file = node.getSourceFile();
  return `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function checkTags(found: Found[]): void {
  if (found.length === 0) throw new Error('there is no class with @CustomElement to describe. Run it in the folder of a project, or name its tsconfig with -p.');
  for (const [index, entry] of found.entries()) {
    const { tag } = entry.component;
    if (tag !== found[index + 1]?.component.tag) continue;
    throw new Error(`both ${placeOf(entry)} and ${placeOf(found[index + 1])} define <${tag}>. Rename one, or write @internal in its doc comment.`);
  }
}

/** Leaves a file alone that has the text already, so that no watcher wakes. */
function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  } catch (error) {
    throw new Error(`cannot write ${relative('.', path)}: ${reasonOf(error)}.`, { cause: error });
  }
}

/** `enbind manifest` */
export function manifestCommand(project: string | undefined, out: string | undefined): number {
  const { found, diagnostics } = readComponents(unitsOf(project));
  for (const diagnostic of diagnostics) {
    process.stderr.write(`${formatDiagnostic({ ...diagnostic, file: relative('.', diagnostic.file) }, ts.sys.readFile(diagnostic.file)).trimEnd()}\n\n`);
  }
  if (diagnostics.length > 0) return FAILURE;
  checkTags(found);

  const root = project === undefined ? findConfig(process.cwd()).root : resolve(statSync(project).isDirectory() ? project : dirname(project));
  const [manifest, declarations] = [MANIFEST, DECLARATIONS].map((name) => join(out ?? root, name));
  if (existsSync(declarations) && !isWrittenByUs(declarations)) {
    throw new Error(`${relative('.', declarations)} was not written by this command, and would be lost. Move it, or name another folder with --out.`);
  }
  const texts = [manifestJson(found, root), tagDeclarations(found)];
  write(manifest, texts[0]);
  write(declarations, texts[1]);
  for (const { component } of found.filter(isDeclaredByHand)) {
    process.stdout.write(`The project has <${component.tag}> in HTMLElementTagNameMap already, so ${DECLARATIONS} declares that tag only for React.\n`);
  }
  process.stdout.write(`Wrote ${relative('.', manifest)} and ${relative('.', declarations)}: ${found.length} component${found.length === 1 ? '' : 's'}.\n`);
  return SUCCESS;
}
