// What a render starts and keeps alive by using it again: bindings, and parts with a watcher of their own.
import type { Host } from '../component/host.js';
import { queue } from '../signals/scheduler.js';
import { release, run, type Watcher } from '../signals/watcher.js';
import { listenAt } from './events.js';
import type { Link } from './link.js';

/** A component or a part of its render. */
export interface Keeper {
  _renders: number;
  _kept?: Set<Kept>;
}

export interface Kept extends Watcher {
  /** What has last used it, and in which of its renders. */
  _keeper?: Keeper;
  _render?: number;
  el?: Element;
  /** A binding is stopped through its control. */
  _control?: Pick<Kept, '_stop'>;
  _stop?(): void;
}

/** Stops what `keeper` no longer uses; all of it, unless it `isLive`. After a removal, what was made once and kept may show again. */
export function sweepIn(keeper: Keeper, isLive: unknown): void {
  const { _kept: all } = keeper;
  for (const kept of all ?? []) {
    if (kept._keeper != keeper) {
      all!.delete(kept);
    } else if (!isLive || kept._render != keeper._renders) {
      // Such a node is on the page although no render uses it again.
      if (isLive && kept.el?.isConnected) {
        if (!kept._sources.length) run(kept as Link);
      } else {
        if (isLive) all!.delete(kept);
        (kept._control ?? kept)._stop?.();
        release(kept);
        queue.delete(kept as Link);
      }
    }
  }
}

export function sweep(host: Host): void {
  if (host._order) listenAt(host._root.getRootNode() as ParentNode);
  sweepIn(host, host._order);
}

/** Notes that the render of `host` uses `kept`. */
export function keep(kept: Kept, host: Host): void {
  const keeper: Keeper = (host._part as Keeper | undefined) ?? host;
  host._sweep ??= sweep;
  (keeper._kept ??= new Set()).add(kept);
  kept._keeper = keeper;
  kept._render = keeper._renders;
}

/** The bindings of a component, also those inside its parts. */
export function linksIn(keeper: Keeper): Link[] {
  return [...((keeper._kept as Set<Kept & Keeper> | undefined) ?? [])].flatMap((kept) => (kept._keeper != keeper ? [] : kept.el ? (kept as Kept as Link) : linksIn(kept)));
}
