// The nodes that a render works on in Node. A component's own properties become its `data`, so all state here is private.
import { awaitInCall } from '../call.js';
import { Cell, link, unlink } from './cell.js';
import type { Attributes, ServerElement } from './element.js';

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;

/** Tells a node that it has entered or left its document. */
export const ENTER = Symbol();

export let cellOf: <Owner extends ServerNode>(node: Owner) => Cell<Owner>;

/** Every element at or below `cell` that has something to do when it enters or leaves. */
function reactingIn(cell: Cell, found: ServerElement[]): ServerElement[] {
  if (ENTER in cell._node) found.push(cell._node as ServerElement);
  for (let child = cell._first; child; child = child._next) if (child._hasComponent) reactingIn(child, found);
  return found;
}

function insertAll(parent: ServerNode, children: unknown[], before: ServerNode | null): void {
  for (const child of children) parent.insertBefore(child instanceof ServerNode ? child : new ServerText(child), before);
}

export abstract class ServerNode {
  readonly #cell: Cell;

  static {
    cellOf = (node) => node.#cell as Cell<typeof node>;
  }

  constructor(type: number, tag?: string, namespace?: string, attributes?: Attributes, data?: string) {
    this.#cell = new Cell(this, type, tag, namespace, attributes, data);
  }

  abstract get nodeName(): string;

  /** A copy without children. With `upgrades`, a custom element gets its class. */
  protected abstract copyNode(cell: Cell, upgrades: boolean): ServerNode;

  /** So that a view model takes it for a value, as it does a browser's node. */
  get [Symbol.toStringTag](): string {
    return 'Node';
  }

  get nodeType(): number {
    return this.#cell._type;
  }

  get parentNode(): ServerNode | null {
    return this.#cell._parent?._node ?? null;
  }

  get parentElement(): ServerElement | null {
    const parent = this.#cell._parent;
    return parent?._type == ELEMENT_NODE ? (parent._node as ServerElement) : null;
  }

  get firstChild(): ServerNode | null {
    return this.#cell._first?._node ?? null;
  }

  get lastChild(): ServerNode | null {
    return this.#cell._last?._node ?? null;
  }

  get nextSibling(): ServerNode | null {
    return this.#cell._next?._node ?? null;
  }

  get previousSibling(): ServerNode | null {
    return this.#cell._previous?._node ?? null;
  }

  get childNodes(): ServerNode[] {
    const children = [];
    for (let child = this.#cell._first; child; child = child._next) children.push(child._node);
    return children;
  }

  get nodeValue(): string | null {
    return null;
  }

  get textContent(): string {
    return this.childNodes.map((child) => (child.nodeType == COMMENT_NODE ? '' : child.textContent)).join('');
  }

  set textContent(text: unknown) {
    this.replaceChildren(...(text == null || text === '' ? [] : [String(text)]));
  }

  get ownerDocument(): unknown {
    return globalThis.document;
  }

  get isConnected(): boolean {
    let root = this.#cell;
    while (root._parent) root = root._parent;
    return root._type == DOCUMENT_NODE || (root._type == FRAGMENT_NODE && !!(root._node as { host?: ServerNode }).host?.isConnected);
  }

  getRootNode(options?: GetRootNodeOptions): ServerNode {
    let root = this.#cell;
    while (root._parent) root = root._parent;
    const host = options?.composed && root._type == FRAGMENT_NODE && (root._node as { host?: ServerNode }).host;
    return host ? host.getRootNode(options) : root._node;
  }

  hasChildNodes(): boolean {
    return !!this.#cell._first;
  }

  contains(other: ServerNode | null | undefined): boolean {
    for (let cell = other && other.#cell; cell; cell = cell._parent) if (cell._node == this) return true;
    return false;
  }

  /** Tells the elements at or below `node`. They are listed first, because their callbacks change the tree. */
  static announce(node: ServerNode, isConnected: boolean): void {
    for (const element of reactingIn(node.#cell, [])) element[ENTER]!(isConnected && element.isConnected);
  }

  insertBefore<Child extends ServerNode>(child: Child, before: ServerNode | null = null): Child {
    const cell = child.#cell;
    const next = before && before.#cell;
    if (next && next._parent != this.#cell) throw new DOMException('The node to insert before is no child of this one.', 'NotFoundError');
    if (cell._first ? child.contains(this) : cell == this.#cell) throw new DOMException('A node cannot be put inside itself.', 'HierarchyRequestError');
    if (cell._type == FRAGMENT_NODE) {
      for (const each of child.childNodes) this.insertBefore(each, before);
      return child;
    }
    const place = next == cell ? cell._next : next;
    cell._parent?._node.removeChild(child);
    link(this.#cell, cell, place);
    if (cell._hasComponent && this.isConnected) ServerNode.announce(child, true);
    return child;
  }

  removeChild<Child extends ServerNode>(child: Child): Child {
    const cell = child.#cell;
    if (cell._parent != this.#cell) throw new DOMException('The node to remove is no child of this one.', 'NotFoundError');
    unlink(this.#cell, cell);
    if (cell._hasComponent && this.isConnected) ServerNode.announce(child, false);
    return child;
  }

  appendChild<Child extends ServerNode>(child: Child): Child {
    return this.insertBefore(child);
  }

  replaceChild(child: ServerNode, old: ServerNode): ServerNode {
    this.insertBefore(child, old);
    return this.removeChild(old);
  }

  append(...children: unknown[]): void {
    insertAll(this, children, null);
  }

  prepend(...children: unknown[]): void {
    insertAll(this, children, this.firstChild);
  }

  before(...siblings: unknown[]): void {
    if (this.parentNode) insertAll(this.parentNode, siblings, this);
  }

  after(...siblings: unknown[]): void {
    if (this.parentNode) insertAll(this.parentNode, siblings, this.nextSibling);
  }

  replaceWith(...siblings: unknown[]): void {
    this.before(...siblings);
    this.remove();
  }

  replaceChildren(...children: unknown[]): void {
    while (this.firstChild) this.removeChild(this.firstChild);
    insertAll(this, children, null);
  }

  remove(): void {
    this.parentNode?.removeChild(this);
  }

  cloneNode(isDeep?: boolean): ServerNode {
    return isDeep ? ServerNode.clone(this, false) : this.copyNode(this.#cell, false);
  }

  /** A deep copy. With `isInstance` it is one of a template: its custom elements have their classes, and each node knows its origin. */
  static clone(node: ServerNode, isInstance: boolean): ServerNode {
    return ServerNode.#copy(node.#cell, isInstance, undefined)._node;
  }

  static #copy(cell: Cell, isInstance: boolean, home: Cell | undefined): Cell {
    const copy = cell._node.copyNode(cell, isInstance).#cell;
    if (isInstance) {
      copy._template = cell;
      copy._home = home;
    }
    for (let child = cell._first; child; child = child._next) link(copy, ServerNode.#copy(child, isInstance, copy), null);
    copy._isAsCloned = isInstance;
    return copy;
  }

  /** No user acts on a server, so only the events that code dispatches arrive: at their target, and bubbling. */
  addEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    const listeners = (this.#cell._listeners ??= []);
    if (!listeners.some((each) => each[0] == type && each[1] == listener)) this.#cell._listeners = [...listeners, [type, listener]];
  }

  removeEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    this.#cell._listeners &&= this.#cell._listeners.filter((each) => each[0] != type || each[1] != listener);
  }

  dispatchEvent(event: Event): boolean {
    for (let node: ServerNode | null = this as ServerNode; node && !event.cancelBubble; node = event.bubbles ? node.parentNode : null) {
      for (const [type, listener] of node.#cell._listeners ?? []) {
        if (type != event.type) continue;
        Object.defineProperties(event, { target: { value: this, configurable: true }, currentTarget: { value: node, configurable: true } });
        awaitInCall(typeof listener == 'function' ? listener.call(node, event) : listener.handleEvent(event));
      }
    }
    return !event.defaultPrevented;
  }
}

abstract class CharacterData extends ServerNode {
  constructor(type: number, data: unknown = '') {
    super(type, undefined, undefined, undefined, String(data));
  }

  get data(): string {
    return cellOf(this)._data!;
  }

  set data(data: unknown) {
    const cell = cellOf(this);
    cell._data = String(data ?? '');
    if (cell._parent && (cell._template?._data != ' ' || cell._previous || cell._next)) cell._parent._isAsCloned = false;
  }

  override get nodeValue(): string {
    return this.data;
  }

  override set nodeValue(data: unknown) {
    this.data = data;
  }

  override get textContent(): string {
    return this.data;
  }

  override set textContent(data: unknown) {
    this.data = data;
  }
}

export class ServerText extends CharacterData {
  constructor(data?: unknown) {
    super(TEXT_NODE, data);
  }

  get nodeName(): string {
    return '#text';
  }

  protected copyNode(cell: Cell): ServerNode {
    return new ServerText(cell._data);
  }
}

export class ServerComment extends CharacterData {
  constructor(data?: unknown) {
    super(COMMENT_NODE, data);
  }

  get nodeName(): string {
    return '#comment';
  }

  protected copyNode(cell: Cell): ServerNode {
    return new ServerComment(cell._data);
  }
}
