// What a render starts and keeps alive by using it again: bindings, and parts with a watcher of their own.
import type { Host } from '../component/host.js';
import { installSweep } from '../hooks.js';
import { release, type Watcher } from '../reactivity/watcher.js';
import { listenAt } from './events.js';

/** A component or a part of its render. */
export interface Keeper {
  _renders: number;
}

export interface Kept extends Watcher {
  /** What has last used it, and in which of its renders. */
  _keeper?: Keeper;
  _render?: number;
  /** Whether it is still needed although no render uses it. */
  _lingers?(kept: this): boolean;
  _stop(kept: this): void;
}

function sweep(host: Host): void {
  if (host._order) listenAt(host._root.getRootNode() as ParentNode);
  // A part comes before all that it keeps, so one pass sees its end and theirs.
  for (const kept of host._kept ?? []) {
    if (host._order && (kept._render == kept._keeper!._renders || kept._lingers?.(kept))) continue;
    kept._stop(kept);
    release(kept);
    // After a removal, what was made once and kept may show again.
    if (host._order) host._kept!.delete(kept);
  }
}

/** Notes that the render of `host` uses `kept`. */
export function keep(kept: Kept, host: Host): void {
  installSweep(sweep);
  kept._render = (kept._keeper = (host._part as Keeper | undefined) ?? host)._renders;
  (host._kept ??= new Set()).add(kept);
}
