// Moves a child without losing its state. Even with `moveBefore`, Chromium loses the caret and Firefox the scroll positions.

const SCROLLED = /*#__PURE__*/ Symbol();

interface Row extends Node {
  /** The elements at or below it that have been scrolled. To ask each for its position would force a layout. */
  [SCROLLED]?: Set<Element>;
}

function noteScroll(this: Node, event: Event): void {
  const path = event.composedPath();
  const row = path[path.indexOf(this) - 1] as Row | undefined;
  if (row) (row[SCROLLED] ??= new Set()).add(event.target as Element);
}

export function prepareMoves(parent: Node): void {
  document.addEventListener.call(parent, 'scroll', noteScroll, true);
}

/** Gives what puts the focus and the caret back. */
function saveFocus(element: HTMLInputElement): () => void {
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = element;
  const selection = element.ownerDocument.getSelection()!;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  return () => {
    element.focus();
    if (start != null) element.setSelectionRange(start, end, direction!);
    else if (element.contains(anchorNode)) selection.setBaseAndExtent(anchorNode!, anchorOffset, focusNode!, focusOffset);
  };
}

export function move(parent: Node, node: Row, before: Node | null): void {
  const positions = node[SCROLLED] && [...node[SCROLLED]].map((element) => [element, element.scrollLeft, element.scrollTop] as const);
  const focused = (document.getRootNode.call(parent) as Document).activeElement;
  const restoreFocus = document.contains.call(node, focused) && saveFocus(focused as HTMLInputElement);
  (Object.getPrototypeOf(parent).moveBefore ?? document.insertBefore).call(parent, node, before);
  if (restoreFocus) restoreFocus();
  positions?.forEach(([element, left, top]) => element.scrollTo(left, top));
}
