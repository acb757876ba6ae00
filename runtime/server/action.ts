// `action`: what a handler does with a post.
import { readForm, type ReadFormOptions } from '../features/reading/read-form.js';
import type { Issue } from '../form/state.js';
import { type HttpError, type Redirect, unlessOutcome } from '../router/outcomes.js';
import type { CurrentRoute } from '../router/types.js';
import { isObject } from '../values.js';
import type { FormResult } from './post.js';

/** Issues, or messages by path, as `setErrors` takes them. */
type Errors = readonly Issue[] | Record<string, string | readonly string[] | null | undefined>;

/** What the function of an action gives. Nothing is a redirect to the same address. */
export type ActionResult = { issues?: Errors | null | undefined } | Redirect | HttpError | Response | void;

/** What `action` gives. It resolves to a form that has to be shown again, to a `Response`, or to nothing. */
export type Action = (data: FormData, route: CurrentRoute) => Promise<FormResult | Response | undefined>;

function issuesOf(errors: Errors): readonly Issue[] {
  if (Array.isArray(errors)) return errors;
  return Object.entries(errors).flatMap(([path, messages]) => [messages ?? []].flat().map((message) => ({ message, path: path ? path.split('.') : [] })));
}

/** Reads a post as an instance of `type`, and gives that to `run` if it passes the rules. */
export function action<Model extends object>(
  type: new (...args: never[]) => Model,
  run: (value: Model, route: CurrentRoute) => ActionResult | PromiseLike<ActionResult>,
  options?: ReadFormOptions,
): Action {
  if (typeof type != 'function' || typeof run != 'function') throw TypeError('enbind: action takes a model class first, and then a function.');
  return async (data, route) => {
    const form = await readForm(type, data, options);
    if (form.issues) return form;
    const result: unknown = unlessOutcome(await run(form.value, route));
    if (result instanceof Response) return result;
    const issues = issuesOf((Array.isArray(result) ? result : ((isObject(result) && result.issues) || [])) as Errors);
    return issues.length ? { ...form, issues } : undefined;
  };
}
