// Reads what the server has left in its HTML.
import { hostOf } from '../component/host.js';
import { nextOrder } from '../signals/scheduler.js';
import { run } from '../signals/watcher.js';
import { entry, isObject } from '../values.js';
import { MAKERS, MOVED, ROOT, type State, STATE_ATTRIBUTE } from './protocol.js';

/** The nodes that the server has made from one template, in that order. */
export interface Claims extends Array<Node | undefined> {
  _taken?: number;
}

export interface ElementRecord extends State {
  /** By template. Undefined once the component has been taken over. */
  _claims?: Map<string, Claims>;
  /** The children that its parent's render gives it. */
  _given?: Node[];
  _isReleased?: boolean;
  /** The elements with records that its render has claimed. */
  _inner: Element[];
}

export const records = /*#__PURE__*/ new WeakMap<Node, ElementRecord>();

/** The nodes that are no part of their parent's template. */
export const placed = /*#__PURE__*/ new WeakSet<Node>();

/** The roots that wait for the first navigation, and the views of the server's route that the router has not asked for yet. */
export const waiting = /*#__PURE__*/ new Set<Element>();

function decode(value: unknown): unknown {
  if (isObject(value)) for (const key in value) value[key] = decode(value[key]);
  return Array.isArray(value) ? MAKERS[value.shift()](value as never) : value;
}

export function recordOf(element: Element): ElementRecord | undefined {
  const text = element.getAttribute(STATE_ATTRIBUTE);
  if (text && !records.has(element)) {
    records.set(element, { ...(decode(JSON.parse(text)) as State), _claims: new Map(), _inner: [] });
  }
  return records.get(element);
}

/** Hands each marked node in `tree` to the component that will claim it, and takes the marks away. */
export function scan(top: Element, tree: Element | ShadowRoot): void {
  const claims: Record<string, ElementRecord['_claims']> = {};
  for (const element of [top, ...tree.querySelectorAll(`[${STATE_ATTRIBUTE}]`)]) {
    const record = recordOf(element)!;
    claims[record.id] = record._claims;
    if (record.role! > ROOT) waiting.add(element);
  }
  const SHOW_COMMENT = 128;
  // Unlike a TreeWalker, it goes on from a node that has been removed.
  const comments = document.createNodeIterator(tree, SHOW_COMMENT);
  for (let comment; (comment = comments.nextNode() as Comment | null); ) {
    const { data, nextSibling: node } = comment;
    if (data[0] != '$') continue;
    const [id, template, index] = data.slice(1).split(' ');
    if (node && id != '$') placed.add(node);
    if (node && claims[id]) entry(claims[id], template, () => [])[+index] = node;
    comment.remove();
  }
}

/** Lets a component render, now or when it is defined. */
export function release(element: Element): void {
  const host = hostOf(element);
  records.get(element)!._isReleased = true;
  element.removeAttribute(STATE_ATTRIBUTE);
  if (host?._order) {
    // After its parent, whichever was defined first.
    host._order = nextOrder();
    run(host);
  }
}

/** Keeps the children of a light DOM component for its first render, and tells whether it has: its slots show them already. */
export function giveEarly(element: Element, nodes: Node[]): boolean {
  const record = records.get(element);
  const isEarly = record?.children == MOVED && !hostOf(element)?._renders;
  if (isEarly) record._given = nodes;
  return isEarly;
}
