// Moves a child without losing its state. `moveBefore` keeps the focus, but in Firefox not the scroll positions.
interface MovingParent extends Node {
  moveBefore?(node: Node, before: Node | null): void;
}

interface Row extends Node {
  /** The elements at or below it that have been scrolled. To ask each for its position would force a layout. */
  _scrolled?: Set<Element>;
}

function noteScroll(this: Node, { target }: Event): void {
  let row = target as Row | null;
  while (row && row.parentNode != this) row = row.parentNode;
  if (row) (row._scrolled ??= new Set()).add(target as Element);
}

export function prepareMoves(parent: Node): void {
  parent.addEventListener('scroll', noteScroll, true);
}

export function move(parent: MovingParent, node: Row, before: Node | null): void {
  const positions = node._scrolled && [...node._scrolled].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  if (parent.moveBefore) {
    parent.moveBefore(node, before);
  } else {
    const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
    parent.insertBefore(node, before);
    if (node.contains(focused)) focused!.focus();
  }
  positions?.forEach(([element, left, top]) => element.scrollTo(left, top));
}
