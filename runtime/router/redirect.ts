// The route key `redirect`, and the way on from a `Redirect`.
import { DEV } from '../env.js';
import { addressOf, hrefOf } from './address.js';
import { router } from './current.js';
import type { Navigation, Work } from './navigation.js';
import { Redirect } from './outcomes.js';
import { plan } from './plan.js';

/** A path may come twice, as after a silent sign-in, so only the number of redirects tells a loop. */
const MAX_REDIRECTS = 20;

/** Only a whole http or https URL can lead out of the app: `//host` and `javascript:` are paths. */
export function hrefOfRedirect({ address }: Redirect): string {
  return /^https?:\/\//i.test(address) ? new URL(address).href : hrefOf(address);
}

/** Adds a path to those that one navigation has been at, and ends a loop. */
export function noteVisit(trail: string[], path: string): void {
  if (trail.push(path) <= MAX_REDIRECTS + 1) return;
  const end = trail.findIndex((each, index) => trail.indexOf(each) < index);
  const paths = trail.slice(0, end + 1 || undefined).join(' -> ');
  throw Error(DEV ? `enbind: a loop of redirects was stopped: ${paths}. Check the redirect and guard of these routes.` : 'Redirect loop ' + paths);
}

/** Throws where the route's `redirect` leads. It keeps the query and the anchor, unless it has its own. */
export function checkRedirect(navigation: Navigation): void {
  const { _address: address, _path: path, _found: [{ redirect }, params] } = navigation;
  noteVisit((navigation._trail ??= []), path);
  if (redirect == null) return;
  const target = redirect.replace(/\/:([^/?#]+)(\?(?=\/|$))?/g, (_, name) => {
    const value = params.find(({ parameter }) => parameter == name)?.value;
    return value ? '/' + encodeURIComponent(value) : '';
  });
  throw new Redirect(/[?#]/.test(target) ? target : target + address.replace(/^[^?#]*/, ''));
}

/** Follows a redirect. Any other error goes to the error view, if there is one. */
export function* recover(navigation: Navigation, error: unknown): Work<boolean> {
  if (!(error instanceof Redirect)) {
    if (!router._errors) throw error;
    return yield* router._errors._plan(navigation, error);
  }
  const href = hrefOfRedirect(error);
  if (addressOf(href) == null) {
    if (navigation == router._newest) location[navigation._replaces || navigation._href == location.href ? 'replace' : 'assign'](href);
    return false;
  }
  navigation._href = href;
  // The chosen outlet goes with the route's own `redirect`, but not to where a guard sends the user.
  if (navigation._found[0].redirect == null) navigation._outlet = undefined;
  navigation._replaces ||= navigation._isReload;
  navigation._steps = navigation._failed = navigation._sent = navigation._isAdmitted = navigation._isReload = undefined;
  return yield* plan(navigation);
}
