// A sum over many rows reads the same fields in the same order each time. To check that costs far less than to leave
// all their reader sets and join them again.
import { installRetracing } from '../hooks.js';
import { type Readers, release, type Watcher } from '../signals/watcher.js';

export interface Tracer extends Watcher {
  /** Every read of its last run, in order. */
  _trace?: Readers[];
}

let tracer: Tracer | undefined;
/** How many reads of the run under way have matched; -1 once one has not. */
let matched = 0;

/** Leaves all sources but those that this run has read so far. */
function diverge(watcher: Tracer): void {
  release(watcher);
  watcher._trace!.length = matched;
  for (const source of new Set(watcher._trace)) watcher._sources.push(source.add(watcher));
  matched = -1;
}

function follows(source: Readers, reader?: Watcher): boolean {
  if (!tracer || reader !== tracer) return false;
  if (matched >= 0) {
    if (tracer._trace![matched] === source) return ++matched > 0;
    diverge(tracer);
  }
  tracer._trace!.push(source);
  return false;
}

/** Runs `work`, after which `watcher` follows just what that has read. */
export function retrace<Result>(watcher: Tracer, work: () => Result): Result {
  const outer = [tracer, matched] as const;
  installRetracing(follows);
  if (!watcher._sources.length) watcher._trace = [];
  [tracer, matched] = [watcher, 0];
  try {
    return work();
  } finally {
    if (matched >= 0 && matched < watcher._trace!.length) diverge(watcher);
    [tracer, matched] = outer;
  }
}
