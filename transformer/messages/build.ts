// Diagnostics about files, imports and the set-up of a build.
import { didYouMean, type Messages } from './wording.js';

export const BUILD_MESSAGES = {
  'syntax-error': (text: string) => text,
  'invalid-tsconfig': (text: string) => `The tsconfig cannot be used: ${text}`,
  'unsupported-typescript': (version: string) =>
    `enbind needs TypeScript 5.9 or 6 as its compiler, but runs in ${version}. Change the version, or use a bundler plugin, which brings its own.`,
  'unsupported-target': () => 'Custom elements need native classes. Set "target" to "ES2015" or later.',
  'source-too-large': (megabytes: number) => `This file is over the limit of ${megabytes} MB. Split it, or load its data at run time.`,
  'unreadable-character': () => 'A character here could not be decoded. Save the file as UTF-8, or escape U+FFFD if you mean that character.',
  'nesting-too-deep': (limit: number) => `This code is nested deeper than the limit of ${limit} levels, or than the compiler's stack allows. Move a part into a function or a component.`,
  'too-many-values': (limit: number) => `This JSX expression holds more than the limit of ${limit} dynamic values. Split it, or use a list.`,

  'unknown-expander': (name: string, nearest?: string) =>
    `No class of this project has @Expand('${name}').${didYouMean(nearest) || ' Add one, or remove n-expand.'}`,
  'duplicate-expander': (name: string, files: string) => `@Expand('${name}') is declared more than once: ${files}. Rename one.`,
  'dynamic-expander': (what: string, where: string) =>
    `An expander is inlined at build time, but ${what} (${where}) is not known then. Use literals and constants of the project.`,
} satisfies Messages;

export const BUILD_WARNINGS: (keyof typeof BUILD_MESSAGES)[] = ['unreadable-character'];
