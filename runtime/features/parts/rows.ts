// A list whose rows are parts: an edit runs the rows that have read the field, and looks at no other.
import { keep } from '../../binding/kept.js';
import { type Host, renderingHost } from '../../component/host.js';
import { type ComponentClass, onConstruct } from '../../component/statics.js';
import { type Block, done, type Run, runOf, type Scope, type Site, use } from '../../dom/site.js';
import { isTracked } from '../../signals/records.js';
import { areSame, type Inputs, isSettled, recordInputs } from './inputs.js';
import type { RowCallback, Rows } from './list.js';
import { Part } from './part.js';

class Row extends Part {
  _index = 0;
  /** The blocks that it has taken in the scope of its list. */
  _blocks: [Site, Block][] | undefined;

  constructor(
    host: Host,
    readonly _item: unknown,
  ) {
    super(host);
  }
}

interface ListBlock extends Block {
  _ownPart?: Part;
  _inputs?: Inputs;
  _list?: unknown[];
  _rows?: Row[];
  /** What the rows have given, until one of them gives something else. */
  _values?: unknown[];
}

/** Whether another row of this pass has `block`. One that has run again may have left it since. */
function isClaimed(block: Block, { _render: pass, _blocks: own }: Row): boolean {
  const other = block._row as Row | undefined;
  return other?._render == pass && other._blocks != own && other._blocks!.some((each) => each[1] == block);
}

/** Notes which blocks `row` has just added to the scope: those that no earlier row of this pass has. */
function claimBlocks(row: Row, scope: Scope): void {
  const blocks: [Site, Block][] = [];
  scope._current?.forEach((run, site) => {
    let from = run.length;
    while (from && !isClaimed(run[from - 1], row)) from--;
    for (; from < run.length; from++) blocks.push([site, run[from]]);
  });
  for (const [, block] of blocks) block._row = row;
  row._blocks = blocks;
}

/** Takes the blocks of `row` again, if running it would give it the same ones. */
function retakeBlocks(row: Row, scope: Scope, { _renders: render }: Host): boolean {
  const runs: Run[] = [];
  for (const [site, block] of row._blocks!) {
    const run = runOf(scope, site);
    const isInPlace = block._taken ? block._taken != render : scope._previous?.get(site)?.[run.length] == block;
    if (block._row != row || !isInPlace) {
      for (const taken of runs) taken.pop();
      return false;
    }
    run.push(block);
    runs.push(run);
  }
  for (const [, block] of row._blocks!) block._taken &&= render;
  return true;
}

/** Goes through the whole list, and runs the rows that are new or stale. */
function runAll(list: unknown[], callback: RowCallback, scope: ListBlock, host: Host, hasSameInputs: boolean): Row[] {
  const last = scope._rows ?? [];
  const pass = scope._ownPart!._renders;
  let byItem: Map<unknown, Row> | undefined;
  return list.map((item, index) => {
    let row: Row | undefined = last[index];
    if (last.length && row?._item !== item) row = (byItem ??= new Map(last.map((each) => [each._item, each]))).get(item);
    // An item may be in the list twice.
    if (!row || row._render == pass) row = new Row(host, item);
    const isSame = hasSameInputs && row._blocks && row._isCurrent() && !row._stale && isSettled(item) && (callback.length < 2 || row._index == index);
    if (isSame && retakeBlocks(row, scope, host)) {
      keep(row, host);
    } else {
      row._value = row._do(() => callback(item, index));
      claimBlocks(row, scope);
    }
    row._index = index;
    return row;
  });
}

/** Runs one row by itself, on its own blocks, and tells whether it has taken just those again. */
function runAlone(row: Row, callback: RowCallback, scope: ListBlock, host: Host): boolean {
  const alone: Scope = {};
  const blocks = row._blocks!;
  for (const [site, block] of blocks) runOf(alone, site).push(block);
  const own: Scope = (host._within = { _previous: alone._current });
  const value = row._do(() => callback(row._item, row._index));
  const taken = [...(own._current?.values() ?? [])].flat();
  host._within = scope;
  // A pass through the whole list may follow in this render.
  for (const [, block] of blocks) block._taken &&= -1;
  if (value !== row._value || !(value instanceof Element)) scope._values = undefined;
  row._value = value;
  if (taken.length == blocks.length && blocks.every(([, block]) => taken.includes(block))) return true;
  row._stop();
  return false;
}

function runStale(own: Part, callback: RowCallback, scope: ListBlock, host: Host): boolean {
  const { _part: outer } = host;
  const stale = [...(own._stale ?? [])] as Row[];
  keep(own, host);
  own._stale = undefined;
  host._part = own;
  try {
    return stale.every((row) => runAlone(row, callback, scope, host));
  } finally {
    host._part = outer;
  }
}

export const keptRows: Rows = (site, inputs, list, callback, isShown) => {
  const host = renderingHost();
  if (!host?._within || !Array.isArray(list)) return list.map(callback);
  use(site);
  const scope = host._within as ListBlock;
  const own = (scope._ownPart ??= new Part(host));
  const { _inputs: lastInputs, _list: lastList } = scope;
  const hasSameInputs = areSame(lastInputs, inputs);
  // Should a row throw, the others are not taken for current.
  scope._inputs = scope._list = undefined;
  if (hasSameInputs && own._isCurrent() && list == lastList && runStale(own, callback, scope, host)) {
    scope._current = scope._previous;
    scope._list = list;
  } else {
    scope._values = undefined;
    scope._rows = own._do(() => runAll(list, callback, scope, host, hasSameInputs));
    // Only a list of a view model tells when its items change.
    if (isTracked(list) && scope._rows.every((row) => isSettled(row._item))) scope._list = list;
  }
  scope._inputs = hasSameInputs ? lastInputs : recordInputs(inputs);
  const values = (scope._values ??= scope._rows!.map((row) => row._value));
  return done(isShown ? values : [...values]);
};

/** For a class that hands parts of its view model to elements or functions, whose lists then pass over rows too. */
export function handsOnRows(type: ComponentClass): void {
  onConstruct(type, (host) => (host._rows = keptRows));
}
