import { flatten, setChild } from '../dom/children.js';
import { giveEarly } from '../hydrate/records.js';
import { taking } from '../platform.js';
import { schedule } from '../signals/scheduler.js';
import type { Bag } from '../values.js';
import { BaseComponent } from './base-component.js';
import { type Host, HOST, type HostedElement, hostOf, renderingHost } from './host.js';
import { currentChildren, followChildren, isContent, slotOf } from './light-children.js';
import { type ComponentClass, onConstruct } from './statics.js';

/** The key of `give` on a component. It is all that one bundle of enbind knows of another's, so it must not change. */
const GIVE = /*#__PURE__*/ Symbol.for('enbind.give');

type Give = (nodes: Node[], previous: Node[]) => boolean;

/** Replaces `previous` among the children of a component, if it has taken them, and tells whether it has. */
function give(host: Host, nodes: Node[], previous: Node[]): boolean {
  if (!host._renders || host._root != host._element) return false;
  const stale = new Set(previous);
  host._given = [...new Set([...nodes, ...currentChildren(host).filter((node) => !stale.has(node))])];
  // Also where the nodes are the same, one of them may have another slot now.
  schedule(host);
  return true;
}

/** Lets another bundle of enbind give children to the components of this one. */
export function acceptChildren(): void {
  (BaseComponent.prototype as unknown as Bag)[GIVE] ??= function (this: HostedElement, nodes: Node[], previous: Node[]): boolean {
    return give(this[HOST], nodes, previous);
  };
}

/** For a class with a `<slot>` in its JSX: its children are followed even before a render shows the slot. */
export function hasSlot(type: ComponentClass): void {
  acceptChildren();
  onConstruct(type, (host) => {
    // By then, it is known whether there is a shadow root.
    host._element.addEventListener('lifecycle', function start({ target }) {
      if (target != host._element) return;
      target.removeEventListener('lifecycle', start);
      if (host._root == target) followChildren(host);
    });
  });
}

/**
 * `<slot>`. Under a shadow root it is the native element. In light DOM the children that it stands for take its
 * place: a real slot there could capture the children of a shadow host further up.
 */
export function slot(element: HTMLSlotElement, fallback?: DocumentFragment): unknown {
  const host = renderingHost();
  acceptChildren();
  if (!host || host._root != host._element) {
    setChild(element, fallback);
    return element;
  }
  const [start, end] = followChildren(host)._rangeOf(element.name);
  const assigned = host._given!.filter((node) => slotOf(node) == element.name);
  // Comments and empty texts stay in any case: they are the anchors of other libraries.
  return assigned.some(isContent) ? [start, assigned, end] : [start, assigned.filter((node) => !(node.nodeType == Node.TEXT_NODE && node.nodeValue)), end, fallback];
}

interface Content {
  _nodes: Node[];
  /** The edges of the nodes, in an element that is not known to be one of ours. */
  _edges?: [start: Comment, end: Comment];
}

/** The dynamic children of a custom element, which may have moved them, or may render others beside them. */
export function setContent(element: Element, content: DocumentFragment, last: Content = { _nodes: [] }): Content {
  const host = hostOf(element);
  const nodes = flatten(content) as Node[];
  const previous = last._nodes;
  last._nodes = nodes;
  if (taking && giveEarly(element, nodes)) return last;
  if (host ? give(host, nodes, previous) : (element as unknown as Record<symbol, Give | undefined>)[GIVE]?.(nodes, previous)) return last;
  if (host && !last._edges) {
    setChild(element, nodes);
    return last;
  }
  if (!last._edges) {
    element.append(...(last._edges = [new Comment(), new Comment()]));
    // The server has put the content there already.
    if (taking?.()) element.prepend(last._edges[0]);
  }
  const [start, end] = last._edges;
  if (start.parentNode && start.parentNode == end.parentNode) setChild(start.parentNode, nodes, nodes, start, end);
  return last;
}
