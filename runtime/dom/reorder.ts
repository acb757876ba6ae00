import { isObject } from '../values.js';
import { type Child, type Edge, firstAfter, flatten, replaceRange } from './children.js';
import { move, prepareMoves } from './move.js';
import { nextOf, parentOf, read } from './native.js';

const LAST = /*#__PURE__*/ Symbol();

/** The end of a range, or its parent where it has none, remembers the nodes that were last put there, and `takings` as it was then. */
interface Holder extends Node {
  [LAST]?: [nodes: Node[], takings: number];
}

/** Counts the nodes that one range has taken from another, which then cannot trust what it remembers. */
let takings = 0;

/** Moves every node but a longest increasing subsequence of `positions`, the nodes' present places. */
function sort(parent: Node, nodes: Node[], positions: Map<Child, number>, end: Node | null): void {
  // ends[n] is the node that ends the best subsequence of n + 1 nodes so far.
  const ends: Node[] = [];
  const before = new Map<Node, Node>();
  for (const node of nodes) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (positions.get(ends[middle])! < positions.get(node)!) low = middle + 1;
      else high = middle;
    }
    ends[low] = node;
    before.set(node, ends[low - 1]);
  }
  let staying = ends.pop();
  for (const node of nodes.reverse()) {
    if (node == staying) staying = before.get(node);
    else move(parent, node, end);
    end = node;
  }
}

/** `replaceRange` with the fewest moves. */
function rearrange(parent: Node, children: Child[], start: Edge, end: Edge): void {
  const first = firstAfter(parent, start);
  const positions = new Map<Child, number>();
  if (children.length) for (let node = first; node && node != end; node = nextOf(node)) positions.set(node, positions.size);
  const kept: Node[] = [];
  for (const child of children as Node[]) {
    if (positions.has(child)) kept.push(child);
    else if (isObject(child) && parentOf(child)) takings++;
  }
  if (kept.length) sort(parent, kept, positions, end ?? null);
  else if (first && !start && !end && !first.nodeValue) parent.textContent = '';
  replaceRange(parent, children, start, end);
}

/**
 * Shows a list. The rows at its two ends that are the same as last time are not looked at: reading even one
 * property of each of 1,000 nodes takes longer than all the rest of an update.
 */
export function reorder(parent: Node, value: unknown, start: Edge, end: Edge): void {
  if (!isObject(value)) return replaceRange(parent, flatten(value), start, end);
  const first = firstAfter(parent, start);
  const holder: Holder = end ?? parent;
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (items.length > 1) prepareMoves(parent);
  const [nodes, then] = holder[LAST] ?? [];
  const last = first && then == takings && nodes![0] == first ? nodes! : [];
  let from = 0;
  let to = items.length;
  let lastTo = last.length;
  while (from < to && from < lastTo) {
    const head = last[from];
    const tail = last[lastTo - 1];
    if (head === items[from]) {
      from++;
    } else if (tail === items[to - 1]) {
      to--;
      lastTo--;
    } else if (head === items[to - 1] && tail === items[from] && last[from + 1] === items[from + 1] && nextOf(head) == last[from + 1] && parentOf(tail) == parent) {
      // A swap around a row that stays.
      move(parent, head, nextOf(tail));
      move(parent, tail, last[++from]);
      to--;
      lastTo--;
    } else {
      break;
    }
  }
  // To read anything of a form has the browser search its controls, so a result that is still in place is left at that.
  if (from == items.length && from == last.length && from && last[from - 1] == (end ? read(end, 'previousSibling') : read(parent, 'lastChild'))) return;
  const [before, after] = [items[from - 1], items[to]] as Edge[];
  // Where other code has taken away a row at the edge, only the DOM can tell what is there.
  if ([before, after].some((edge) => edge && parentOf(edge) != parent)) [from, to] = [0, items.length];
  const middle = flatten(items.slice(from, to));
  rearrange(parent, middle, from ? before : start, to < items.length ? after : end);
  holder[LAST] = middle.some((child) => typeof child == 'string') ? undefined : [items.slice(0, from).concat(middle, items.slice(to)) as Node[], takings];
}
