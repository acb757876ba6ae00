// Writes a rendered component as HTML, with the marks that hydration needs. hydrate/protocol.ts describes them.
import { type Host, hostOf } from '../component/host.js';
import type { ScopedClass } from '../component/styles.js';
import type { Scope } from '../dom/site.js';
import { DEV } from '../env.js';
import { GIVEN, LOST, MOVED, type State, STATE_ATTRIBUTE, STRAY } from '../hydrate/protocol.js';
import { entry } from '../values.js';
import { type Cell, indexOf } from './dom/cell.js';
import { SHADOW, type ServerCustomElement } from './dom/custom-element.js';
import { type Attributes, HTML, parsedInto, type ServerElement } from './dom/element.js';
import { ServerSelect, ServerTemplate, ServerTextArea, WRITTEN } from './dom/html-elements.js';
import { cellOf, COMMENT_NODE, ELEMENT_NODE, type ServerNode, TEXT_NODE } from './dom/node.js';
import { commentMarkup, escapeAttribute, escapeText, jsonAttribute, markupOf, rawText, startMarkup } from './html.js';
import { type Outline, outlineOf, type Span } from './outline.js';
import { type Place, placeInside, placeOf, takesText, topPlace } from './places.js';
import { servedCss } from './styles.js';

/** What the state of an element has besides its id and its children. */
export type Extras = Map<unknown, Partial<State>>;

/** The document, or one shadow root. */
interface Tree {
  /** The components in it that hydration will take over. */
  _ids: Map<ServerNode, number>;
  /** The scopes whose CSS it has. */
  _scopes: Set<string>;
}

/** The parser supplies these where they are missing. Written out, they keep the marks beside their nodes. */
const IMPLIED: Record<string, string | undefined> = { 'table tr': 'tbody', 'table col': 'colgroup' };

type ElementCell = Cell<ServerElement>;

/** The id of the component whose render will ask for a node, and what it will ask for. */
interface Claim {
  _owner: number;
  _hash: string;
  _index: number;
}

function markOf(claim: Claim | undefined): string | undefined {
  return claim && `<!--$${claim._owner} ${claim._hash} ${claim._index}-->`;
}

/** Whether the template's only child is the blank that stands for a dynamic text. */
function hasOnlyBlank(template: Cell): boolean {
  return template._first == template._last && template._first!._data == ' ';
}

/** Whether `element` has all the children that its template gives it, as they are there. */
function isIntact(element: Cell, template: Cell): boolean {
  let expected = template._first;
  for (let child = element._first; child && expected; child = child._next) {
    if (child._template == expected && child._data == expected._data && child._home == element) expected = expected._next;
  }
  return !expected;
}

function templateStart({ _tag: tag, _attributes: attributes }: Cell): string {
  return startMarkup(tag, attributes);
}

function hostIn(cell: Cell): Host | undefined {
  return cell._hasComponent ? hostOf(cell._node) : undefined;
}

class PageWriter {
  private lastId = 0;
  private strays = 0;
  /** The views that the next render would use again. Other code may have changed any other, and will do so again. */
  private readonly shared = new Set<unknown>();
  /** By the element of a template: the start tag of the clones that have its attributes. */
  private readonly startTags = new Map<Cell, string>();

  constructor(
    private readonly extras: Extras,
    private readonly nonce?: string,
  ) {
    // An outline has no room for them.
    for (const element of extras.keys()) if (element) cellOf(element as ServerNode)._isAsCloned = false;
  }

  /** `owner` is the id of the component that will claim the element, or undefined where none will. */
  element(cell: ElementCell, place: Place, tree: Tree, owner: number | undefined): string {
    const { _node: element, _tag: tag, _template: template } = cell;
    const outline = cell._isAsCloned && !place._isTextOnly && !hostIn(cell) && outlineOf(template!, place);
    if (outline) return this.startTag(cell, '') + this.outlined(cell, outline, tree, owner) + place._endTag;
    const host = hostIn(cell);
    const extra = this.extras.size ? this.extras.get(element) : undefined;
    const isClaimed = owner != null || !!extra?.role;
    let state: Partial<State> | undefined = extra;
    let content: string;

    if (host) {
      const id = ++this.lastId;
      if (isClaimed) tree._ids.set(element, id);
      this.noteViews(host._shown);
      state = { id, ...extra, children: host._root == host._element ? MOVED : undefined };
      content = this.component(host, place, tree, isClaimed ? id : undefined, owner);
    } else {
      const text = place._isTextOnly ? this.textOnly(element) : undefined;
      const hasOwn = !!template?._first && !hasOnlyBlank(template);
      const isLost = hasOwn && (text == null ? !isIntact(cell, template) : tag == 'noscript' || text != markupOf(template._node.childNodes, template._node));
      if (isLost && !state?.children) state = { ...state, children: LOST };
      content = text ?? this.children(cell, place, tree, isLost && state!.children == LOST ? undefined : owner, hasOwn && !isLost);
      // The parser drops one line feed at the start of these.
      if ((tag == 'pre' || tag == 'textarea' || tag == 'listing') && content[0] == '\n') content = '\n' + content;
    }
    const start = this.startTag(cell, state && isClaimed ? jsonAttribute(STATE_ATTRIBUTE, { id: 0, ...state }) : '');
    return place._endTag ? start + content + place._endTag : start;
  }

  /** The content of a clone: that of its template, but for the nodes that differ. */
  private outlined(root: Cell, { _markup: source, _children: spans }: Outline, tree: Tree, owner: number | undefined): string {
    let markup = '';
    let done = 0;
    const replace = (from: number, to: number, text: string): void => {
      markup += source.slice(done, from) + text;
      done = to;
    };
    const visit = (parent: Cell, inner: Span[]): void => {
      let index = 0;
      for (let cell = parent._first; cell; cell = cell._next) {
        const span = inner[index++];
        if (!span._place) {
          if (cell._data != cell._template!._data) replace(span._start, span._end, escapeText(cell._data!));
        } else if (!span._children || !cell._isAsCloned || cell._hasComponent) {
          replace(span._start, span._end, this.element(cell as ElementCell, span._place, tree, owner));
        } else {
          if (cell._attributes != cell._template!._attributes || cell._tag == 'input') replace(span._start, span._content, this.startTag(cell as ElementCell, ''));
          visit(cell, span._children);
        }
      }
    };
    visit(root, spans);
    return markup + source.slice(done);
  }

  private startTag({ _node: element, _tag: tag, _attributes: own, _template: template }: ElementCell, state: string): string {
    const attributes = ((tag == 'input' || tag == 'option') && (element as { [WRITTEN]?: Attributes })[WRITTEN]) || own;
    if (state || attributes != template?._attributes) return startMarkup(tag, attributes, state);
    return entry(this.startTags, template, templateStart);
  }

  private noteViews(blocks: Scope['_current']): void {
    for (const run of blocks?.values() ?? []) {
      for (const block of run) {
        this.shared.add(block._update);
        this.noteViews(block._previous);
      }
    }
  }

  /** The content of an element in which no comment can stand. */
  private textOnly(element: ServerElement): string {
    if (element instanceof ServerTextArea) return escapeText(element.value);
    if (element instanceof ServerTemplate) return this.templateContent(element);
    return element.localName == 'title' ? escapeText(element.textContent) : markupOf(element.childNodes, element);
  }

  /** It shows nothing, so it is written as compiled, and the first render in the browser fills it in. */
  private templateContent(element: ServerTemplate): string {
    return markupOf(((cellOf(element)._template?._node ?? element) as ServerTemplate).content.childNodes);
  }

  private component(host: Host, place: Place, tree: Tree, id: number | undefined, owner: number | undefined): string {
    const element = host._element as unknown as ServerCustomElement;
    const shadow = element[SHADOW];
    // A parser that drops the tags in a select would show the CSS as an option's text.
    if (!shadow) return (place._isInSelect ? '' : this.styles(host, tree)) + this.children(cellOf(element), place, tree, id, false);
    const inner: Tree = { _ids: new Map(id == null ? [] : [[element, id]]), _scopes: new Set() };
    const content = this.styles(host, inner) + this.children(cellOf(shadow), topPlace(), inner, id, false);
    const isMixed = !!cellOf(element)._template?._first;
    return `<template shadowrootmode="${shadow.mode}"${shadow.delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>${content}</template>${this.children(cellOf(element), place, tree, owner, isMixed)}`;
  }

  /** Once for each tree. The component adopts its sheets when it connects, and its first render removes the element. */
  private styles({ _element: element }: Host, { _scopes: scopes }: Tree): string {
    const css = ((element.constructor as ScopedClass).$css ?? []).filter(([scope]) => !scopes.has(scope) && scopes.add(scope)).map(servedCss).join('');
    return css && `<style${this.nonce ? ` nonce="${escapeAttribute(this.nonce)}"` : ''}>${rawText(document.createElement('style') as never, css)}</style>`;
  }

  /** How a render will claim a node. */
  private claimOf({ _origin: origin, _home: home, _template: template }: Cell, tree: Tree): Claim | undefined {
    const maker = origin && (!origin._update || this.shared.has(origin._update)) && tree._ids.get(origin._maker);
    if (maker) return { _owner: maker, _hash: origin._hash, _index: origin._index };
    const holder = home && hostIn(home) && tree._ids.get(home._node);
    return holder ? { _owner: holder, _hash: GIVEN, _index: indexOf(template!) } : undefined;
  }

  private hasRole(cell: Cell): boolean {
    return cell._hasComponent && !!this.extras.get(cell._node)?.role;
  }

  /** With `isMixed`, the parent has children from its template, from which the others have to be told. */
  private children(cell: Cell, place: Place, tree: Tree, owner: number | undefined, isMixed: boolean): string {
    const { _node: parent } = cell;
    const isLightHost = hostIn(cell)?._root == (parent as unknown);
    // What `n-html` has made is compared as a whole.
    const isOpaque = parsedInto.has(parent);
    let markup = cell._tag == 'select' && parent instanceof ServerSelect && parent.needsBlank ? `${this.stray(owner)}<option value="" hidden selected></option>` : '';
    let isAfterText = false;
    let implied: string | undefined;
    for (let child: Cell | null = cell._first; child; child = child._next) {
      const isStatic = !isLightHost && child._home == cell;
      const type = child._type;
      if (type == TEXT_NODE) {
        const text = child._data!;
        if (!text || !(takesText(place, text) || this.leaveOut(child._node, parent))) continue;
        const mark = isOpaque || owner == null ? '' : isStatic ? (isAfterText ? '<!--$$-->' : '') : (markOf(this.claimOf(child, tree)) ?? (isMixed || isAfterText ? '<!--$-->' : ''));
        markup += mark + escapeText(text);
      } else if (type == COMMENT_NODE) {
        if (!isStatic && !isOpaque) continue;
        markup += commentMarkup(child._data!);
      } else if (type == ELEMENT_NODE) {
        const element = child as ElementCell;
        let inside = placeOf(element, place);
        const wrapper = inside ? undefined : IMPLIED[`${cell._tag} ${element._tag}`];
        if (wrapper) inside = placeOf(element, placeInside(place, wrapper, HTML)!);
        if (!(inside || this.leaveOut(child._node, parent))) continue;
        if (wrapper != implied) markup += (implied ? `</${implied}>` : '') + (wrapper ? `${isMixed ? '<!--$-->' : ''}<${wrapper}>` : '');
        implied = wrapper;
        const claim = isStatic ? undefined : this.claimOf(child, tree);
        const isMarked = !isStatic && !isOpaque && !this.hasRole(child);
        if (isMarked) markup += markOf(claim) ?? this.stray(owner);
        markup += this.element(element, inside!, tree, isStatic ? owner : claim?._owner);
      }
      isAfterText = type == TEXT_NODE;
    }
    return implied ? `${markup}</${implied}>` : markup;
  }

  /** The mark of an element that hydration has to remove, because other code than a template has made it and will do so again. */
  private stray(owner: number | undefined): string {
    return owner == null ? '' : `<!--$${owner} ${STRAY} ${this.strays++}-->`;
  }

  private leaveOut(child: ServerNode, parent: ServerNode): false {
    if (DEV) console.warn(`enbind: the HTML parser would move ${child.nodeType == TEXT_NODE ? 'text' : `<${(child as ServerElement).localName}>`} out of its place in <${(parent as ServerElement).localName}>, so it is left for the browser to render.`);
    return false;
  }
}

export function pageMarkup(root: ServerElement, extras: Extras, nonce?: string): string {
  return new PageWriter(extras, nonce).element(cellOf(root), placeOf(cellOf(root), topPlace())!, { _ids: new Map(), _scopes: new Set() }, undefined);
}
