// The route keys `redirect`, `guard` and `resolve`.
import { DEV } from '../env.js';
import { sentRoute } from '../hydrate/views.js';
import { taking } from '../platform.js';
import { router, type RouterPart } from './current.js';
import { entries } from './entries.js';
import { describe } from './match.js';
import type { Navigation, Step, Work } from './navigation.js';
import { HttpError, Redirect, unlessOutcome } from './outcomes.js';
import { findViews } from './plan.js';
import { checkRedirect, recover } from './redirect.js';
import { resolveProps } from './resolve.js';
import { showTitle } from './title.js';
import { waiting } from './waiting.js';

/** What the server has sent for the address stands in for guards and `resolve`, and so does its failure. */
function* takeSent(navigation: Navigation): Work<void> {
  const sent = (navigation._sent = sentRoute(navigation._path, navigation._query));
  if (!sent?.failure) return;
  const { status, message, outlet } = sent.failure;
  if (outlet) yield* findViews(navigation);
  navigation._failed = navigation._steps?.find((step) => step._outlet == outlet);
  throw new HttpError(status, message);
}

function* start(navigation: Navigation): Work<void> {
  if (taking) yield* takeSent(navigation);
  checkRedirect(navigation);
}

/** Asks the guards in turn, the outermost first. */
function* askGuards(navigation: Navigation): Work<boolean> {
  const { _path: path, _query: query, _found: own } = navigation;
  if (taking && navigation._sent) return true;
  // The default outlet is inside no view, so the only guard there is can be asked before any code is loaded.
  if (navigation._outlet ?? own[0].outlet) yield* findViews(navigation);
  const steps: (Step | undefined)[] = navigation._steps?.length ? navigation._steps : [undefined];
  for (const step of steps) {
    const found = step?._found ?? own;
    const { guard } = found[0];
    if (!guard || (step && step == router._views.get(step._outlet))) continue;
    navigation._failed = step;
    const answer = unlessOutcome(yield guard(describe(found, path, query)));
    if (DEV && answer === undefined) console.warn(`enbind: a guard gave no answer for ${path}, which refuses it. Return true, false or a path.`);
    if (!answer) return false;
    if (typeof answer == 'string' || answer instanceof URL) throw new Redirect(String(answer));
  }
  navigation._failed = undefined;
  return (navigation._isAdmitted = true);
}

export const routeHooks: RouterPart = {
  _redirect: start,
  _guard: askGuards,
  _resolve: resolveProps,
  _recover: recover,
  _entries: entries,
  _showTitle: showTitle,
  _waiting: waiting,
};
