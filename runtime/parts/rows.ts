// A list whose rows are parts: an edit runs the rows that have read the field, and no other.
import { type Host, renderingHost } from '../component/host.js';
import { keep } from '../binder/kept.js';
import { type Block, done, type Run, runOf, type Site, use } from '../dom/site.js';
import { installKeptRows } from '../hooks.js';
import { trackedOf } from '../model/tracked.js';
import type { RowCallback } from './compiled.js';
import { areSame, createPart, type Inputs, isCurrent, isSettled, type Part, recordInputs, runPart } from './part.js';

interface Row extends Part {
  _item: unknown;
  _index: number;
  /** The blocks that it has taken in the scope of its list. */
  _blocks: RowBlock[];
}

interface RowBlock extends Block {
  _site?: Site;
  /** The row that has last taken it, and the pass over the list in which. */
  _row?: Row;
  _pass?: number;
}

interface ListBlock extends Block {
  _ownPart?: Part;
  _inputs?: Inputs;
  _list?: unknown;
  _rows?: Row[];
}

/** Notes which blocks `row` has just added to the scope. */
function claimBlocks(row: Row, scope: Block, pass: number): void {
  const blocks: RowBlock[] = [];
  for (const [site, run] of (scope._current ?? []) as Iterable<[Site, RowBlock[]]>) {
    let from = run.length;
    while (from && run[from - 1]._pass != pass) from--;
    for (; from < run.length; from++) {
      const block = run[from];
      block._site = site;
      block._row = row;
      block._pass = pass;
      blocks.push(block);
    }
  }
  row._blocks = blocks;
}

/** Takes the blocks of `row` again, if running it would give it the same ones. */
function retakeBlocks(row: Row, scope: Block, pass: number, { _renders: render }: Host): boolean {
  const runs: Run[] = [];
  for (const block of row._blocks) {
    const run = runOf(scope, block._site!);
    const isInPlace = block._taken ? block._taken != render : scope._previous?.get(block._site!)?.[run.length] == block;
    if (block._row != row || !isInPlace) {
      for (const taken of runs) taken.pop();
      return false;
    }
    run.push(block);
    runs.push(run);
  }
  for (const block of row._blocks) {
    block._pass = pass;
    block._taken &&= render;
  }
  return true;
}

function passOver(list: unknown[], callback: RowCallback, scope: ListBlock, host: Host, hasSameInputs: boolean, hasSameItems: boolean): Row[] {
  const last = scope._rows ?? [];
  const pass = scope._ownPart!._renders;
  let byItem: Map<unknown, Row> | undefined;
  const rowFor = (item: unknown, index: number): Row => {
    let row: Row | undefined = last[index];
    if (last.length && row?._item !== item) row = (byItem ??= new Map(last.map((each) => [each._item, each]))).get(item);
    // An item may be in the list twice.
    if (!row || row._render == pass) row = Object.assign(createPart(host), { _item: item, _index: index, _blocks: [] });
    const isSame = hasSameInputs && isCurrent(row) && !row._holdsStale && isSettled(item) && (callback.length < 2 || row._index == index);
    if (isSame && retakeBlocks(row, scope, pass, host)) {
      keep(row, host);
    } else {
      row._value = runPart(row, () => callback(item, index));
      claimBlocks(row, scope, pass);
    }
    row._index = index;
    return row;
  };
  return hasSameItems ? last.map((row, index) => rowFor(row._item, index)) : list.map(rowFor);
}

function keptRows(site: Site, inputs: unknown[], list: unknown[], callback: RowCallback): unknown[] {
  const host = renderingHost();
  if (!host?._within || !Array.isArray(list)) return list.map(callback);
  use(site);
  const scope = host._within as ListBlock;
  const own = (scope._ownPart ??= createPart(host));
  const hasSameInputs = areSame(scope._inputs, inputs);
  const hasSameItems = isCurrent(own) && list == scope._list && !!trackedOf(list) && scope._rows!.every((row) => isSettled(row._item));
  if (hasSameInputs && hasSameItems && !own._holdsStale) {
    keep(own, host);
    scope._current = scope._previous;
  } else {
    // Should a row throw, the others are not taken for current.
    const { _inputs: last } = scope;
    scope._inputs = undefined;
    scope._rows = runPart(own, () => passOver(list, callback, scope, host, hasSameInputs, hasSameItems), hasSameItems);
    scope._inputs = hasSameInputs ? last : recordInputs(inputs);
    scope._list = list;
  }
  return done(scope._rows!.map((row) => row._value));
}

/** Called by a module with a view model whose render hands parts of the model to a list, a function or an element. */
export function keepRows(): void {
  installKeptRows(keptRows);
}
