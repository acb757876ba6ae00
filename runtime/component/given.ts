import { read } from '../dom/native.js';
import { type Host, hostOf, renderingHost } from './host.js';
import { acceptChildren } from './slots.js';

/** The members through which a render reads the children that its element was given. */
type Given = Pick<HTMLElement, 'childNodes' | 'children' | 'childElementCount' | 'firstChild' | 'lastChild' | 'firstElementChild' | 'lastElementChild' | 'textContent' | 'innerText' | 'innerHTML'>;

/** The number of the last render for which a host's given children were put back. */
const restoredFor = /*#__PURE__*/ new WeakMap<Host, number>();

function listOf<Item>(items: Item[]): never {
  return Object.assign(items, { item: (index: number) => items[index] ?? null }) as never;
}

/** A node of another window is no instance of this window's classes. */
function isElement(node: Node): node is Element {
  return read(node, 'nodeType') == Node.ELEMENT_NODE;
}

function markupOf(node: Node): string {
  if (isElement(node)) return read(node, 'outerHTML');
  const holder = document.createElement('div');
  holder.append(node.cloneNode());
  return holder.innerHTML;
}

/**
 * `this` in `this.children` and the like. In light DOM the first render replaces the given children, and every later
 * one has to see them too, not its own output. Code that `takes` them away one by one gets them back in the element.
 */
export function given(element: HTMLElement, takes?: boolean): Given {
  const host = hostOf(element);
  acceptChildren();
  if (!host?._given || host != renderingHost() || host._root != element || host._renders == (restoredFor.get(host) ?? 1)) return element;
  if (takes) {
    restoredFor.set(host, host._renders);
    element.replaceChildren(...host._given);
    return element;
  }
  const nodes = [...host._given];
  const elements = nodes.filter(isElement);
  const text = nodes.map((node) => (node.nodeType == Node.COMMENT_NODE ? '' : read(node, 'textContent'))).join('');
  return {
    childNodes: listOf(nodes),
    children: listOf(elements),
    childElementCount: elements.length,
    firstChild: (nodes[0] ?? null) as ChildNode | null,
    lastChild: (nodes.at(-1) ?? null) as ChildNode | null,
    firstElementChild: elements[0] ?? null,
    lastElementChild: elements.at(-1) ?? null,
    textContent: text,
    innerText: text,
    get innerHTML() {
      return nodes.map(markupOf).join('');
    },
  };
}
