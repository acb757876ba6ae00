// The plan for a post: that of its route, with the action between the guards and `resolve`.
import { addressOf } from '../router/address.js';
import { currentRouter, router } from '../router/current.js';
import { describe, match, type Match } from '../router/match.js';
import type { Navigation, Work } from '../router/navigation.js';
import { Redirect } from '../router/outcomes.js';
import { plan } from '../router/plan.js';
import { resolveProps } from '../router/resolve.js';
import type { Action } from './action.js';
import { currentCall } from './call.js';
import { postedForm } from './post.js';
import { checkBody, readBody, textResponse } from './request.js';

export interface Posting {
  _request: Request;
  _actions: Record<string, Action>;
  _maxBody: number;
  /** Set when the page comes back with issues. */
  _hasIssues?: boolean;
}

/** An action may have a pattern that no route has. It never gets the address of a more specific route, whose guards are others. */
function findAction({ _href: href, _path: path }: Navigation, actions: Record<string, Action>): Match | undefined {
  const own = Object.keys(actions).filter((pattern) => !router._routes?.[pattern]);
  const found = match(path, { ...Object.fromEntries(own.map((pattern) => [pattern, {}])), ...router._routes });
  return found && addressOf(href) != null && Object.hasOwn(actions, found[2]) ? found : undefined;
}

/** Throws the `Response` of a refusal or of the action. */
export function* planPost(navigation: Navigation, posting: Posting): Work<boolean> {
  const { _request: request, _actions: actions, _maxBody: limit } = posting;
  const found = findAction(navigation, actions);
  if (!found || request.method != 'POST') throw textResponse(405, 'Method Not Allowed', { Allow: found ? 'GET, HEAD, POST' : 'GET, HEAD' });
  checkBody(request, limit);

  const own = currentRouter();
  if (navigation._isLost) own._routes = { ...own._routes, [found[2]]: {} };
  // A route's `redirect` says where a GET goes.
  own._redirect = undefined;
  own._resolve = function* () {
    const route = found[2] == navigation._found[2] ? navigation._route : describe(found, navigation._path, navigation._query);
    navigation._failed = navigation._steps!.at(-1);
    const data = (yield readBody(request, limit)) as FormData;
    const result = (yield actions[found[2]](data, route)) as Awaited<ReturnType<Action>>;
    if (!result) throw new Redirect(navigation._address);
    if (result instanceof Response) throw result;
    navigation._failed = undefined;
    posting._hasIssues = !!result.issues?.length;
    currentCall()!._form = postedForm(result);
    yield* resolveProps(navigation);
  };
  return yield* plan(navigation);
}
