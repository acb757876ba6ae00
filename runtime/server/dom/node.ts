// The nodes that a render works on in Node. A component's own properties become its `data`, so all state here is private.
import type { ServerElement } from './element.js';

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;

/** Where a node has come from, which tells hydration how to find it again. */
export interface Origin {
  /** The node of a template that it is a clone of. */
  _template?: ServerNode;
  /** The clone of that node's parent, and its place there. */
  _home?: ServerNode;
  _index?: number;
  /** For the root of a view: the component whose render has made it, and its name there. */
  _maker?: ServerElement;
  _name?: string;
  /** What writes its values. */
  _update?: unknown;
}

export const ORIGIN = Symbol();

/** Tells a node that it has entered or left its document. */
export const ENTER = Symbol();

type Listener = [type: string, listener: EventListenerOrEventListenerObject];

export abstract class ServerNode {
  #parent: ServerNode | null = null;
  #first: ServerNode | null = null;
  #last: ServerNode | null = null;
  #next: ServerNode | null = null;
  #previous: ServerNode | null = null;
  #origin: Origin | undefined;
  #listeners: Listener[] | undefined;
  /** Whether an element with `ENTER` is, or once was, at or below this node. */
  #mayReact: boolean;

  constructor(reacts = false) {
    this.#mayReact = reacts;
  }

  abstract get nodeType(): number;
  abstract get nodeName(): string;

  /** A copy without children. With `upgrades`, a custom element gets its class. */
  protected abstract copyNode(upgrades: boolean): ServerNode;

  /** So that a view model takes it for a value, as it does a browser's node. */
  get [Symbol.toStringTag](): string {
    return 'Node';
  }

  get [ORIGIN](): Origin | undefined {
    return this.#origin;
  }

  set [ORIGIN](origin: Origin | undefined) {
    this.#origin = origin;
  }

  get parentNode(): ServerNode | null {
    return this.#parent;
  }

  get parentElement(): ServerElement | null {
    return this.#parent?.nodeType == ELEMENT_NODE ? (this.#parent as ServerElement) : null;
  }

  get firstChild(): ServerNode | null {
    return this.#first;
  }

  get lastChild(): ServerNode | null {
    return this.#last;
  }

  get nextSibling(): ServerNode | null {
    return this.#next;
  }

  get previousSibling(): ServerNode | null {
    return this.#previous;
  }

  get childNodes(): ServerNode[] {
    const children = [];
    for (let child = this.#first; child; child = child.#next) children.push(child);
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
    return this.getRootNode({ composed: true }).nodeType == DOCUMENT_NODE;
  }

  getRootNode(options?: GetRootNodeOptions): ServerNode {
    let root = this as ServerNode;
    while (root.#parent) root = root.#parent;
    const host = options?.composed && root.nodeType == FRAGMENT_NODE && (root as { host?: ServerNode }).host;
    return host ? host.getRootNode(options) : root;
  }

  hasChildNodes(): boolean {
    return !!this.#first;
  }

  contains(other: ServerNode | null | undefined): boolean {
    for (let node = other; node; node = node.#parent) if (node == this) return true;
    return false;
  }

  #link(child: ServerNode, before: ServerNode | null): void {
    const previous = before ? before.#previous : this.#last;
    child.#parent = this;
    child.#previous = previous;
    child.#next = before;
    if (previous) previous.#next = child;
    else this.#first = child;
    if (before) before.#previous = child;
    else this.#last = child;
    if (child.#mayReact) for (let node = child.#parent as ServerNode | null; node && !node.#mayReact; node = node.#parent) node.#mayReact = true;
  }

  /** Every element at or below `node` that has something to do when it enters or leaves. */
  static #reacting(node: ServerNode, found: ServerElement[]): ServerElement[] {
    if (ENTER in node) found.push(node as ServerElement);
    for (let child = node.#first; child; child = child.#next) if (child.#mayReact) ServerNode.#reacting(child, found);
    return found;
  }

  /** Tells the elements at or below `node`. They are listed first, because their callbacks change the tree. */
  static announce(node: ServerNode, isConnected: boolean): void {
    for (const element of ServerNode.#reacting(node, [])) element[ENTER]!(isConnected && element.isConnected);
  }

  insertBefore<Child extends ServerNode>(child: Child, before: ServerNode | null = null): Child {
    if (before && before.#parent != this) throw new DOMException('The node to insert before is no child of this one.', 'NotFoundError');
    if (child.#first ? child.contains(this) : (child as ServerNode) == this) throw new DOMException('A node cannot be put inside itself.', 'HierarchyRequestError');
    if (child.nodeType == FRAGMENT_NODE) {
      for (const each of child.childNodes) this.insertBefore(each, before);
      return child;
    }
    if (before == child) before = child.#next;
    child.#parent?.removeChild(child);
    this.#link(child, before);
    if (child.#mayReact && this.isConnected) ServerNode.announce(child, true);
    return child;
  }

  removeChild<Child extends ServerNode>(child: Child): Child {
    if (child.#parent != this) throw new DOMException('The node to remove is no child of this one.', 'NotFoundError');
    if (child.#previous) child.#previous.#next = child.#next;
    else this.#first = child.#next;
    if (child.#next) child.#next.#previous = child.#previous;
    else this.#last = child.#previous;
    child.#parent = child.#next = child.#previous = null;
    if (child.#mayReact && this.isConnected) ServerNode.announce(child, false);
    return child;
  }

  appendChild<Child extends ServerNode>(child: Child): Child {
    return this.insertBefore(child);
  }

  replaceChild(child: ServerNode, old: ServerNode): ServerNode {
    this.insertBefore(child, old);
    return this.removeChild(old);
  }

  #insertAll(children: unknown[], before: ServerNode | null): void {
    for (const child of children) this.insertBefore(child instanceof ServerNode ? child : new ServerText(child), before);
  }

  append(...children: unknown[]): void {
    this.#insertAll(children, null);
  }

  prepend(...children: unknown[]): void {
    this.#insertAll(children, this.#first);
  }

  before(...siblings: unknown[]): void {
    if (this.#parent) this.#parent.#insertAll(siblings, this);
  }

  after(...siblings: unknown[]): void {
    if (this.#parent) this.#parent.#insertAll(siblings, this.#next);
  }

  replaceWith(...siblings: unknown[]): void {
    this.before(...siblings);
    this.remove();
  }

  replaceChildren(...children: unknown[]): void {
    while (this.#first) this.removeChild(this.#first);
    this.#insertAll(children, null);
  }

  remove(): void {
    this.#parent?.removeChild(this);
  }

  cloneNode(isDeep?: boolean): ServerNode {
    return isDeep ? ServerNode.clone(this, false) : this.copyNode(false);
  }

  /** A deep copy. With `isInstance` it is one of a template: its custom elements have their classes, and each node knows its origin. */
  static clone(node: ServerNode, isInstance: boolean, home?: ServerNode, index?: number): ServerNode {
    const copy = node.copyNode(isInstance);
    if (isInstance) copy.#origin = { _template: node, _home: home, _index: index, _maker: undefined, _name: undefined, _update: undefined };
    for (let child = node.#first, count = 0; child; child = child.#next) copy.#link(ServerNode.clone(child, isInstance, copy, count++), null);
    return copy;
  }

  /** No user acts on a server, so only the events that code dispatches arrive: at their target, and bubbling. */
  addEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    this.removeEventListener(type, listener);
    (this.#listeners ??= []).push([type, listener]);
  }

  removeEventListener(type: string, listener: EventListenerOrEventListenerObject): void {
    this.#listeners &&= this.#listeners.filter((each) => each[0] != type || each[1] != listener);
  }

  dispatchEvent(event: Event): boolean {
    for (let node: ServerNode | null = this as ServerNode; node && !event.cancelBubble; node = event.bubbles ? node.#parent : null) {
      for (const [type, listener] of node.#listeners ?? []) {
        if (type != event.type) continue;
        Object.defineProperties(event, { target: { value: this, configurable: true }, currentTarget: { value: node, configurable: true } });
        if (typeof listener == 'function') listener.call(node, event);
        else listener.handleEvent(event);
      }
    }
    return !event.defaultPrevented;
  }
}

abstract class CharacterData extends ServerNode {
  #data: string;

  constructor(data: unknown = '') {
    super();
    this.#data = String(data);
  }

  get data(): string {
    return this.#data;
  }

  set data(data: unknown) {
    this.#data = String(data ?? '');
  }

  override get nodeValue(): string {
    return this.#data;
  }

  override set nodeValue(data: unknown) {
    this.data = data;
  }

  override get textContent(): string {
    return this.#data;
  }

  override set textContent(data: unknown) {
    this.data = data;
  }
}

export class ServerText extends CharacterData {
  get nodeType(): number {
    return TEXT_NODE;
  }

  get nodeName(): string {
    return '#text';
  }

  protected copyNode(): ServerNode {
    return new ServerText(this.data);
  }
}

export class ServerComment extends CharacterData {
  get nodeType(): number {
    return COMMENT_NODE;
  }

  get nodeName(): string {
    return '#comment';
  }

  protected copyNode(): ServerNode {
    return new ServerComment(this.data);
  }
}
