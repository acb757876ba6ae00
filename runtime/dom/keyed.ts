import { DEV } from '../env.js';
import { active } from '../signals/watcher.js';
import { entry } from '../values.js';
import { installArrange } from './children.js';
import { reorder } from './reorder.js';
import { type Block, enter, type Renderer, type Run, runOf, type Site, type Update } from './site.js';

/** The state of this render's search through the last render's run. */
interface Searching extends Run {
  /** How far the last key that was found has moved. */
  _shift?: number;
  _misses?: number;
  _positions?: Map<unknown, number>;
}

/** A removal or a swap misses this often at most, and scanning a few times is cheaper than indexing once. */
const MAX_SCANS = 4;

const keysInRun = /*#__PURE__*/ new WeakMap<Run, Set<unknown>>();

function warnOfDuplicate(run: Run, key: unknown): void {
  const keys = entry(keysInRun, run, () => new Set());
  if (keys.has(key)) console.warn(`enbind: duplicate key ${String(key)}. Give each row of a list its own key.`);
  keys.add(key);
}

function search(run: Searching, previous: Run, key: unknown): Block | undefined {
  run._misses = (run._misses ?? 0) + 1;
  const position =
    run._misses > MAX_SCANS
      ? ((run._positions ??= new Map(previous.map((block, index) => [block._key, index]))).get(key) ?? -1)
      : previous.findIndex((block) => block._key === key);
  if (position < 0) return;
  run._shift = position - run.length;
  return previous[position];
}

/** Like `use`, but the nodes are those that the last render made for `key`. */
export function keyed(site: Site, key: unknown): Update {
  const renderer = active as Renderer;
  const outer = renderer?._within;
  if (!outer) return site();
  const run: Searching = runOf(outer, site);
  if (DEV) warnOfDuplicate(run, key);
  const previous = outer._previous?.get(site);
  let block = previous?.[run.length + (run._shift ?? 0)];
  if (previous && block?._key !== key) block = search(run, previous, key);
  if (!block || block._taken == renderer._renders) {
    installArrange(reorder);
    renderer._within = undefined;
    // With all its fields from the start, so that every row has one shape.
    block = { _update: site(), _key: key, _taken: 0, _outer: outer, _current: undefined, _previous: undefined, _row: undefined };
  }
  block._taken = renderer._renders;
  return enter(block, run, outer);
}

/**
 * Keeps the callback of a list alive until the next render. V8 drops a function's optimised code with its last
 * instance, and the first render after each full collection would then run all its rows in slow code.
 */
export function eachRow<Callback>(callback: Callback): Callback {
  const scope = (active as Renderer | undefined)?._within;
  if (scope) runOf(scope, callback as Site);
  return callback;
}
