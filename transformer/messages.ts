function didYouMean(nearest?: string): string {
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}

/** Every diagnostic, under its stable name. A message says what is wrong and what to do. */
export const MESSAGES = {
  'syntax-error': (text: string) => text,
  'invalid-tsconfig': (text: string) => `The tsconfig cannot be used: ${text}`,
  'unsupported-typescript': (version: string) =>
    `enbind needs TypeScript 5.9 or 6 as its compiler, but runs in ${version}. Change the version, or use a bundler plugin, which brings its own.`,
  'unsupported-target': () => 'Custom elements need native classes. Set "target" to "ES2015" or later.',
  'source-too-large': (megabytes: number) => `This file is over the limit of ${megabytes} MB. Split it, or load its data at run time.`,
  'unreadable-character': () => 'A character here could not be decoded. Save the file as UTF-8, or escape U+FFFD if you mean that character.',
  'nesting-too-deep': (limit: number) => `This code is nested deeper than the limit of ${limit} levels, or than the compiler's stack allows. Move a part into a function or a component.`,
  'too-many-values': (limit: number) => `This JSX expression holds more than the limit of ${limit} dynamic values. Split it, or use a list.`,

  'unknown-element': (tag: string, nearest?: string) =>
    `<${tag}> is not a known element.${didYouMean(nearest) || ' The tag of a custom element has a hyphen.'}`,
  'unsupported-element': (tag: string) => `<${tag}> cannot be made from a template. Create it with document.createElement, or leave it to the page.`,
  'void-element-children': (tag: string) => `<${tag}> is a void element and cannot have content. Put the content beside it.`,
  'conflicting-content': (directive: string) => `${directive} replaces the content of this element. Remove the children, or move ${directive} to an element of its own.`,
  'dynamic-script': () => 'Data must not become code, so a <script> takes no dynamic content or attributes. Create it with document.createElement.',
  'invalid-attribute-name': (name: string) => `"${name}" is not a valid attribute name. Use letters, digits, "-", "_", "." and ":".`,
  'unsafe-attribute': (name: string, instead: string) => `${name} cannot be set here, because text in it would become markup or code. ${instead}`,
  'invalid-markup': (place: string) => `A \${} in returned markup is text, so it cannot stand in ${place}. Return JSX instead.`,

  'unknown-directive': (name: string, nearest?: string) => `${name} is not one of enbind's attributes.${didYouMean(nearest) || ' Remove it, or name it data-*.'}`,
  'directive-value': (name: string, expected: string) => `${name} takes ${expected}.`,
  'misplaced-directive': (name: string, where: string) => `${name} has no effect here. Use it ${where}.`,
  'stray-else': (name: string) => `${name} must directly follow a sibling with n-if or n-else-if. Move it there, or use n-if.`,
  'unknown-else-slot': (name: string, nearest?: string) => `n-else="${name}" needs a later sibling <slot name="${name}">.${didYouMean(nearest)}`,
  'unknown-method': (name: string, owner: string, nearest?: string) => `${owner} has no method ${name}.${didYouMean(nearest) || ' Add it, or pass a function.'}`,

  'unknown-expander': (name: string, nearest?: string) =>
    `No class of this project has @Expand('${name}').${didYouMean(nearest) || ' Add one, or remove n-expand.'}`,
  'duplicate-expander': (name: string, files: string) => `@Expand('${name}') is declared more than once: ${files}. Rename one.`,
  'dynamic-expander': (what: string, where: string) =>
    `An expander is inlined at build time, but ${what} (${where}) is not known then. Use literals and constants of the project.`,

  'invalid-binding': (text: string) => `"${text}" is not a binding. Write a path such as "address.city", or a handler and a path such as "value: email".`,
  'unsafe-path': (key: string) => `A binding must not go through ${key}. Bind a field of your own.`,
  'unassignable-target': (why: string) => `This binding cannot write to its target: ${why}. Bind a field, such as {row.name}, or a path.`,
  'unbindable-element': (what: string) => `${what} holds no value of the user's, so it cannot be bound. Use n-on-click, or name a property, as in n-bind="disabled: busy".`,
  'conflicting-binding': (name: string) => `n-bind sets ${name} itself. Remove the attribute, and give the model its initial value.`,
  'invalid-selector': (name: string) => `${name}() is resolved at build time, and takes a selector such as (model) => model.email.`,
  'unknown-handler': (name: string, nearest: string) => `${name} is no built-in handler, so it is bound one-way as a property unless the app registers it.${didYouMean(nearest)}`,
  'unknown-hint': (name: string, nearest?: string) => `${name} is not a hint.${didYouMean(nearest) || ' Use one such as displayText.'}`,
  'unknown-model-field': (name: string, owner: string, nearest?: string) => `${owner} has no field ${name}.${didYouMean(nearest) || ' Add it, or bind another.'}`,
  'control-type-mismatch': (field: string, type: string, control: string, advice: string) => `${field} is of type ${type}, which does not fit ${control}. ${advice}`,
  'readonly-target': (field: string, why: string, control: string) =>
    `${field} ${why}, but ${control} writes to it. Make it writable, or mark the control readonly or disabled.`,
  'validator-type-mismatch': (validator: string, field: string, type: string, fits: string) =>
    `@${validator} does not fit ${field}, which is of type ${type}. Use it on ${fits}.`,

  'invalid-tag-name': (tag: string, suggestion: string) =>
    `"${tag}" is not a valid custom element name. It starts with a lower-case letter, has a hyphen, has no capitals and is not reserved, as in "${suggestion}".`,
  'misplaced-decorator': (name: string, where: string) => `${name} is erased at build time, so it can only be written as @${name}(…) on ${where}.`,
  'decorator-arguments': (name: string, expected: string) => `@${name} takes ${expected}.`,
  'misplaced-marker': (name: string, where: string) => `${name}() is resolved at build time, so it can only stand ${where}.`,
  'reexported-marker': (name: string) => `${name} is recognised by its import, so it will not work through this re-export. Import it from enbind where it is used.`,
  'removed-export': (name: string, instead: string) => `enbind does not have nyaf's ${name}. ${instead}`,
} satisfies Record<string, (...details: never[]) => string>;

/** The stable name of a diagnostic. */
export type DiagnosticCode = keyof typeof MESSAGES;

export type Details<Code extends DiagnosticCode> = Parameters<(typeof MESSAGES)[Code]>;

/** These leave the output right. All others are errors. */
export const WARNINGS: ReadonlySet<DiagnosticCode> = new Set(['unreadable-character', 'unknown-element', 'unknown-handler', 'reexported-marker']);
