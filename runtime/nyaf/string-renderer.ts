import { uncompiled } from '../decorator.js';

/** @deprecated nyaf's string renderer. Using it is a build error: JSX gives nodes, whose `outerHTML` is the text. */
export const JSXSSR: { default: { createElement(...args: unknown[]): never } } = { default: { createElement: uncompiled } };
