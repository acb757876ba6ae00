import { closest, distance } from 'fastest-levenshtein';
import type TS from 'typescript';
import { type Details, type DiagnosticCode, MESSAGES, WARNINGS } from './messages.js';

/** A mistake in a source file. */
export interface Diagnostic {
  /** A stable name, such as `unknown-model-field`. */
  code: DiagnosticCode;
  severity: 'error' | 'warning';
  message: string;
  file: string;
  /** Counts from 1. */
  line: number;
  /** Counts from 1, in UTF-16 code units. */
  column: number;
  /** The offset of the place in the text of the file, and its length. */
  start: number;
  length: number;
}

export interface Span {
  start: number;
  length: number;
}

type Located = Pick<TS.SourceFile, 'fileName' | 'getLineAndCharacterOfPosition'>;

export function createDiagnostic<Code extends DiagnosticCode>(file: Located, span: Span, code: Code, ...details: Details<Code>): Diagnostic {
  const { line, character } = file.getLineAndCharacterOfPosition(span.start);
  return {
    code,
    severity: WARNINGS.has(code) ? 'warning' : 'error',
    message: (MESSAGES[code] as (...details: unknown[]) => string)(...details),
    file: file.fileName,
    line: line + 1,
    column: character + 1,
    ...span,
  };
}

/** A diagnostic about a file as a whole, which need not have been parsed. */
export function fileDiagnostic<Code extends DiagnosticCode>(fileName: string, code: Code, ...details: Details<Code>): Diagnostic {
  const file = { fileName, getLineAndCharacterOfPosition: () => ({ line: 0, character: 0 }) };
  return createDiagnostic(file, { start: 0, length: 0 }, code, ...details);
}

export function spanOf(node: TS.Node, file: TS.SourceFile): Span {
  const start = node.getStart(file);
  return { start, length: node.end - start };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** The candidate that `name` is probably a misspelling of. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  if (all.length === 0) return undefined;
  const best = all.find((candidate) => candidate.toLowerCase() === name.toLowerCase()) ?? closest(name, all);
  const [one, other] = [name.toLowerCase(), best.toLowerCase()];
  // Two letters that are swapped count as two edits, which is too many for a short name.
  const isShuffled = [...one].sort().join() === [...other].sort().join();
  const limit = name.length > 3 || isShuffled ? Math.max(2, name.length / 3) : Math.min(1, name.length - 1);
  return distance(one, other) <= limit ? best : undefined;
}

const FRAME_WIDTH = 120;

/** The line of a diagnostic, with its place underlined. */
export function codeFrame({ line, column, length }: Diagnostic, source: string): string {
  const whole = (source.split(/\r\n|[\n\r\u2028\u2029]/, line)[line - 1] ?? '').replaceAll('\t', ' ');
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const text = whole.slice(from, from + FRAME_WIDTH);
  const offset = column - 1 - from;
  const underline = '^'.repeat(Math.max(1, Math.min(length, text.length - offset)));
  return `${line} | ${text}\n${' '.repeat(String(line).length)} | ${' '.repeat(offset)}${underline}`;
}

/** `file:line:column: error: message [code]`, and a code frame where the source is given. */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { file, line, column, severity, message, code } = diagnostic;
  const head = `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
  return source === undefined ? head : `${head}\n\n${codeFrame(diagnostic, source)}\n`;
}
