// `enbind/server`. Only this entry and the folder server/ import other packages, and only Node loads them.
import { install } from './server/install.js';
import { renderToString as render } from './server/render.js';

install();

/** Resolves to the HTML of a component, with all that `bootstrap({ hydrate: true })` needs to take it over. */
export const renderToString: typeof render = render;

export { readForm, type ReadFormOptions } from './features/reading/read-form.js';
export type { FormResult } from './server/post.js';
export type { RenderOptions } from './server/render.js';
