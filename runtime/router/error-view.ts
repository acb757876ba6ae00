// `errorView`
import { register, whenParsed } from '../component/register.js';
import type { ComponentClass } from '../component/statics.js';
import { report } from '../errors.js';
import { hasServerView } from '../hydrate/views.js';
import { server, taking } from '../platform.js';
import { currentRouter, router, type RouterPart } from './current.js';
import { routeHooks } from './hooks.js';
import type { Navigation, Step, Work } from './navigation.js';
import { HttpError } from './outcomes.js';
import { expectOutlet } from './outlets.js';
import { stepOf } from './plan.js';
import { resolveProps } from './resolve.js';
import { createViews } from './view.js';

/** What the user may know of an error. Any other than an `httpError` is reported. */
export function failureOf(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  // On a server, to report an error is to fail the render.
  (server ? console.error : report)(error);
  return new HttpError(500, 'Internal Server Error');
}

/** Puts the error view in the place of the step that has failed, or else into the default outlet. */
function addErrorStep(navigation: Navigation, failure: HttpError, outer: Step[], outlet = ''): void {
  const { _view: type } = router._errors!;
  const { status, message } = (navigation._failure = failure);
  const step = stepOf(outlet, type, [{}, [], ''], outer.at(-1));
  if (!outlet) expectOutlet(outlet, type);
  step._resolved = { _source: {}, _key: '', _props: { status, message } };
  navigation._steps = [...outer, step];
  navigation._title = '';
  navigation._meta = undefined;
}

function* planError(navigation: Navigation, error: unknown): Work<boolean> {
  const { _steps: steps = [], _failed: failed } = navigation;
  const isRefusal = error instanceof HttpError && !navigation._isAdmitted;
  // The page that the server has sent is better than an error.
  if (taking && !isRefusal && !router._shown && hasServerView(router._errors!._view)) throw error;
  const failure = navigation._isLost ? new HttpError(404, 'Not Found') : failureOf(error);
  const outer = (navigation._steps = steps.slice(0, Math.max(steps.indexOf(failed!), 0)));
  navigation._failed = undefined;
  try {
    // The failure may have aborted their calls.
    yield* resolveProps(navigation);
  } catch (next) {
    return yield* currentRouter()._recover!(navigation, next);
  }
  addErrorStep(navigation, failure, outer, failed?._outlet);
  return true;
}

function createViewsOrError(navigation: Navigation): void {
  try {
    createViews(navigation);
  } catch (error) {
    const steps = navigation._steps!;
    const index = steps.findIndex((step) => !step._element);
    addErrorStep(navigation, failureOf(error), steps.slice(0, index), steps[index]._outlet);
    createViews(navigation);
  }
}

export function errorView(type?: ComponentClass): RouterPart {
  if (type) whenParsed(() => register(type));
  return { ...routeHooks, _errors: type && { _view: type, _plan: planError, _createViews: createViewsOrError } };
}
