// The state of a node. Nodes have many classes, which makes each read of their fields slow, and all cells have one shape.
import type { Attributes, ServerElement } from './element.js';
import type { ServerNode } from './node.js';

export type Listener = [type: string, listener: EventListenerOrEventListenerObject];

/** What tells hydration how to find the root of a view again. */
export interface Origin {
  /** The component whose render has made it, the hash of its template, and how many of those that had made before. */
  _maker: ServerElement;
  _hash: string;
  _index: number;
  /** What writes its values. */
  _update: unknown;
}

export interface Cell<Owner extends ServerNode = ServerNode> {
  readonly _node: Owner;
  readonly _type: number;
  /** Empty for all but an element. */
  _tag: string;
  _namespace: string;
  _attributes: Attributes;
  /** Null for all but a text or a comment. */
  _data: string | null;
  _parent: Cell | null;
  _first: Cell | null;
  _last: Cell | null;
  _next: Cell | null;
  _previous: Cell | null;
  /** Whether a component is, or once was, at or below it. */
  _hasComponent: boolean;
  _listeners: Listener[] | undefined;
  /** The node of a template that it is a clone of, and the clone of that node's parent. */
  _template: Cell | undefined;
  _home: Cell | undefined;
  _origin: Origin | undefined;
  /** Whether its children are still the clones of its template's, and none has changed but a blank that stands for a text. */
  _isAsCloned: boolean;
}

const NO_ATTRIBUTES: Attributes = [];

export function createCell(node: ServerNode, type: number, tag = '', namespace = '', attributes = NO_ATTRIBUTES, data: string | null = null): Cell {
  return {
    _node: node,
    _type: type,
    _tag: tag,
    _namespace: namespace,
    _attributes: attributes,
    _data: data,
    _parent: null,
    _first: null,
    _last: null,
    _next: null,
    _previous: null,
    _hasComponent: false,
    _listeners: undefined,
    _template: undefined,
    _home: undefined,
    _origin: undefined,
    _isAsCloned: false,
  };
}

export function link(parent: Cell, child: Cell, before: Cell | null): void {
  const previous = before ? before._previous : parent._last;
  parent._isAsCloned = false;
  child._parent = parent;
  child._previous = previous;
  child._next = before;
  if (previous) previous._next = child;
  else parent._first = child;
  if (before) before._previous = child;
  else parent._last = child;
  if (child._hasComponent) for (let cell: Cell | null = parent; cell && !cell._hasComponent; cell = cell._parent) cell._hasComponent = true;
}

export function unlink(parent: Cell, child: Cell): void {
  parent._isAsCloned = false;
  if (child._previous) child._previous._next = child._next;
  else parent._first = child._next;
  if (child._next) child._next._previous = child._previous;
  else parent._last = child._previous;
  child._parent = child._next = child._previous = null;
}

export function indexOf(child: Cell): number {
  let index = 0;
  for (let cell = child._previous; cell; cell = cell._previous) index++;
  return index;
}
