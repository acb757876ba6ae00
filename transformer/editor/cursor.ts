// The step of a path that the cursor is in. The path may be half typed, so this goes by the text and not by the analysis.
import type TS from 'typescript';
import { instanceType, usersOf } from '../check/classes.js';
import { followFrom, type Path, rootOf } from '../check/model.js';
import { isPathLiteral, startOf } from '../check/path-literals.js';
import { alternativesOf } from '../check/types.js';
import { importsAt } from '../syntax/imports.js';
import { classAround } from '../syntax/nodes.js';
import { ts } from '../typescript.js';

export interface Cursor {
  /** The fields that can stand there. */
  fields: TS.Symbol[];
  /** The step as it is written so far. */
  word: string;
  span: TS.TextSpan;
}

type Literal = TS.StringLiteralLike | TS.TemplateExpression;

const WORD = /[\p{ID_Continue}$-]/u;

/** Stands for each character of a `${}`. */
const HOLE = '\0';

function literalAt(node: TS.Node, position: number): Literal | undefined {
  if (position <= node.getStart() && !ts.isSourceFile(node)) return undefined;
  const inner = ts.forEachChild(node, (child) => (position <= child.end ? literalAt(child, position) : undefined));
  if (inner || !(ts.isStringLiteralLike(node) || ts.isTemplateExpression(node))) return inner;
  return position < node.end || (node as TS.StringLiteral).isUnterminated ? node : undefined;
}

/** The text of a literal, quotes included, at the offsets that it has in the file. */
function maskedText(literal: Literal): string {
  if (!ts.isTemplateExpression(literal)) return literal.getText();
  return literal.templateSpans.reduce((text, { pos, literal: part }) => text.slice(0, -2) + HOLE.repeat(part.getStart() - pos + 3) + part.getText().slice(1), literal.head.getText());
}

function rootsOf(program: TS.Program, owner: TS.ClassLikeDeclaration | undefined): TS.Type[] {
  const roots = owner ? [...usersOf(program, owner)].flatMap((user) => rootOf(program.getTypeChecker(), user) ?? []) : [];
  return roots.flatMap(({ types, defaults }) => [...types, ...defaults]);
}

/** The types that the path in `literal` starts at; undefined if it holds none. */
function startTypes(program: TS.Program, literal: Literal): TS.Type[] | undefined {
  const checker = program.getTypeChecker();
  const holder = ts.isJsxExpression(literal.parent) ? literal.parent.parent : literal.parent;
  if (ts.isJsxAttribute(holder)) {
    const name = holder.name.getText();
    const isPath = /^n-(bind|error|warning|add|remove)$/.test(name) || (name === 'data' && holder.parent.parent.tagName.getText() === 'n-bind');
    return isPath ? rootsOf(program, classAround(holder)) : undefined;
  }
  if (ts.isCallExpression(holder) && holder.arguments[0] === literal && importsAt(holder).exportOf(holder.expression) === 'Compare') {
    const owner = ts.findAncestor(holder, ts.isClassLike);
    return owner && [instanceType(checker, owner)];
  }
  const start = isPathLiteral(literal) ? startOf(checker, literal) : undefined;
  return start && (start.owner ? rootsOf(program, start.owner) : start.type && [start.type]);
}

export function cursorAt(program: TS.Program, file: TS.SourceFile, position: number): Cursor | undefined {
  const literal = literalAt(file, position);
  const roots = literal && startTypes(program, literal);
  if (!roots) return undefined;
  const text = maskedText(literal);
  let from = position - literal.getStart();
  let to = from;
  if (text[from - 1] === HOLE) return undefined;
  while (WORD.test(text[from - 1])) from--;
  while (WORD.test(text[to] ?? '')) to++;

  // In `handler: path`, either half may be the path.
  const before = text.slice(1, from).split(':').at(-1)!.trimStart().replace(/\[([^\]]*)\]/g, '.$1');
  const path: Path = before.split('.').slice(0, -1).map((key) => (key.includes(HOLE) ? undefined : key));
  const checker = program.getTypeChecker();
  const parent = followFrom(checker, roots, path);
  const objects = parent.outcome === 'found' ? parent.types.flatMap(alternativesOf) : [];
  const isField = ({ name, flags }: TS.Symbol): boolean => !(flags & ts.SymbolFlags.Method) && !/^(#|__@)/.test(name);
  const fields = objects.flatMap((type) => checker.getApparentType(type).getProperties()).filter(isField);
  return { fields, word: text.slice(from, to), span: { start: literal.getStart() + from, length: to - from } };
}
