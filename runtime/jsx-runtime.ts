// Tools look for these exports. Compiled code calls none of them, so a call means that the plugin is missing.
import { uncompiled } from './decorator.js';
import type { JSX } from './jsx/namespace.js';
import type { Renderable } from './jsx/values.js';

export type { JSX };

type Factory = (type: JSX.ElementType, props: object, ...rest: unknown[]) => JSX.Element;

/** Stands in for an element in JSX that was not compiled, and throws. */
export const jsx: Factory = uncompiled;

/** Stands in for an element with several children in JSX that was not compiled, and throws. */
export const jsxs: Factory = uncompiled;

/** Stands in for an element in a development build of JSX that was not compiled, and throws. */
export const jsxDEV: Factory = uncompiled;

/** Stands in for `<>` in JSX that was not compiled, and throws. */
export const Fragment: (props: { children?: Renderable }) => JSX.Element = uncompiled;
