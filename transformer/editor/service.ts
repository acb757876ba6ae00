// TypeScript's language service, with our answers added to its own.
import type TS from 'typescript';
import { checkTypes } from '../check/check.js';
import { toTypeScript } from '../hosts/shared/tsc-report.js';
import { DiskProject } from '../project/disk.js';
import { programProject } from '../project/project.js';
import { analyse } from '../transform.js';
import { isSupported, withTypeScript } from '../typescript.js';
import { completionsAt, definitionAt } from './answers.js';

export function withEnbind(instance: typeof TS, { languageService: service, project, config }: TS.server.PluginCreateInfo): TS.LanguageService {
  const log = (text: string): void => project.projectService.logger.info(`enbind: ${text}`);
  if (!withTypeScript(instance, isSupported)) {
    log(`the plugin needs TypeScript 5.9 or 6, and is off in ${instance.version}.`);
    return service;
  }
  const disk = new DiskProject();

  /** A fault of ours must not take TypeScript's own answer away. */
  function ask<Answer>(fileName: string, work: (program: TS.Program, file: TS.SourceFile) => Answer): Answer | undefined {
    const program = service.getProgram();
    const file = program?.getSourceFile(fileName);
    if (!program || !file) return undefined;
    try {
      // The checker gives the nodes their parents.
      program.getTypeChecker();
      return withTypeScript(instance, () => work(program, file));
    } catch (error) {
      if (error instanceof instance.OperationCanceledException) throw error;
      log(String((error as Error).stack));
      return undefined;
    }
  }

  function diagnose(program: TS.Program, file: TS.SourceFile): TS.Diagnostic[] {
    disk.forget();
    const { diagnostics, facts } = analyse(file, programProject(program, disk));
    const all = [...diagnostics, ...(config?.check === false ? [] : checkTypes(program, file, facts))];
    return all.filter(({ code }) => code !== 'syntax-error').map((diagnostic) => toTypeScript(diagnostic, file));
  }

  return {
    ...service,
    getSemanticDiagnostics: (fileName) => [...service.getSemanticDiagnostics(fileName), ...(ask(fileName, diagnose) ?? [])],
    getCompletionsAtPosition: (fileName, position, ...rest) => ask(fileName, (program, file) => completionsAt(program, file, position)) ?? service.getCompletionsAtPosition(fileName, position, ...rest),
    getDefinitionAndBoundSpan: (fileName, position) => ask(fileName, (program, file) => definitionAt(program, file, position)) ?? service.getDefinitionAndBoundSpan(fileName, position),
    getDefinitionAtPosition: (fileName, position) => ask(fileName, (program, file) => definitionAt(program, file, position))?.definitions ?? service.getDefinitionAtPosition(fileName, position),
  };
}
