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
  'plugin-order': (lost: string) => `Another plugin has compiled this file before enbind, and ${lost}. List enbind() before Babel, TypeScript and other compilers.`,

  'unresolved-type': (name: string, module: string, isMissing: boolean) =>
    `If ${name} is a model, its rules are not checked in this field: ${
      isMissing ? `TypeScript cannot find "${module}". Install or build it, or add its alias to "paths" in the tsconfig` : `"${module}" shows no such export. Import it from the module that declares it`
    }.`,
  'unreachable-model': (name: string, remedy: string) => `The rules of ${name} are not checked in this field, because the class cannot be reached from here at run time. ${remedy}.`,
  'unchecked-nested-model': (field: string, name: string, isAlternative?: boolean) =>
    `${field} holds ${name} in a way that is not kept for run time, so plain data there, as from JSON, is not checked against its rules. ${
      isAlternative ? `Add @OneOf with the key that tells the classes apart, as in @OneOf('kind', { ${name.toLowerCase()}: ${name}, … })` : `Declare a field as ${name} or ${name}[]`
    }.`,
  'indirect-marker': (name: string) => `${name} is recognised by its import, but here it comes by way of another module or a variable, and would throw. Import it from enbind in this file.`,
  'spread-directive': (name: string) => `${name} is resolved at build time, so a spread leaves it out. Write it on the element.`,
  'custom-returns-text': () => '@Custom passes whenever its function returns something truthy, and text is truthy. To return a message, use @Validate.',
  'model-type-mismatch': (declared: string, made: string) => `model is declared with ${declared}, but @ViewModel gives it ${made}. Name the same type in both.`,
  'callback-type-mismatch': (validator: string, declared: string, given: string) => `@${validator} calls this function with ${given}, but its parameter is declared as ${declared}. Correct the type, or leave it out.`,
  'bound-method': (name: string) => `${name} is a method, and a binding does not call it. Bind a field or an accessor, or show its result with {…}.`,

  'unknown-expander': (name: string, nearest?: string) =>
    `No class of this project has @Expand('${name}').${didYouMean(nearest) || ' Add one, or remove n-expand.'}`,
  'duplicate-expander': (name: string, files: string) => `@Expand('${name}') is declared more than once: ${files}. Rename one.`,
  'dynamic-expander': (what: string, where: string) =>
    `An expander is inlined at build time, but ${what} (${where}) is not known then. Use literals and constants of the project.`,
} satisfies Messages;

export const BUILD_WARNINGS: (keyof typeof BUILD_MESSAGES)[] = ['unreadable-character', 'unresolved-type', 'unreachable-model', 'unchecked-nested-model', 'spread-directive', 'custom-returns-text'];
