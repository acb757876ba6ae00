import { type Arrange, type Child, type Edge, replaceRange } from './children.js';

interface MovingParent extends Node {
  moveBefore?(node: Node, before: Node | null): void;
}

/** Moves a child without losing its focus; with `moveBefore`, none of its other state either. */
function move(parent: MovingParent, node: Node, before: Node | null): void {
  if (parent.moveBefore) return parent.moveBefore(node, before);
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  parent.insertBefore(node, before);
  if (node.contains(focused)) focused!.focus();
}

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
export const reorder: Arrange = (parent, children, first, edge) => {
  let end = edge ?? null;
  let from = 0;
  let to = children.length;
  while (from < to && first && first != end) {
    const last: Edge = end ? end.previousSibling : parent.lastChild;
    if (first === children[from]) {
      first = first.nextSibling;
      from++;
    } else if (last === children[to - 1]) {
      end = last;
      to--;
    } else if (first === children[to - 1] && last === children[from] && first.nextSibling === children[from + 1]) {
      // A swap around a row that stays.
      const next: Edge = first.nextSibling;
      move(parent, first, end);
      move(parent, last, next);
      first = last;
    } else {
      break;
    }
  }

  const rest = children.slice(from, to);
  const start = first?.previousSibling;
  const positions = new Map<Child, number>();
  if (from < to) for (let node = first; node && node != end; node = node.nextSibling) positions.set(node, positions.size);
  const kept = rest.filter((child) => positions.has(child)) as Node[];
  if (kept.length) {
    sort(parent, kept, positions, end);
    first = start ? start.nextSibling : parent.firstChild;
  } else if (first && !start && !end && !rest.includes(first.nodeValue!)) {
    parent.textContent = '';
    first = null;
  }
  replaceRange(parent, rest, first, end);
};
