// `enbind/server`. Only this entry and the folder server/ import other packages, and only Node loads them.
import { createHandler as handlerOf } from './server/handler.js';
import { install } from './server/install.js';
import { renderToString as render } from './server/render.js';

install();

/** Resolves to the HTML of a component, with all that `bootstrap({ hydrate: true })` needs to take it over. */
export const renderToString: typeof render = render;

/** Gives a function that answers each request with the app's page, a redirect or a refusal. It never rejects. */
export const createHandler: typeof handlerOf = handlerOf;

export { type Action, action, type ActionResult } from './server/action.js';
export type { HandlerOptions } from './server/handler.js';
export { readForm, type ReadFormOptions } from './features/reading/read-form.js';
export type { FormResult } from './server/post.js';
export type { RenderOptions } from './server/render.js';
