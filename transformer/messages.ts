import { BINDING_MESSAGES, BINDING_WARNINGS } from './messages/binding.js';
import { BUILD_MESSAGES, BUILD_WARNINGS } from './messages/build.js';
import { CLASS_MESSAGES, CLASS_WARNINGS } from './messages/classes.js';
import { JSX_MESSAGES, JSX_WARNINGS } from './messages/jsx.js';
import { STYLE_MESSAGES, STYLE_WARNINGS } from './messages/styles.js';

/** Every diagnostic, under its stable name. */
export const MESSAGES = { ...BUILD_MESSAGES, ...JSX_MESSAGES, ...BINDING_MESSAGES, ...CLASS_MESSAGES, ...STYLE_MESSAGES };

/** The stable name of a diagnostic. */
export type DiagnosticCode = keyof typeof MESSAGES;

export type Details<Code extends DiagnosticCode> = Parameters<(typeof MESSAGES)[Code]>;

/** These leave the output right. All others are errors. */
export const WARNINGS: ReadonlySet<DiagnosticCode> = new Set([...BUILD_WARNINGS, ...JSX_WARNINGS, ...BINDING_WARNINGS, ...CLASS_WARNINGS, ...STYLE_WARNINGS]);
