// Waits for the renders of one call, which may start and overtake each other.
import type { Link } from '../binder/link.js';
import type { Host } from '../component/host.js';
import { settle } from '../reactivity/derived.js';
import { flushing, queue } from '../reactivity/scheduler.js';
import type { Call } from './call.js';

export interface WaitingHost extends Host {
  _pending?: Promise<unknown>;
}

/** Each round waits for one more level of async renders. */
const MAX_ROUNDS = 1000;

/** Resolves when `render` has ended, or its component has left the page: a render that nobody needs may never end. */
async function endOf(render: Promise<unknown>, host: Host, call: Call): Promise<void> {
  let hasEnded = false;
  void render.then(() => {
    hasEnded = true;
    call._wake?.();
  });
  while (!hasEnded && host._order) await new Promise<void>((resolve) => (call._wake = resolve));
}

/** Resolves when no render of the call is under way or asked for. */
export async function whenIdle(call: Call): Promise<void> {
  const awaited = new Set<unknown>();
  const isOwn = (job: object): boolean => call._hosts.has((job as Link)._host ?? (job as Host));
  const isBusy = ({ _order: order, _pending: pending }: WaitingHost): unknown => order && pending && !awaited.has(pending);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    settle();
    const busy: WaitingHost[] = [...call._hosts.keys()].filter(isBusy);
    if (!busy.length && ![...queue].some(isOwn)) return;
    await flushing;
    for (const host of busy) {
      const render = host._pending!;
      await endOf(render, host, call);
      if (host._order) awaited.add(render);
    }
  }
  throw Error(`enbind: the renders have not come to rest after ${MAX_ROUNDS} rounds. Look for an async render that writes state which it reads.`);
}
