// A list whose rows are parts: an edit runs the rows that have read the field, and no other.
import { type Host, renderingHost } from '../component/host.js';
import { keep } from '../binder/kept.js';
import { type Block, done, type Run, runOf, type Site, use } from '../dom/site.js';
import { installKeptRows } from '../hooks.js';
import { trackedOf } from '../model/tracked.js';
import type { RowCallback } from './compiled.js';
import { areSame, createPart, type Inputs, isCurrent, isSettled, type Part, recordInputs, runPart } from './part.js';

interface ListBlock extends Block {
  _ownPart?: Part;
  _inputs?: Inputs;
  _list?: unknown[];
  _rows?: Part[];
}

/** Notes which blocks `row` has just added to the scope: those that no earlier row of this pass has. */
function claimBlocks(row: Part, scope: Block): void {
  const blocks: [Site, Block][] = [];
  scope._current?.forEach((run, site) => {
    let from = run.length;
    while (from && !isClaimed(run[from - 1], row)) from--;
    for (; from < run.length; from++) blocks.push([site, run[from]]);
  });
  for (const [, block] of blocks) block._row = row;
  row._blocks = blocks;
}

/** Whether another row of this pass has `block`. One that has run again may have left it since. */
function isClaimed(block: Block, { _render: pass, _blocks: own }: Part): boolean {
  const other = block._row as Part | undefined;
  return other?._render == pass && other!._blocks != own && other!._blocks!.some((each) => each[1] == block);
}

/** Takes the blocks of `row` again, if running it would give it the same ones. */
function retakeBlocks(row: Part, scope: Block, { _renders: render }: Host): boolean {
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

function passOver(list: unknown[], callback: RowCallback, scope: ListBlock, host: Host, hasSameInputs: boolean, hasSameItems: boolean): Part[] {
  const last = scope._rows ?? [];
  const pass = scope._ownPart!._renders;
  let byItem: Map<unknown, Part> | undefined;
  const rowFor = (item: unknown, index: number): Part => {
    let row: Part | undefined = last[index];
    if (last.length && row?._item !== item) row = (byItem ??= new Map(last.map((each) => [each._item, each]))).get(item);
    // An item may be in the list twice.
    if (!row || row._render == pass) row = createPart(host, item);
    const isSame = hasSameInputs && row._blocks && isCurrent(row) && !row._holdsStale && isSettled(item) && (callback.length < 2 || row._index == index);
    if (isSame && retakeBlocks(row, scope, host)) {
      keep(row, host);
    } else {
      row._value = runPart(row, () => callback(item, index));
      claimBlocks(row, scope);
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
  const hasSameItems = isCurrent(own) && list == scope._list;
  if (hasSameInputs && hasSameItems && !own._holdsStale) {
    keep(own, host);
    scope._current = scope._previous;
  } else {
    // Should a row throw, the others are not taken for current.
    const { _inputs: last } = scope;
    scope._inputs = scope._list = undefined;
    scope._rows = runPart(own, () => passOver(list, callback, scope, host, hasSameInputs, hasSameItems), hasSameItems);
    scope._inputs = hasSameInputs ? last : recordInputs(inputs);
    // Only a list of a view model tells when its items change.
    scope._list = trackedOf(list) && scope._rows.every((row) => isSettled(row._item)) ? list : undefined;
  }
  return done(scope._rows!.map((row) => row._value));
}

/** Called by a module with a view model whose render hands parts of the model to a list, a function or an element. */
export function keepRows(): void {
  installKeptRows(keptRows);
}
