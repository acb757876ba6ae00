import { DEV } from '../env.js';
import { entry } from '../values.js';
import { setArrange } from './children.js';
import { reorder } from './reorder.js';
import { type Block, type Run, type Site, type Take, type Update, use } from './site.js';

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

const takeByKey: Take = (site, run, previous, key) => {
  if (DEV) warnOfDuplicate(run, key);
  const block = previous && find(previous, key);
  if (block && block._takenBy != run) {
    block._takenBy = run;
    return block;
  }
  setArrange(reorder);
  return { _update: site(), _key: key, _takenBy: run, _outer: undefined, _current: undefined, _previous: undefined };
};

/** Like `use`, but the nodes are those that the last render made for `key`. */
export function keyed(site: Site, key: unknown): Update {
  return use(site, key, takeByKey);
}
