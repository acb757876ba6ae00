import { replaceRange } from '../dom/children.js';
import { server } from '../platform.js';
import { entry, isObject } from '../values.js';
import type { Host } from './host.js';
import { CONNECT, DISCONNECT, onLifeCycle, RENDER } from './life-cycle.js';
import { type ComponentClass, onConstruct } from './statics.js';

/** CSS text or a style sheet, or an array or a module of those. `true` adds nothing. */
export type ExtraStyles = string | CSSStyleSheet | object | true;

type StyleElement = HTMLStyleElement | HTMLLinkElement;

interface StyledClass extends ComponentClass {
  $styles?: StyleElement[];
}

/** One copy of each sheet serves every shadow root of a document, and no other can adopt it. It is undefined for a sheet that cannot be copied. */
const copiesByPage = /*#__PURE__*/ new WeakMap<Document, WeakMap<object, CSSStyleSheet | undefined>>();

/** `@UseParentStyles`. */
export function useParentStyles(type: StyledClass, styles?: ExtraStyles): void {
  if (!type.$styles) onConstruct(type, followPage);
  type.$styles = [...(type.$styles ?? [])];
  const text = !server && globalThis.document && textOf(styles);
  if (text) type.$styles.push(Object.assign(document.createElement('style'), { textContent: text }));
}

/** That of another frame is no instance of this one's class. */
function isSheet(value: unknown): value is CSSStyleSheet {
  return isObject(value) && 'cssRules' in value;
}

function textOf(styles: unknown): string {
  if (isSheet(styles)) {
    // A copy resolves addresses against the page, and the original against its own.
    return [...styles.cssRules]
      .map((rule) => rule.cssText)
      .join('\n')
      .replace(/url\("(?!#|data:)(.+?)"\)/g, (all, url: string) => (styles.href ? `url("${new URL(url, styles.href)}")` : all));
  }
  return isObject(styles) ? Object.values(styles).map(textOf).join('\n') : typeof styles == 'string' ? styles : '';
}

function sharedCopy(style: StyleElement | CSSStyleSheet, page: Document): CSSStyleSheet | undefined {
  const copies = entry(copiesByPage, page, () => new WeakMap());
  const source = isSheet(style) ? style : (style.sheet ?? style);
  if (!copies.has(source)) {
    copies.set(source, undefined);
    try {
      const text = textOf(isSheet(source) ? source : source.textContent);
      if (document.adoptedStyleSheets && !text.includes('@import')) {
        const copy = new page.defaultView!.CSSStyleSheet({ media: `${style.media}` });
        copy.replaceSync(text);
        copies.set(source, copy);
      }
    } catch {
      // The rules of a sheet from another origin cannot be read.
    }
  }
  return copies.get(source);
}

/** Leaves out a link that is still loading: its `load` event brings it in. */
function stylesIn(root: ParentNode): StyleElement[] {
  const elements = [...root.querySelectorAll<StyleElement>('style,link[rel=stylesheet]')];
  return elements.filter((element) => element.sheet && !element.sheet.disabled);
}

function followPage(host: Host): void {
  const element = host._element;
  const clones = new WeakMap<object, Node>();
  let cloned: Node[] = [];
  let shared: CSSStyleSheet[] = [];
  let adopted: CSSStyleSheet[] = [];

  // Adopted sheets follow those in the tree. So that the component's own still come last, they are adopted too.
  const adopt = (): void => {
    const root = host._root as ShadowRoot;
    if (!root.adoptedStyleSheets) return;
    const own = stylesIn(root).flatMap((style) => (!cloned.includes(style) && sharedCopy(style, root.ownerDocument)) || []);
    const next = [...shared, ...own];
    if (next.length == adopted.length && next.every((sheet, index) => sheet == adopted[index] && root.adoptedStyleSheets.includes(sheet))) return;
    root.adoptedStyleSheets = [...next, ...root.adoptedStyleSheets.filter((sheet) => !adopted.includes(sheet))];
    adopted = next;
  };

  const readPage = (): void => {
    const root = host._root;
    const page = element.ownerDocument;
    const styles = [...stylesIn(document), ...(element.constructor as StyledClass).$styles!];
    // An element that cannot be copied is cloned, and so are those before it, which keeps the order of the cascade.
    const inTree = styles.splice(0, styles.map((style) => sharedCopy(style, page)).lastIndexOf(undefined) + 1);
    cloned = inTree.map((style) => entry(clones, style.sheet ?? style, () => style.cloneNode(true)));
    const constructed = (document.adoptedStyleSheets ?? []).flatMap((sheet) => (page == document ? sheet : (sharedCopy(sheet, page) ?? [])));
    shared = [...styles.map((style) => sharedCopy(style, page)!), ...constructed];
    replaceRange(root, cloned, null, host._start ? host._start.nextSibling : root.firstChild);
    host._start = cloned.at(-1);
    adopt();
  };

  const onLoad = (event: Event): void => {
    if ((event.target as StyleElement).sheet) readPage();
  };

  onLifeCycle(element, (step) => {
    // Without a shadow root the page's styles apply as they are.
    if (host._root == element || server) return;
    if (step == CONNECT) {
      readPage();
      for (const root of [document, host._root]) root.addEventListener('load', onLoad, true);
    }
    if (step == RENDER) adopt();
    if (step == DISCONNECT) document.removeEventListener('load', onLoad, true);
  });
}
