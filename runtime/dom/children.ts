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
 * Makes what `value` shows the nodes from `cursor` up to `end`. The DOM is the only record of what was there, so a node
 * that has moved to another place, or that other code removed, needs no bookkeeping.
 */
export const replaceRange: Arrange = (parent, value, cursor, end) => {
  const children = flatten(value);
  const wanted = new Set(children);
  // Not from `parent`: on a form, every property read searches the controls, and one of them may have that name.
  const { insertBefore, removeChild } = document;
  const removeUpTo = (child?: Child): true | void => {
    for (let node; (node = cursor) && node != end; removeChild.call(parent, node)) {
      const found = wanted.has(node) ? node === child : node.nodeValue === child;
      if (!found && wanted.has(node)) return;
      cursor = node.nextSibling;
      if (found) return true;
    }
  };
  for (const child of children) {
    if (!removeUpTo(child)) insertBefore.call(parent, typeof child == 'string' ? new Text(child) : child, cursor!);
  }
  removeUpTo();
};

let arrange = replaceRange;

/** Lets keyed lists bring their own algorithm, which other apps then do not carry. */
export function setArrange(next: Arrange): void {
  arrange = next;
}

/**
 * Shows `value` between the children `start` and `end` of `parent`.
 * Like every `set…` helper it takes what it returned last time, and writes only what differs.
 */
export function setChild(parent: Node, value: unknown, last?: unknown, start?: Edge, end?: Edge): unknown {
  if (value !== last || isObject(value)) {
    const first = start ? start.nextSibling : parent.firstChild;
    const isText = typeof value == 'string' || typeof value == 'number';
    if (isText && !first && !start) {
      parent.textContent = value as string;
    } else if (isText && !isObject(last) && first instanceof Text && first != end && first.nextSibling == end) {
      // An editable element may hold the text already, and writing it again would move the caret.
      if (first.data != '' + value) first.data = value as string;
    } else {
      arrange(parent, value, first, end);
    }
  }
  return value;
}
