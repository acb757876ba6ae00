import { entry } from '../values.js';

/** Writes the values of one evaluation of a JSX expression into its nodes, and gives the result. */
export type Update = (...values: never[]) => unknown;

/** One JSX expression in the source. Calling it makes a new set of nodes. */
export type Site = (key?: unknown) => Update;

/** Remembers which blocks the sites inside it made, from one render to the next. */
export interface Scope {
  _previous?: Map<Site, Run>;
  _current?: Map<Site, Run>;
}

/** One instance of a site, and the scope of the sites that its values hold. */
export interface Block extends Scope {
  _update: Update;
  _outer?: Scope;
  _key?: unknown;
  /** The run that last took this block. */
  _takenBy?: Run;
}

/** The blocks of one site in one scope, in the order of their use. */
export type Run = Block[];

/** Undefined outside a render: there, every JSX expression makes new nodes. */
export let scope: Scope | undefined;

export function setScope(next?: Scope): void {
  scope = next;
}

export function inScope<Result>(inner: Scope | undefined, evaluate: () => Result): Result {
  const outer = scope;
  scope = inner;
  try {
    return evaluate();
  } finally {
    scope = outer;
  }
}

export function currentRun(outer: Scope, site: Site): Run {
  return entry((outer._current ??= new Map<Site, Run>()), site, () => []);
}

export function createBlock(site: Site, key?: unknown): Block {
  // The constructors of custom elements run here, and JSX in them is not part of this render.
  return { _update: inScope(undefined, () => site(key)), _key: key };
}

export function enter(block: Block, run: Run): Update {
  run.push(block);
  block._outer = scope;
  block._current = undefined;
  scope = block;
  return block._update;
}

/** Starts an evaluation of `site`: the n-th use in a render gets the nodes of the n-th use in the last one. */
export function use(site: Site): Update {
  if (!scope) return site();
  const run = currentRun(scope, site);
  return enter(scope._previous?.get(site)?.[run.length] ?? createBlock(site), run);
}

/** Ends the evaluation that `use` or `keyed` started. Blocks inside it that were not used again are dropped. */
export function done<Result>(result: Result): Result {
  if (scope) {
    scope._previous = scope._current;
    scope = (scope as Block)._outer;
  }
  return result;
}

/** A site with no nodes of its own. It keeps the JSX that one call makes apart from that of its neighbours. */
export function group(): Site {
  return () => done;
}

/** Evaluates JSX whose nodes are never reused, because the user's code changes or keeps them. */
export function fresh<Result>(evaluate: () => Result): Result {
  return inScope(undefined, evaluate);
}
