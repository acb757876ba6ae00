import { active, type Watcher } from '../signals/watcher.js';
import { entry } from '../values.js';

/** Writes the values of one evaluation of a JSX expression into its nodes, and gives the result. */
export type Update = (...values: never[]) => unknown;

/** One JSX expression in the source. Calling it makes a new set of nodes. */
export type Site = () => Update;

/** Remembers which blocks the sites inside it made, from one render to the next. */
export interface Scope {
  _previous?: Map<Site, Run>;
  _current?: Map<Site, Run>;
  _outer?: Scope;
}

/** One instance of a site, and the scope of the sites that its values hold. */
export interface Block extends Scope {
  _update: Update;
  _key?: unknown;
  /** The number of the render that last took this block by its key. */
  _taken?: number;
  /** The row of a view model's list that has last taken it. */
  _row?: object;
}

/** The blocks of one site in one scope, in the order of their use. */
export type Run = Block[];

/** A watcher that renders. Whatever else runs meanwhile has a watcher of its own, and so is outside the render. */
export interface Renderer extends Watcher {
  /** Undefined outside `render()`: there, every JSX expression makes new nodes. */
  _within?: Scope;
  /** Counts the renders that were started. */
  _renders: number;
}

export function isRendering(): boolean {
  return !!(active as Renderer | undefined)?._within;
}

export function runOf(scope: Scope, site: Site): Run {
  return entry((scope._current ??= new Map<Site, Run>()), site, () => []);
}

/** Makes `block` the next of `run`, and the scope of what follows. */
export function enter(block: Block, run: Run, outer: Scope): Update {
  run.push(((active as Renderer)._within = block));
  block._outer = outer;
  block._current = undefined;
  return block._update;
}

/** Starts an evaluation of `site`. The n-th use in a render gets the nodes of the n-th use in the last one. */
export function use(site: Site): Update {
  const outer = (active as Renderer | undefined)?._within;
  if (!outer) return site();
  const run = runOf(outer, site);
  // The constructors of custom elements may run now, and JSX in them is not part of this render.
  (active as Renderer)._within = undefined;
  return enter(outer._previous?.get(site)?.[run.length] ?? { _update: site() }, run, outer);
}

/** Ends the evaluation that `use` or `keyed` started. Blocks inside it that were not used again are dropped. */
export function done<Result>(result: Result): Result {
  const block = (active as Renderer | undefined)?._within;
  if (block) {
    block._previous = block._current;
    (active as Renderer)._within = block._outer;
  }
  return result;
}

/** A site with no nodes of its own. It keeps the JSX that one call makes apart from that of its neighbours. */
export function group(): Site {
  return () => done;
}

/** For a `try`. An exception skips `done`, so the `catch` calls the returned function to leave the blocks it came from. */
export function checkpoint(): () => void {
  const renderer = active as Renderer | undefined;
  const scope = renderer?._within;
  return () => {
    if (scope && active == renderer && renderer!._within) renderer!._within = scope;
  };
}

/** Evaluates JSX whose nodes are never reused, because the user's code changes or keeps them. */
export function fresh<Result>(evaluate: () => Result): Result {
  const renderer: Partial<Renderer> = active ?? {};
  const { _within: outer } = renderer;
  renderer._within = undefined;
  try {
    return evaluate();
  } finally {
    renderer._within = outer;
  }
}
