// Completion and go-to-definition in a path.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import { cursorAt } from './cursor.js';

export function completionsAt(program: TS.Program, file: TS.SourceFile, position: number): TS.CompletionInfo | undefined {
  const cursor = cursorAt(program, file, position);
  if (!cursor) return undefined;
  const checker = program.getTypeChecker();
  const fields = cursor.fields.filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
  const entries = fields.map((field, index): TS.CompletionEntry => ({
    name: field.name,
    kind: ts.ScriptElementKind.memberVariableElement,
    kindModifiers: '',
    // In the order of their declaration, which is mostly that of the form.
    sortText: String(index).padStart(5, '0'),
    replacementSpan: cursor.span,
    labelDetails: { description: checker.typeToString(checker.getTypeOfSymbol(field)) },
  }));
  return { isGlobalCompletion: false, isMemberCompletion: true, isNewIdentifierLocation: false, optionalReplacementSpan: cursor.span, entries };
}

export function definitionAt(program: TS.Program, file: TS.SourceFile, position: number): TS.DefinitionInfoAndBoundSpan | undefined {
  const cursor = cursorAt(program, file, position);
  const declarations = new Set(cursor?.fields.filter(({ name }) => name === cursor.word).flatMap((field) => field.declarations ?? []));
  const spanOf = (node: TS.Node): TS.TextSpan => ({ start: node.getStart(), length: node.getWidth() });
  const definitions = [...declarations].map((declaration): TS.DefinitionInfo => ({
    fileName: declaration.getSourceFile().fileName,
    textSpan: spanOf(ts.getNameOfDeclaration(declaration) ?? declaration),
    contextSpan: spanOf(declaration),
    kind: ts.ScriptElementKind.memberVariableElement,
    name: cursor!.word,
    containerKind: ts.ScriptElementKind.unknown,
    containerName: '',
  }));
  return definitions.length > 0 ? { textSpan: cursor!.span, definitions } : undefined;
}
