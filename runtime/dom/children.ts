import { isObject } from '../values.js';

/** A node, or the text of a text node. */
export type Child = Node | string;

/** The edge of a range of children; nullish is the parent's own edge. */
export type Edge = Node | null | undefined;

/** Inserting a fragment empties it, so it remembers the nodes that it stands for. */
export interface Fragment extends DocumentFragment {
  $nodes?: Node[];
}

export type Arrange = (parent: Node, value: unknown, first: Edge, end: Edge) => void;

/** Lists what a JSX value shows. */
export function flatten(value: unknown, children: Child[] = []): Child[] {
  if (value instanceof DocumentFragment) {
    if (value.firstChild) (value as Fragment).$nodes = [...value.childNodes];
    flatten((value as Fragment).$nodes, children);
  } else if (value instanceof Node) {
    children.push(value);
  } else if (Array.isArray(value)) {
    for (const item of value) flatten(item, children);
  } else if (value != null && typeof value != 'boolean') {
    children.push(String(value));
  }
  return children;
}

/**
 * Makes `children` the nodes from `cursor` up to `end`. The DOM is the only record of what was there, so a node that
 * has moved to another place, or that other code removed, needs no bookkeeping.
 */
export function replaceRange(parent: Node, children: Child[], cursor: Edge, end: Edge): void {
  const wanted = new Set(cursor && children);
  // The methods are not read from `parent`: on a form, every read searches the controls, and one may have that name.
  for (let index = 0, node; (node = cursor != end && cursor) || index < children.length; ) {
    const child = children[index];
    if (node && (node === child || !wanted.has(node))) {
      cursor = node.nextSibling;
      if (node === child || node.nodeValue === child) index++;
      else document.removeChild.call(parent, node);
    } else {
      // The code of a custom element has moved a child that was in place already.
      if (child == null) return;
      document.insertBefore.call(parent, typeof child == 'string' ? new Text(child) : child, cursor!);
      index++;
    }
  }
}

/** What `setChild` remembers of an object, which may have changed inside and so equals no later value. */
export const NODES = {};

let arrange: Arrange = (parent, value, first, end) => replaceRange(parent, flatten(value), first, end);

/** Lets keyed lists bring their own algorithm, which other apps then do not carry. */
export function setArrange(next: Arrange): void {
  arrange = next;
}

function writeChild(parent: Node, value: unknown, last: unknown, start: Edge, end: Edge): unknown {
  const first = start ? start.nextSibling : parent.firstChild;
  const isText = typeof value == 'string' || typeof value == 'number';
  if (isText && !first && !start) {
    parent.textContent = value as string;
  } else if (isText && last !== NODES && first instanceof Text && first != end && first.nextSibling == end) {
    // An editable element may hold the text already, and writing it again would move the caret.
    if (first.data != '' + value) first.data = value as string;
  } else {
    arrange(parent, value, first, end);
  }
  return isObject(value) ? NODES : value;
}

/**
 * Shows `value` between the children `start` and `end` of `parent`.
 * Like every `set…` helper it takes what it returned last time, and writes only what differs.
 */
export function setChild(parent: Node, value: unknown, last?: unknown, start?: Edge, end?: Edge): unknown {
  return value === last ? last : writeChild(parent, value, last, start, end);
}
