// Moves a child without losing its state. `moveBefore` does that by itself; elsewhere, focus and scrolling are put back.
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

export function prepareMoves(parent: MovingParent): void {
  if (!parent.moveBefore) parent.addEventListener('scroll', noteScroll, true);
}

export function move(parent: MovingParent, node: Row, before: Node | null): void {
  if (parent.moveBefore) return parent.moveBefore(node, before);
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null;
  const positions = [...(node._scrolled ?? [])].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  parent.insertBefore(node, before);
  if (node.contains(focused)) focused!.focus();
  for (const [element, left, top] of positions) element.scrollTo(left, top);
}
