// Diagnostics about classes, decorators and what else is erased.
import type { Messages } from './wording.js';

export const CLASS_MESSAGES = {
  'invalid-tag-name': (tag: string, suggestion: string) =>
    `"${tag}" is not a valid custom element name. It starts with a lower-case letter, has a hyphen, has no capitals and is not reserved, as in "${suggestion}".`,
  'misplaced-decorator': (name: string, where: string) => `${name} is erased at build time, so it can only be written as @${name}(…) on ${where}.`,
  'decorator-arguments': (name: string, expected: string) => `@${name} takes ${expected}.`,
  'misplaced-marker': (name: string, where: string) => `${name}() is resolved at build time, so it can only stand ${where}.`,
  'reexported-marker': (name: string) => `${name} is recognised by its import, so it will not work through this re-export. Import it from enbind where it is used.`,
  'removed-export': (name: string, instead: string) => `enbind does not have nyaf's ${name}. ${instead}`,
} satisfies Messages;

export const CLASS_WARNINGS: (keyof typeof CLASS_MESSAGES)[] = ['reexported-marker'];
