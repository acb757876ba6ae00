import type { Host } from './component/host.js';
import type { ComponentClass } from './component/statics.js';

// Scoped styles. Each is a hook of its own, so that an app carries only those that its JSX needs.

export let applyStyles: ((host: Host) => void) | undefined;
export const installApplyStyles = (hook: typeof applyStyles): unknown => (applyStyles = hook);

/** These make nodes as content of the component that is rendering. */
export let cloneAsOwn: ((template: Node) => Node) | undefined;
export const installCloneAsOwn = (hook: typeof cloneAsOwn): unknown => (cloneAsOwn = hook);

export let createAsOwn: ((type: ComponentClass) => Element) | undefined;
export const installCreateAsOwn = (hook: typeof createAsOwn): unknown => (createAsOwn = hook);

export let insertAsOwn: ((element: Element, markup: string) => void) | undefined;
export const installInsertAsOwn = (hook: typeof insertAsOwn): unknown => (insertAsOwn = hook);

export let markLikeParent: ((element: Element) => void) | undefined;
export const installMarkLikeParent = (hook: typeof markLikeParent): unknown => (markLikeParent = hook);
