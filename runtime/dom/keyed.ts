import { DEV } from '../env.js';
import { entry } from '../values.js';
import { setArrange } from './children.js';
import { reorder } from './reorder.js';
import { type Block, createBlock, currentRun, enter, type Run, scope, type Site, type Update } from './site.js';

/** The last render's run, with the state of this render's search through it. */
interface Searched extends Run {
  /** Where the next key is if the order has not changed. */
  _expected?: number;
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

function find(previous: Searched, key: unknown): Block | undefined {
  let position = previous._expected ?? 0;
  if (previous[position]?._key !== key) {
    previous._misses = (previous._misses ?? 0) + 1;
    position =
      previous._misses > MAX_SCANS
        ? ((previous._positions ??= new Map(previous.map((block, index) => [block._key, index]))).get(key) ?? -1)
        : previous.findIndex((block) => block._key === key);
    if (position < 0) return;
  }
  previous._expected = position + 1;
  return previous[position];
}

/** Like `use`, but the nodes are those that the last render made for `key`. */
export function keyed(site: Site, key: unknown): Update {
  if (!scope) return site(key);
  const run = currentRun(scope, site);
  const previous = scope._previous?.get(site);
  if (DEV) warnOfDuplicate(run, key);
  let block = previous && find(previous, key);
  if (!block || block._takenBy == run) {
    setArrange(reorder);
    block = createBlock(site, key);
  }
  block._takenBy = run;
  return enter(block, run);
}
