import { find, html } from 'property-information';
import { kebabCase } from '../../values.js';
import type { Cell } from './cell.js';
import { cellOf, ELEMENT_NODE, ENTER, type ServerNode } from './node.js';
import { isElement, matches, ServerParent, TAG_SELECTOR } from './parent.js';
import { classListOf, styleOf } from './style.js';

export const HTML = 'http://www.w3.org/1999/xhtml';

/** Names and values in turn. Clones share a list, so a change makes a new one. */
export type Attributes = readonly string[];

/** The elements whose children were given as markup. */
export const parsedInto = new WeakSet<ServerNode>();

/** What an element needs of the modules that in turn need its class. */
export const factory = {} as {
  _create(tag: string, namespace: string, attributes: Attributes, upgrades: boolean): ServerElement;
  _parse(markup: string, context: ServerElement): ServerNode;
  _markup(nodes: ServerNode[], parent?: ServerNode | null): string;
};

/** From each valid name that has been set to the same in lower case. A spread can bring any number of them. */
const validNames = new Map<string, string>();
const MAX_NAMES = 1000;

function keyOf({ _namespace: namespace }: Cell, name: string): string {
  return namespace == HTML ? (validNames.get(name) ?? name.toLowerCase()) : name;
}

/** Unlike a value, a name cannot be escaped. */
function checkName(name: string): void {
  if (validNames.has(name)) return;
  if (!/^[^\s\0/=>"'<]+$/.test(name)) throw new DOMException(`"${name}" is not a valid attribute name.`, 'InvalidCharacterError');
  if (validNames.size < MAX_NAMES) validNames.set(name, name.toLowerCase());
}

/** Where the name is in the list, or else the list's length. */
export function placeOfAttribute(attributes: Attributes, key: string): number {
  let place = 0;
  while (place < attributes.length && attributes[place] != key) place += 2;
  return place;
}

export class ServerElement extends ServerParent {
  declare [ENTER]?: (isConnected: boolean) => void;

  constructor(tag: string, namespace: string, attributes: Attributes) {
    super(ELEMENT_NODE, tag, namespace, attributes);
  }

  get localName(): string {
    return cellOf(this)._tag;
  }

  get namespaceURI(): string {
    return cellOf(this)._namespace;
  }

  get nodeName(): string {
    return this.namespaceURI == HTML ? this.localName.toUpperCase() : this.localName;
  }

  get tagName(): string {
    return this.nodeName;
  }

  protected copyNode({ _tag: tag, _namespace: namespace, _attributes: attributes, _hasComponent: hasComponent }: Cell, upgrades: boolean): ServerNode {
    const mayBeCustom = hasComponent || tag.includes('-') || attributes.includes('is');
    return mayBeCustom ? factory._create(tag, namespace, attributes, upgrades) : new (this.constructor as typeof ServerElement)(tag, namespace, attributes);
  }

  get attributes(): { name: string; value: string }[] {
    return this.getAttributeNames().map((name) => ({ name, value: this.getAttribute(name)! }));
  }

  getAttributeNames(): string[] {
    return cellOf(this)._attributes.filter((_, index) => index % 2 == 0);
  }

  getAttribute(name: string): string | null {
    const cell = cellOf(this);
    const place = placeOfAttribute(cell._attributes, keyOf(cell, name));
    return place < cell._attributes.length ? cell._attributes[place + 1] : null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) != null;
  }

  setAttribute(name: string, value: unknown): void {
    checkName(name);
    const cell = cellOf(this);
    const key = keyOf(cell, name);
    const text = String(value);
    const place = placeOfAttribute(cell._attributes, key);
    const last = cell._attributes[place + 1] ?? null;
    cell._attributes = cell._attributes.toSpliced(place, 2, key, text);
    if (cell._hasComponent) announceAttribute(this, key, last, text);
  }

  setAttributeNS(_namespace: string | null, name: string, value: unknown): void {
    this.setAttribute(name, value);
  }

  removeAttribute(name: string): void {
    const cell = cellOf(this);
    const place = placeOfAttribute(cell._attributes, keyOf(cell, name));
    if (place == cell._attributes.length) return;
    const [key, last] = cell._attributes.slice(place);
    cell._attributes = cell._attributes.toSpliced(place, 2);
    announceAttribute(this, key, last, null);
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): boolean {
    if (!isOn) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return isOn;
  }

  get style(): object {
    return styleOf(this);
  }

  get classList(): object {
    return classListOf(this);
  }

  get dataset(): object {
    const nameOf = (key: string | symbol): string => 'data-' + kebabCase(String(key));
    return new Proxy({}, { get: (_, key) => this.getAttribute(nameOf(key)) ?? undefined, set: (_, key, value) => (this.setAttribute(nameOf(key), value), true) });
  }

  get innerHTML(): string {
    return factory._markup(this.childNodes, this);
  }

  set innerHTML(markup: string) {
    parsedInto.add(this);
    this.replaceChildren(factory._parse(String(markup), this));
  }

  get outerHTML(): string {
    return factory._markup([this]);
  }

  get innerText(): string {
    return this.textContent;
  }

  set innerText(text: unknown) {
    const lines = String(text ?? '').split(/\r\n?|\n/);
    this.replaceChildren(...lines.flatMap((line, index) => [index ? factory._create('br', HTML, [], false) : '', line]).filter(Boolean));
  }

  get nextElementSibling(): ServerElement | null {
    let node = this.nextSibling;
    while (node && !isElement(node)) node = node.nextSibling;
    return node;
  }

  get previousElementSibling(): ServerElement | null {
    let node = this.previousSibling;
    while (node && !isElement(node)) node = node.previousSibling;
    return node;
  }

  matches(selector: string): boolean {
    return matches(this, selector);
  }

  closest(selector: string): ServerElement | null {
    const isTag = TAG_SELECTOR.test(selector);
    for (let cell: Cell | null = cellOf(this); cell?._type == ELEMENT_NODE; cell = cell._parent) {
      if (isTag ? cell._tag == selector : matches(cell._node as ServerElement, selector)) return cell._node as ServerElement;
    }
    return null;
  }

  focus(): void {
    (globalThis.document as { activeElement: unknown }).activeElement = this;
  }

  blur(): void {}
}

interface Observing {
  constructor: { observedAttributes?: string[] };
  attributeChangedCallback?(name: string, last: string | null, value: string | null): void;
}

export function announceAttribute(element: ServerElement, name: string, last: string | null, value: string | null): void {
  const observing = element as unknown as Observing;
  if (observing.attributeChangedCallback && observing.constructor.observedAttributes?.includes(name)) observing.attributeChangedCallback(name, last, value);
}

/** Gives a class properties that stand for attributes. */
export function reflect(type: { prototype: ServerElement }, properties: string): void {
  for (const property of properties.split(' ')) {
    const { attribute, boolean, overloadedBoolean } = find(html, property);
    const isFlag = boolean || overloadedBoolean;
    Object.defineProperty(type.prototype, property, {
      configurable: true,
      get(this: ServerElement) {
        const { _attributes: attributes } = cellOf(this);
        const place = placeOfAttribute(attributes, attribute);
        return isFlag ? place < attributes.length : place < attributes.length ? attributes[place + 1] : '';
      },
      set(this: ServerElement, value: unknown) {
        if (isFlag) this.toggleAttribute(attribute, !!value);
        else this.setAttribute(attribute, value);
      },
    });
  }
}

reflect(ServerElement, 'id className slot role title lang dir hidden inert tabIndex accessKey draggable translate contentEditable inputMode');
