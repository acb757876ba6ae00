// Reads the CSS of a class's decorators, and knows where each piece of it stands.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { AtRule, CssSyntaxError, Node, Root } from 'postcss';
import type TS from 'typescript';
import type { Context } from '../analyse/context.js';
import { createDiagnostic, nearest, type Span, spanOf } from '../diagnostics.js';
import type { Details } from '../messages.js';
import type { STYLE_MESSAGES } from '../messages/styles.js';
import { readSource } from '../project/encoding.js';
import { unwrap } from '../syntax/nodes.js';
import { ts } from '../typescript.js';
import { parsers } from './parsers.js';

type StyleCode = keyof typeof STYLE_MESSAGES;

type WithoutPlace<Code extends StyleCode> = Details<Code> extends [unknown, ...infer Rest] ? Rest : never;

interface Position {
  line: number;
  column: number;
}

/** Where a text of CSS comes from. */
export interface Origin {
  context: Context;
  /** The decorator's argument. */
  argument: TS.Expression;
  /** Undefined for the text of `@Styles`. */
  file?: string;
}

/** The place in the source of a position in a literal's text, unless escapes make the two differ. */
function spanInLiteral({ context: { file }, argument }: Origin, { line, column }: Position): Span | undefined {
  const literal = unwrap(argument);
  if (!ts.isStringLiteralLike(literal) || literal.getText().slice(1, -1).replaceAll('\r\n', '\n') !== literal.text) return undefined;
  const first = literal.getStart() + 1;
  const lineStart = line === 1 ? first : file.getLineStarts()[file.getLineAndCharacterOfPosition(first).line + line - 1];
  return { start: lineStart + column - 1, length: 1 };
}

/** Points into the literal where it can. Else it points at the argument, and the message names the place in the CSS. */
export function report<Code extends StyleCode>(origin: Origin, position: Position | undefined, code: Code, ...details: WithoutPlace<Code>): void {
  const { context, argument, file } = origin;
  const span = position && !file ? spanInLiteral(origin, position) : undefined;
  let place: string | undefined;
  if (position && file) place = `${relative(dirname(context.file.fileName), file).replaceAll(sep, '/')}:${position.line}:${position.column}`;
  else if (position && !span) place = `Line ${position.line}, column ${position.column} of the text`;
  context.diagnostics.push(createDiagnostic(context.file, span ?? spanOf(argument, context.file), code, ...([place, ...details] as unknown as Details<Code>)));
}

export function startOf(node: Node): Position | undefined {
  return node.source?.start;
}

/** The file that `path` means in the CSS of `origin`. It becomes a dependency even if it is missing, as it may appear. */
export function locate({ context, file }: Origin, path: string): { path: string; exists: boolean; nearest?: string } {
  const found = resolve(dirname(file ?? context.file.fileName), path);
  context.dependencies.add(found);
  if (ts.sys.fileExists(found)) return { path: found, exists: true };
  const folder = dirname(found);
  const others = ts.sys.directoryExists(folder) ? readdirSync(folder).filter((name) => statSync(resolve(folder, name), { throwIfNoEntry: false })?.isFile()) : [];
  const sameKind = others.filter((name) => name.split('.').at(-1) === path.split('.').at(-1));
  return { path: found, exists: false, nearest: nearest(basename(found), sameKind) };
}

/** Whether an address names a file beside the CSS, as opposed to one on a server or an element of the page. */
export function isRelative(address: string): boolean {
  return !/^([a-z][a-z\d+.-]*:|[/#?]|$)/i.test(address);
}

export interface Sheet {
  origin: Origin;
  root: Root;
}

/** An adopted sheet ignores `@import`, so the imported files come before the one that names them. */
function readImport(origin: Origin, rule: AtRule, chain: string[]): Sheet[] {
  const [target, ...conditions] = parsers().values(rule.params).nodes.filter(({ type }) => type !== 'space' && type !== 'comment');
  const path = target?.type === 'function' ? target.nodes[0]?.value : target?.value;
  if (path && isRelative(path) && conditions.length === 0 && rule.parent!.type === 'root') return readFile(origin, path, startOf(rule), chain);
  report(origin, startOf(rule), 'invalid-css', '@import takes only the relative path of a file here, at the top level and without conditions. Link other sheets from the page.');
  return [];
}

/** The sheets that `text` stands for, in the order of the cascade. `chain` has the files that are importing it. */
export function readText(origin: Origin, text: string, chain: string[] = []): Sheet[] {
  let root: Root;
  try {
    root = parsers().css.parse(text.replace(/\r\n?/g, '\n'), { map: { prev: false } });
  } catch (error) {
    const { name, reason, line = 1, column = 1 } = error as CssSyntaxError;
    if (name !== 'CssSyntaxError') throw error;
    report(origin, { line, column }, 'invalid-css', `${reason}.`);
    return [];
  }
  const imported: Sheet[] = [];
  root.walkAtRules(/^import$/i, (rule) => {
    imported.push(...readImport(origin, rule, chain));
    rule.remove();
  });
  return [...imported, { origin, root }];
}

/** The sheets of the file that is named at `position` in `origin`. */
export function readFile(origin: Origin, path: string, position?: Position, chain: string[] = []): Sheet[] {
  const found = locate(origin, path);
  if (!found.exists) report(origin, position, 'missing-style-file', path, found.nearest);
  else if (/\.(s[ac]ss|less|styl)$/.test(path)) report(origin, position, 'invalid-css', `${path} needs a preprocessor, and none is run. Compile it to a CSS file first.`);
  else if (chain.includes(found.path)) report(origin, position, 'invalid-css', `${path} imports itself.`);
  else return readText({ ...origin, file: found.path }, readSource(found.path), [...chain, found.path]);
  return [];
}
