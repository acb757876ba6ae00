// Waits for the renders of one call, which may start and overtake each other.
import type { Link } from '../binding/link.js';
import type { Host } from '../component/host.js';
import { settle } from '../signals/derived.js';
import { flushing, queue } from '../signals/scheduler.js';
import type { Call } from './call.js';

export interface WaitingHost extends Host {
  _pending?: Promise<unknown>;
}

/** Each round waits for one more level of async renders. */
const MAX_ROUNDS = 1000;

/** Resolves when `render` has ended, or its component has left the page: a render that nobody needs may never end. */
async function endOf(render: Promise<unknown>, host: Host, call: Call): Promise<void> {
  void render.then(() => {
    call._ended.add(render);
    call._wake?.();
  });
  while (!call._ended.has(render) && host._order) await new Promise<void>((resolve) => (call._wake = resolve));
}

/** Whether a component on the page waits in an async life-cycle hook. */
export function hasHooks(call: Call): boolean {
  return [...call._hooks.values()].some((host) => host._order);
}

/** Resolves when no render of the call is under way or asked for. */
export async function whenIdle(call: Call): Promise<void> {
  const isOwn = (job: object): boolean => call._hosts.has((job as Link)._host ?? (job as Host));
  const isBusy = ({ _order: order, _pending: pending }: WaitingHost): unknown => order && pending && !call._ended.has(pending);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    settle();
    const busy: WaitingHost[] = [...call._hosts.keys()].filter(isBusy);
    call._signal.throwIfAborted();
    if (!busy.length && !hasHooks(call) && ![...queue].some(isOwn)) {
      const { _afterHooks: next } = call;
      if (!next) return;
      call._afterHooks = undefined;
      next();
    }
    await flushing;
    for (const host of busy) await endOf(host._pending!, host, call);
    while (hasHooks(call)) await new Promise<void>((resolve) => (call._wake = resolve));
  }
  throw Error(`enbind: the renders have not come to rest after ${MAX_ROUNDS} rounds. Look for an async render that writes state which it reads.`);
}
