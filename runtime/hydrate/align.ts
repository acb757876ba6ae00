// Lays a template over the server's nodes, so that compiled code finds its way in them as it would in a clone.
import { scoping } from '../dom/scoping.js';
import { GIVEN, LOST, MOVED } from './protocol.js';
import { type ElementRecord, placed, records } from './records.js';

/** Gives `node` a property that hides the DOM's own, until the returned function is called. */
export function cover(node: Node, key: string, value: unknown): () => void {
  Object.defineProperty(node, key, { value, writable: true, configurable: true });
  return () => delete (node as never)[key];
}

function copy(template: Node): Node {
  return scoping && template instanceof Element ? scoping._clone(template) : document.importNode(template, true);
}

/** Whether `node` is what `template` makes. `uncovers` gets what undoes the covers that hide dynamic children from a walk. */
export function align(node: Node | null | undefined, template: Node, owner: ElementRecord, uncovers: (() => void)[]): boolean {
  if (node?.nodeName != template.nodeName) return false;
  if (template.nodeValue != null) return node.nodeValue == template.nodeValue;
  const element = node as HTMLElement;
  const record = records.get(node);
  let expected: Node | null = template.firstChild;
  if (record) owner._inner.push(element);
  // `n-show` has to find the element's own display.
  if (element.hasAttribute('style') && element.getAttribute('style') != (template as Element).getAttribute('style')) element.style.cssText = (template as HTMLElement).style.cssText;

  let children: Node[] = [];
  let isCovered = record?.children == MOVED;
  if (isCovered) {
    const given = record!._claims?.get(GIVEN)?.splice(0);
    record!._given = children = [...template.childNodes].map((each, index) => (align(given?.[index], each, owner, uncovers) ? given![index]! : copy(each)));
  } else if (record?.children == LOST) {
    element.replaceChildren(...[...template.childNodes].map(copy));
  } else if (expected?.nodeValue == ' ' && !expected.nextSibling) {
    // It stands for a text that a value will write.
    if (!(node.firstChild instanceof Text)) element.prepend([...node.childNodes].find((child) => child instanceof Text) ?? ' ');
  } else if (expected) {
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (placed.has(child)) {
        isCovered ||= !!expected;
      } else {
        if (!expected || !align(child, expected, owner, uncovers)) return false;
        children.push(child);
        expected = expected.nextSibling;
      }
    }
    if (expected) return false;
  }
  if (isCovered) uncovers.push(cover(node, 'childNodes', children), ...children.map((child, index) => cover(children[index - 1] ?? node, index ? 'nextSibling' : 'firstChild', child)));
  return true;
}
