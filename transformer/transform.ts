// The one transformer. Every host is an adapter over this module.
import { basename } from 'node:path';
import type TS from 'typescript';
import type { Fact } from './analyse/facts.js';
import { analyseFile } from './analyse/file.js';
import type { FilePlan } from './analyse/ir.js';
import { analyseClassesOnly, finishFile } from './analyse/whole-file.js';
import { createDiagnostic, type Diagnostic, fileDiagnostic, formatDiagnostic, isError } from './diagnostics.js';
import { emitFailure, emitFile } from './emit/file.js';
import { isStackOverflow, isTooLarge, MAX_DEPTH, MAX_MEGABYTES } from './limits.js';
import type { Project, Search } from './project/project.js';
import { importsAt } from './syntax/imports.js';
import { containsJsx } from './syntax/nodes.js';
import { ts } from './typescript.js';

export interface Analysis {
  /** Undefined for a file that is left as it is, or that could not be analysed. */
  plan?: FilePlan;
  diagnostics: Diagnostic[];
  /** For a host with a type checker to verify. */
  facts: Fact[];
  /** The other files whose content went into the plan. */
  dependencies: string[];
  /** What it has looked for, so that a new file can change the plan too. */
  searches: Search[];
}

export function failed(...diagnostics: Diagnostic[]): Analysis {
  return { diagnostics, facts: [], dependencies: [], searches: [] };
}

export function syntaxError(file: TS.SourceFile, { start = 0, length = 0, messageText }: TS.Diagnostic): Diagnostic {
  return createDiagnostic(file, { start, length }, 'syntax-error', ts.flattenDiagnosticMessageText(messageText, ' '));
}

export function isOtherPeoplesJsx(file: TS.SourceFile): boolean {
  const source = /@jsxImportSource\s+([\w@./-]+)/.exec(file.text.slice(0, file.getStart()))?.[1];
  return source !== undefined && source !== 'enbind';
}

/** A file in a legacy code page is read as UTF-8, and loses every letter beyond ASCII. */
function encodingWarnings(file: TS.SourceFile): Diagnostic[] {
  const start = file.text.indexOf('\ufffd');
  return start < 0 ? [] : [createDiagnostic(file, { start, length: 1 }, 'unreadable-character')];
}

export function analyse(file: TS.SourceFile, project: Project): Analysis {
  const imports = importsAt(file);
  const hasJsx = containsJsx(file);
  const isOurs = imports.isUsed || hasJsx || file.text.includes('@nyaf/');
  if (file.isDeclarationFile) return failed();
  // TypeScript reports the syntax errors of such a file itself.
  const { parseDiagnostics } = file as TS.SourceFile & { parseDiagnostics: TS.Diagnostic[] };
  if (!isOurs && (!/\bclass\b/.test(file.text) || parseDiagnostics.length > 0 || isTooLarge(file.text))) return failed();
  if (isTooLarge(file.text)) return failed(fileDiagnostic(file.fileName, 'source-too-large', MAX_MEGABYTES));
  // What the parser has guessed around a syntax error would only give misleading errors of ours.
  if (parseDiagnostics.length > 0) return failed(...encodingWarnings(file), ...parseDiagnostics.map((diagnostic) => syntaxError(file, diagnostic)));

  try {
    const context = isOurs ? finishFile(analyseFile(file, imports, project, !(hasJsx && isOtherPeoplesJsx(file)))) : analyseClassesOnly(file, imports, project);
    const { plan, diagnostics, facts, dependencies, searches } = context;
    return {
      plan: isOurs || plan.touched.size > 0 ? plan : undefined,
      diagnostics: [...(isOurs ? encodingWarnings(file) : []), ...diagnostics].sort((a, b) => a.start - b.start),
      facts,
      dependencies: [...dependencies],
      searches,
    };
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return failed(fileDiagnostic(file.fileName, 'nesting-too-deep', MAX_DEPTH));
  }
}

export function emit(file: TS.SourceFile, { plan, diagnostics }: Analysis, context: TS.TransformationContext): TS.SourceFile {
  const error = diagnostics.find(isError);
  if (error) return emitFailure(file, formatDiagnostic({ ...error, file: basename(error.file) }));
  return plan ? emitFile(file, plan, context) : file;
}
