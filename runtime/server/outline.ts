// Most of a view is as its template has it. So a template's content is written once, and each view takes pieces of that.
import type { Cell } from './dom/cell.js';
import type { ServerElement } from './dom/element.js';
import { ELEMENT_NODE, TEXT_NODE } from './dom/node.js';
import { escapeText, startMarkup } from './html.js';
import { type Place, placeOf, takesText } from './places.js';

/** One node of a template, as offsets into the markup of its outline. */
export interface Span {
  _start: number;
  /** The end of its start tag. */
  _content: number;
  _end: number;
  /** Inside an element. */
  _place: Place | undefined;
  /** Undefined where the element has to be written by itself. */
  _children: Span[] | undefined;
}

export interface Outline {
  _markup: string;
  _children: Span[];
}

/** Their content depends on more than their nodes, or they may turn into components. */
const SPECIAL = /^(select|option|pre|listing|annotation-xml)$|-/;

/** Adds the children of `template` to `outline`. Gives undefined where they need marks, or would not stay in their place. */
function spansIn(template: Cell, place: Place, outline: Outline): Span[] | undefined {
  const children: [Cell, Place | null | undefined][] = [];
  for (let child = template._first; child; child = child._next) {
    const isText = child._type == TEXT_NODE && child._previous?._type != TEXT_NODE && takesText(place, 'x');
    const mayMove = child._type != ELEMENT_NODE || (child._tag == 'input' && (child._node as ServerElement).getAttribute('type')?.toLowerCase() == 'hidden');
    const inside = mayMove ? undefined : placeOf(child as Cell<ServerElement>, place);
    if (!isText && !inside) return;
    children.push([child, inside]);
  }
  return children.map(([child, inside]): Span => {
    const start = outline._markup.length;
    outline._markup += inside ? startMarkup(child._tag, child._attributes) : escapeText(child._data!);
    const content = outline._markup.length;
    const spans = inside && !inside._isTextOnly && !SPECIAL.test(child._tag) ? spansIn(child, inside, outline) : undefined;
    outline._markup += inside?._endTag ?? '';
    return { _start: start, _content: content, _end: outline._markup.length, _place: inside ?? undefined, _children: spans };
  });
}

/** The outline of a template's element at `place`, or null where it has none. */
export function outlineOf(template: Cell, place: Place): Outline | null {
  let outline = (place._outlines ??= new WeakMap()).get(template) as Outline | null | undefined;
  if (outline === undefined) {
    outline = { _markup: '', _children: [] };
    const spans = SPECIAL.test(template._tag) ? undefined : spansIn(template, place, outline);
    place._outlines.set(template, (outline = spans ? { _markup: outline._markup, _children: spans } : null));
  }
  return outline;
}
