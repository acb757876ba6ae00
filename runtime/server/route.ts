// The route for a call's `url`. The browser's router keeps one history for its page; here each call has a destination of its own.
import { register } from '../component/register.js';
import { addressOf } from '../router/address.js';
import { router } from '../router/current.js';
import { askGuards, redirectOf, resolveProps } from '../router/hooks.js';
import { type Destination, locate } from '../router/match.js';
import { hrefOf } from '../router/mode.js';
import { isInViewOf, type Outlet, OUTLET } from '../router/outlets.js';
import { loadSteps, type Step } from '../router/resolve.js';
import { setParams, SHOWN_IN, type ViewElement } from '../router/view.js';
import type { Work } from '../router/work.js';
import type { Call } from './call.js';
import { construct } from './dom/custom-element.js';

function* travel(call: Call, address: string, trail: string[]): Work<[Destination, Step[]] | undefined> {
  call._location = new URL(hrefOf(address));
  const destination = locate(address);
  const redirect = redirectOf(destination, trail);
  if (redirect != null) return yield* travel(call, redirect, trail);
  // As in the browser, the guard of an outermost view is asked before its code is loaded.
  let steps = destination._found[0].outlet ? yield* loadSteps(destination) : undefined;
  const outer = steps?.slice(0, -1).flatMap(([, , found]) => (found ? [found] : [])) ?? [];
  const answer = yield* askGuards(destination, [...outer, destination._found]);
  if (answer !== true) return answer ? yield* travel(call, answer, trail) : undefined;
  steps ??= yield* loadSteps(destination);
  const controller = new AbortController();
  try {
    yield Promise.all(steps.map(async (step) => resolveProps(destination, step, controller.signal)));
  } catch (error) {
    controller.abort();
    throw error;
  }
  return [destination, steps];
}

async function finish<Result>(work: Work<Result>): Promise<Result> {
  let next = work.next();
  while (!next.done) next = await Promise.resolve(next.value).then((value) => work.next(value), (error) => work.throw(error));
  return next.value;
}

/** Follows redirects and guards, loads the views and makes them. Where a guard refuses, there is no route and no view. */
export async function enterRoute(call: Call): Promise<void> {
  const { href, hash, pathname, search } = call._location;
  // A browser does not send its hash, so a server that knows the address may pass it as a path.
  const address = router._read || hash ? addressOf(href) : pathname + search;
  if (address == null) throw Error(`enbind: ${href} is outside the app's routerBase.`);
  const [destination, steps = []] = (await finish(travel(call, address, []))) ?? [];
  call._route = destination;
  for (const [name, type, found, resolved] of steps) {
    register(type);
    const view = construct(type) as unknown as ViewElement;
    if (found) setParams(view, found, resolved?._props);
    view[SHOWN_IN] = name;
    call._views.set(name, view);
  }
}

/** Puts each view into its outlet, where that has been rendered. */
export function fillOutlets({ _views: views, _outlets: outlets }: Call): void {
  for (const [name, view] of views) {
    if (view.isConnected) continue;
    [...outlets].find((outlet: Outlet) => outlet[OUTLET] == name && outlet.isConnected && !isInViewOf(name, outlet))?.replaceChildren(view);
  }
}
