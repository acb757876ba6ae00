// Moves a child without losing its state. Even with `moveBefore`, Chromium loses the caret and Firefox the scroll positions.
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

/** Gives what puts the focus and the caret back. */
function saveFocus(element: HTMLInputElement): () => void {
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = element;
  const selection = getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  return () => {
    element.focus();
    if (start != null) element.setSelectionRange(start, end, direction!);
    else if (element.contains(anchorNode)) selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
  };
}

export function move(parent: MovingParent, node: Row, before: Node | null): void {
  const positions = node._scrolled && [...node._scrolled].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  const focused = (parent.getRootNode() as Document).activeElement;
  const restoreFocus = node.contains(focused) && saveFocus(focused as HTMLInputElement);
  (parent.moveBefore ?? parent.insertBefore).call(parent, node, before);
  if (restoreFocus) restoreFocus();
  positions?.forEach(([element, left, top]) => element.scrollTo(left, top));
}
