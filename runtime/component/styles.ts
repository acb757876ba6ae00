// `@Styles` and `@StyleUrl`. The compiler has tied each selector to an attribute, the scope, that marks own content.
// Whoever makes elements in another way than from a template imports its own marking, and calls it if `scoping` is set.
import { installScoping } from '../dom/scoping.js';
import { DEV } from '../env.js';
import { active, observe, setActive } from '../signals/watcher.js';
import { type Host, hostOf } from './host.js';
import type { ComponentClass } from './statics.js';

/** The attribute that marks a class's content, and its CSS. The element itself is marked with `SCOPE-host`. */
export type ScopedCss = [scope: string, css: string];

export interface ScopedClass extends ComponentClass {
  /** The styles of the class, after those that it inherits. */
  $css?: ScopedCss[];
}

/** A node keeps what belongs to a scope under the name of that scope, which is the name of no other property. */
export type ByScope<Owner, Value> = Owner & Record<string, Value | undefined>;

/** For hot updates. Only the development build fills it. */
export const declared: ScopedCss[] = [];

/** The styles of a component; none for a watcher of another kind. */
function stylesOf(host: Partial<Host> | undefined): ScopedCss[] {
  return (host?._element?.constructor as ScopedClass | undefined)?.$css ?? [];
}

/** Runs on connection. A sheet is parsed once for each document, because only the one that has made it can adopt it. */
function adoptSheets(host: Host): void {
  const sheets = (host._root.getRootNode() as ShadowRoot).adoptedStyleSheets;
  const page = host._root.ownerDocument as ByScope<Document, CSSStyleSheet>;
  for (const [scope, css] of stylesOf(host)) {
    host._element.setAttribute(scope + '-host', '');
    // Simulated DOMs have no adopted sheets, and a document without a window shows nothing.
    if (sheets && page.defaultView) {
      if (!page[scope]) (page[scope] = new page.defaultView.CSSStyleSheet()).replaceSync(css);
      if (!sheets.includes(page[scope])) sheets.push(page[scope]);
    }
  }
}

/** Clones a template for the component that is rendering. It is marked once for each scope, so rows are plain clones. */
function cloneMarked(template: Node): Node {
  const renderer = active;
  let original = template as ByScope<Element, Element>;
  for (const [scope] of stylesOf(renderer)) {
    if (!original[scope]) {
      original[scope] = original.cloneNode(true) as Element;
      for (const element of [original[scope], ...original[scope].querySelectorAll('*')]) element.setAttribute(scope, '');
    }
    original = original[scope] as typeof original;
  }
  // The constructors of child components run now, and the JSX in them is their own.
  setActive();
  const clone = document.importNode(original, true);
  setActive(renderer);
  return clone;
}

function mark(element: Element): Element {
  for (const [scope] of stylesOf(active)) element.setAttribute(scope, '');
  return element;
}

/** Makes the element of `<Child />`. The JSX in its constructor is its own. */
export function createMarked(type: ComponentClass): Element {
  return mark(observe(undefined, () => document.createElement(type.extends ?? type.$tag!, type.extends ? { is: type.$tag } : undefined)));
}

/** Marks what is inside `parent`, but not what the components in there have rendered by now. */
function markChildren(parent: Element): void {
  const host = hostOf(parent);
  for (const child of host?._renders && host._root == parent ? (host._given ?? []) : parent.children) {
    if (child instanceof Element) markChildren(mark(child));
  }
}

/** Writes the markup of `n-html`. The JSX in the constructors of its components is their own. */
export function insertMarked(element: Element, markup: string): void {
  observe(undefined, () => (element.innerHTML = markup));
  markChildren(element);
}

/** For elements that the runtime makes outside a render: they are content of whoever has written their parent. */
export function copyMarks(element: Element): void {
  for (const name of element.parentElement!.getAttributeNames()) if (/^s-\w+$/.test(name)) element.setAttribute(name, '');
  for (const child of element.children) copyMarks(child);
}

/** What the `@Styles` and `@StyleUrl` of a class compile to. */
export function styles(type: ScopedClass, ...own: ScopedCss): void {
  if (DEV) declared.push(own);
  type.$css = [...(type.$css ?? []), own];
  installScoping({ _adopt: adoptSheets, _clone: cloneMarked });
}
