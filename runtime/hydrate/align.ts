// Lays a template over the server's nodes, so that compiled code finds its way in them as it would in a clone.
import { scoping } from '../dom/scoping.js';
import { GIVEN, LOST, MOVED } from './protocol.js';
import { type ElementRecord, placed, records, styled } from './records.js';

/** Gives `node` a property that hides the DOM's own, until the returned function is called. */
export function cover(node: Node, key: string, value: unknown): () => void {
  Object.defineProperty(node, key, { value, writable: true, configurable: true });
  return () => delete (node as never)[key];
}

function copy({ _node: template }: Shape): Node {
  return scoping && template instanceof Element ? scoping._clone(template) : document.importNode(template, true);
}

/** A node of a template, as plain data: each read of the DOM is slow, and every row of a list would repeat it. */
export interface Shape {
  _node: Node;
  _name: string;
  _text: string | null;
  _children: Shape[];
}

export function shapeOf(node: Node): Shape {
  return { _node: node, _name: node.nodeName, _text: node.nodeValue, _children: [...node.childNodes].map(shapeOf) };
}

/** Whether `node` is what `shape` makes. `uncovers` gets what undoes the covers that hide dynamic children from a walk. */
export function align(node: Node | null | undefined, shape: Shape, owner: ElementRecord, uncovers: (() => void)[]): boolean {
  if (node?.nodeName != shape._name) return false;
  if (shape._text != null) return node.nodeValue == shape._text;
  const element = node as HTMLElement;
  const template = shape._node as HTMLElement;
  const { _children: expected } = shape;
  const record = records.get(node);
  if (record) owner._inner.push(element);
  // `n-show` has to find the element's own display.
  if (styled.has(node) && element.getAttribute('style') != template.getAttribute('style')) element.style.cssText = template.style.cssText;

  let children: Node[] | undefined;
  if (record?.children == MOVED) {
    const given = record._claims?.get(GIVEN)?.splice(0);
    record._given = children = expected.map((each, index) => (align(given?.[index], each, owner, uncovers) ? given![index]! : copy(each)));
  } else if (record?.children == LOST) {
    element.replaceChildren(...expected.map(copy));
  } else if (expected.length == 1 && expected[0]._text == ' ') {
    // It stands for a text that a value will write.
    if (!(node.firstChild instanceof Text)) element.prepend([...node.childNodes].find((child) => child instanceof Text) ?? ' ');
  } else if (expected.length) {
    let found = 0;
    let isCovered: unknown;
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (placed.has(child)) isCovered ||= expected[found];
      else if (found == expected.length || !align(child, expected[found++], owner, uncovers)) return false;
    }
    if (found < expected.length) return false;
    if (isCovered) children = [...node.childNodes].filter((child) => !placed.has(child));
  }
  if (children) uncovers.push(cover(node, 'childNodes', children), ...children.map((child, index, all) => cover(all[index - 1] ?? node, index ? 'nextSibling' : 'firstChild', child)));
  return true;
}
