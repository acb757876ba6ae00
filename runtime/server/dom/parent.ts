// The nodes that have elements as children.
import { is, type Options, selectAll, selectOne } from 'css-select';
import type { ServerElement } from './element.js';
import { ELEMENT_NODE, FRAGMENT_NODE, ServerNode } from './node.js';

export function isElement(node: ServerNode): node is ServerElement {
  return node.nodeType == ELEMENT_NODE;
}

const SELECTING: Options<ServerNode, ServerElement> = {
  // A selector sees the whole tree, as in a browser, and a result must not outlive a change.
  relativeSelector: false,
  cacheResults: false,
  pseudos: { defined: (element) => !element.localName.includes('-') || 'connectedCallback' in element, focus: () => false, 'focus-within': () => false },
  adapter: {
    isTag: isElement,
    getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
    hasAttrib: (element, name) => element.hasAttribute(name),
    getChildren: (node) => node.childNodes,
    getName: (element) => element.localName.toLowerCase(),
    getParent: (element) => element.parentNode,
    getSiblings: (node) => node.parentNode?.childNodes ?? [node],
    getText: (node) => node.textContent,
    removeSubsets: (nodes) => nodes,
  },
};

export const TAG_SELECTOR = /^[a-z]+$/;

export function matches(element: ServerElement, selector: string): boolean {
  return TAG_SELECTOR.test(selector) ? element.localName == selector : is(element, selector, SELECTING);
}

export function descendantsOf(parent: ServerNode, found: ServerElement[] = []): ServerElement[] {
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (!isElement(child)) continue;
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

export abstract class ServerParent extends ServerNode {
  get children(): ServerElement[] {
    return this.childNodes.filter(isElement);
  }

  get childElementCount(): number {
    return this.children.length;
  }

  get firstElementChild(): ServerElement | null {
    return this.children[0] ?? null;
  }

  get lastElementChild(): ServerElement | null {
    return this.children.at(-1) ?? null;
  }

  querySelectorAll(selector: string): ServerElement[] {
    return selector == '*' ? descendantsOf(this) : selectAll(selector, this.childNodes, { ...SELECTING, context: this });
  }

  querySelector(selector: string): ServerElement | null {
    return selectOne(selector, this.childNodes, { ...SELECTING, context: this });
  }
}

export class ServerFragment extends ServerParent {
  constructor(type = FRAGMENT_NODE) {
    super(type);
  }

  get nodeName(): string {
    return '#document-fragment';
  }

  protected copyNode(): ServerNode {
    return new ServerFragment();
  }

  getElementById(id: string): ServerElement | null {
    return descendantsOf(this).find((element) => element.getAttribute('id') == id) ?? null;
  }
}

export class ServerShadowRoot extends ServerFragment {
  constructor(
    readonly host: ServerElement,
    readonly mode: ShadowRootMode,
    readonly delegatesFocus: boolean,
  ) {
    super();
  }
}
