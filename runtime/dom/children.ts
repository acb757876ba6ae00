import { isObject } from '../values.js';
import { firstOf, nextOf } from './native.js';

/** A node, or the text of a text node. */
export type Child = Node | string;

/** The edge of a range of children; nullish is the parent's own edge. */
export type Edge = Node | null | undefined;

/** Inserting a fragment empties it, so it remembers the nodes that it stands for. */
export interface Fragment extends DocumentFragment {
  $nodes?: Node[];
}

/** Marks a text node that a range has made for a string, and may therefore give another. Any other may be the user's. */
const IS_OWN = /*#__PURE__*/ Symbol();

interface OwnText extends Text {
  [IS_OWN]?: boolean;
}

type Arrange = (parent: Node, value: unknown, start: Edge, end: Edge) => void;

/** Moves the fewest nodes. Only keyed rows can change places, so the first of those brings it. */
let arrange: Arrange | undefined;

export function installArrange(withFewestMoves: Arrange): void {
  arrange = withFewestMoves;
}

/** Lists what a JSX value shows. */
export function flatten(value: unknown, children: Child[] = []): Child[] {
  // A node of another window is no instance of this window's classes.
  if ((value as Node | undefined)?.nodeType == 11) {
    if ((value as Node).firstChild) (value as Fragment).$nodes = [...(value as Node).childNodes];
    flatten((value as Fragment).$nodes, children);
  } else if ((value as Node | undefined)?.cloneNode) {
    children.push(value as Node);
  } else if (Array.isArray(value)) {
    for (const item of value) flatten(item, children);
  } else if (value != null && typeof value != 'boolean') {
    children.push(String(value));
  }
  return children;
}

export function firstAfter(parent: Node, start: Edge): Node | null {
  return start ? nextOf(start) : firstOf(parent);
}

/**
 * Makes `children` the nodes between `start` and `end`. The DOM is the only record of what was there, so a node that
 * has moved to another place, or that other code removed, needs no bookkeeping.
 */
export function replaceRange(parent: Node, children: Child[], start: Edge, end: Edge): void {
  let cursor: Node | null = firstAfter(parent, start);
  const wanted = new Set(cursor && children);
  // The methods are not read from `parent`: on a form, every read searches the controls, and one may have that name.
  for (let index = 0, node; (node = cursor != end && (cursor as OwnText)) || index < children.length; ) {
    let child = children[index];
    if (node && (node === child || !wanted.has(node))) {
      cursor = nextOf(node);
      // An editable element may hold the text already, and writing it again would move the caret.
      if (node === child || node.nodeValue === child) index++;
      else if (node[IS_OWN] && typeof child == 'string') node.data = children[index++] as string;
      else document.removeChild.call(parent, node);
    } else {
      // The code of a custom element has moved a child that was in place already.
      if (child == null) return;
      if (typeof child == 'string') ((child = new Text(child)) as OwnText)[IS_OWN] = true;
      document.insertBefore.call(parent, child, cursor);
      index++;
    }
  }
}

/**
 * Shows `value` between the children `start` and `end` of `parent`.
 * Like every `set…` helper it takes what it returned last time, and writes only what differs.
 */
export function setChild(parent: Node, value: unknown, last?: unknown, start?: Edge, end?: Edge): unknown {
  if (value !== last || isObject(value)) {
    if (arrange) arrange(parent, value, start, end);
    else replaceRange(parent, flatten(value), start, end);
  }
  return value;
}
