// Diagnostics about elements and attributes.
import { didYouMean, type Messages } from './wording.js';

export const JSX_MESSAGES = {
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
  'late-event-call': (method: string) => `n-async calls this handler after the event, so its ${method}() has no effect. Remove n-async; the handler may still be an async function.`,
} satisfies Messages;

export const JSX_WARNINGS: (keyof typeof JSX_MESSAGES)[] = ['unknown-element', 'late-event-call'];
