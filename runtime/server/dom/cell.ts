// The state of a node. Nodes have many classes, which makes each read of their fields slow, and all cells have one shape.
import type { Attributes, ServerElement } from './element.js';
import type { ServerNode } from './node.js';

export type Listener = [type: string, listener: EventListenerOrEventListenerObject];

/** What tells hydration how to find the root of a view again. */
export class Origin {
  constructor(
    /** The component whose render has made it, the hash of its template, and how many of those that had made before. */
    readonly _maker: ServerElement,
    readonly _hash: string,
    readonly _index: number,
    /** What writes its values. */
    readonly _update: unknown,
  ) {}
}

const NO_ATTRIBUTES: Attributes = [];

/** A class, because V8 learns from one large page to make a literal's objects in the old heap, which slows every later page. */
export class Cell<Owner extends ServerNode = ServerNode> {
  _parent: Cell | null = null;
  _first: Cell | null = null;
  _last: Cell | null = null;
  _next: Cell | null = null;
  _previous: Cell | null = null;
  /** Whether a component is, or once was, at or below it. */
  _hasComponent = false;
  _listeners: Listener[] | undefined = undefined;
  /** The node of a template that it is a clone of, and the clone of that node's parent. */
  _template: Cell | undefined = undefined;
  _home: Cell | undefined = undefined;
  _origin: Origin | undefined = undefined;
  /** Whether its children are still the clones of its template's, and none has changed but a blank that stands for a text. */
  _isAsCloned = false;

  constructor(
    readonly _node: Owner,
    readonly _type: number,
    /** Empty for all but an element. */
    readonly _tag = '',
    readonly _namespace = '',
    public _attributes = NO_ATTRIBUTES,
    /** Null for all but a text or a comment. */
    public _data: string | null = null,
  ) {}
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
