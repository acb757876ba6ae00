import { DEV } from '../env.js';
import { addressOf } from './address.js';
import { router } from './current.js';
import { emit } from './events.js';
import { animate, leaving, routeHooks, scrolling } from './features.js';
import { enter } from './history.js';
import { type Destination, locate, routeOf } from './match.js';
import { hrefOf } from './mode.js';
import { loadSteps, type Step } from './resolve.js';
import { createViews, showViews } from './show.js';
import { abandon, newest, type Outcome, perform, proceed, type Work } from './work.js';

/** The title that the page has while no route gives one. */
let pageTitle: string | undefined;

function titleOf(destination?: Destination): string | undefined {
  return destination?._found[0].data?.title;
}

function commit(turn: number, destination: Destination, steps: Step[], href: string, outlet?: string): boolean {
  const last = router._shown;
  const settleScroll = scrolling?._leave(destination);
  let elements;
  try {
    // A view's constructor may read the route, and may redirect.
    router._shown = destination;
    const made = createViews(steps);
    if (turn != newest) return false;
    enter(href, outlet);
    elements = made;
  } finally {
    if (!elements && router._shown == destination) router._shown = last;
  }
  if (!titleOf(last)) pageTitle = document.title;
  if (titleOf(last) ?? titleOf(destination)) document.title = titleOf(destination) ?? pageTitle!;
  showViews(steps, elements);
  // A view may have redirected when it was connected.
  if (router._shown == destination) {
    settleScroll?.(elements.at(-1));
    emit('navigated', routeOf(destination));
  }
  return true;
}

/** Nothing changes before the last line, so a navigation can fail or be dropped anywhere on the way. */
function* travel(turn: number, href: string, outlet: string | undefined, trail: string[]): Work<Outcome> {
  const address = addressOf(href);
  if (address == null) throw Error(DEV ? `enbind: ${href} is outside the app's routerBase.` : 'No route ' + href);
  const destination = locate(address);
  const redirect = routeHooks?._redirect(destination, trail);
  if (redirect != null) return yield* travel(turn, hrefOf(redirect), outlet, trail);
  if (!(yield emit('navigate', routeOf(destination)))) return false;

  let steps: Step[];
  if (routeHooks) {
    const answer = yield* routeHooks._prepare(destination, outlet);
    if (!Array.isArray(answer)) return answer ? yield* travel(turn, hrefOf(answer), undefined, trail) : false;
    steps = answer;
  } else {
    steps = yield* loadSteps(destination, outlet);
  }
  // Asked last, so that it is asked once, and about all that the user has entered meanwhile.
  if (leaving && !(yield leaving._allows(steps))) return false;

  const finish = (): Outcome => proceed(turn, () => commit(turn, destination, steps, href, outlet));
  return animate && router._shown ? animate(finish) : finish();
}

/** Shows `href`, at once unless something has to be waited for. Gives false if it was cancelled or overtaken. */
export function navigate(href: string, outlet?: string): Outcome {
  const turn = abandon();
  return perform(turn, travel(turn, href, outlet, []));
}
