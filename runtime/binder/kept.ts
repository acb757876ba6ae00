// What a render starts and keeps alive by using it again: bindings, and parts with a watcher of their own.
import type { Host } from '../component/host.js';
import { installSweep } from '../hooks.js';
import { release, type Watcher } from '../signals/watcher.js';
import { listenAt } from './events.js';
import type { Link } from './link.js';

/** A component or a part of its render. */
export interface Keeper {
  _renders: number;
  _kept?: Kept[];
}

export interface Kept extends Watcher {
  /** What has last used it, and in which of its renders. */
  _keeper?: Keeper;
  _render?: number;
  /** Whether it is still needed although no render uses it. */
  _lingers?(kept: this): boolean;
  _stop(kept: this): void;
  /** Lets a part that has run or stopped sweep what it keeps in turn. */
  _sweep?(kept: this, sweep: (keeper: Keeper, host: Host) => void): void;
}

function sweepIn(keeper: Keeper, host: Host): void {
  const all = keeper._kept ?? [];
  keeper._kept = [];
  for (const kept of all) {
    if (kept._keeper != keeper) continue;
    const isUsed = host._order && kept._render == keeper._renders;
    const lingers = !isUsed && host._order && kept._lingers?.(kept);
    if (!isUsed && !lingers) {
      kept._stop(kept);
      release(kept);
    }
    kept._sweep?.(kept, sweepIn);
    // After a removal, what was made once and kept may show again.
    kept._keeper = lingers ? host : isUsed || !host._order ? keeper : undefined;
    kept._keeper?._kept!.push(kept);
    if (lingers) kept._render = 0;
  }
}

function sweep(host: Host): void {
  if (!host._kept) return;
  if (host._order) listenAt(host._root.getRootNode() as ParentNode);
  sweepIn(host, host);
}

/** Notes that the render of `host` uses `kept`. */
export function keep(kept: Kept, host: Host): void {
  const keeper = (host._part as Keeper | undefined) ?? host;
  installSweep(sweep);
  if (kept._keeper != keeper) (keeper._kept ??= []).push(kept);
  kept._keeper = keeper;
  kept._render = keeper._renders;
}

/** The bindings of a component, also those inside its parts. */
export function linksIn(keeper: Keeper): Link[] {
  return (keeper._kept ?? []).flatMap((kept) => ('el' in kept ? (kept as Link) : linksIn(kept as Kept & Keeper)));
}
