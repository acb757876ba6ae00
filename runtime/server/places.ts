// Whether the HTML parser leaves a node where it is written. The parser itself is asked, once for each line of ancestors.
import { type DefaultTreeAdapterMap, parseFragment } from 'parse5';
import type { Cell } from './dom/cell.js';
import { HTML, type ServerElement } from './dom/element.js';
import { endMarkup, isRawText } from './html.js';

export interface Place {
  /** The start tags of the ancestors. */
  _markup: string;
  _depth: number;
  /** By namespace and tag; null for a child that would not stay. */
  _inside: Map<string, Place | null>;
  _takesText: boolean | undefined;
  /** Of the innermost ancestor: its end tag, and whether its content can have no marks. */
  _endTag: string;
  _isTextOnly: boolean;
  _isInSelect: boolean;
  /** What has been worked out for the content of templates here. */
  _outlines: WeakMap<Cell, unknown> | undefined;
}

/** Recursive components can make any number of places. */
const MAX_PLACES = 10_000;

const TEXT_ONLY = new Set(['textarea', 'template', 'title', 'noscript']);

/** What every parser keeps in a select. */
const CLASSIC_IN_SELECT = /^(option|optgroup|hr|script|template)$/;

/** In a parser that drops other tags there, these would end the select. */
const ENDS_SELECT = /^(select|input|keygen|textarea|table)$/;

let top: Place | undefined;
let count = 0;

function createPlace(markup: string, depth: number, tag: string, namespace: string, isInSelect = false): Place {
  const isTextOnly = isRawText(tag, namespace) || (namespace == HTML && TEXT_ONLY.has(tag));
  return { _markup: markup, _depth: depth, _inside: new Map(), _takesText: undefined, _endTag: endMarkup(tag, namespace), _isTextOnly: isTextOnly, _isInSelect: isInSelect || tag == 'select', _outlines: undefined };
}

/** The content of a page's `body`. */
export function topPlace(): Place {
  if (count > MAX_PLACES) [top, count] = [undefined, 0];
  return (top ??= createPlace('<div>', 1, 'div', HTML));
}

/** What `markup` becomes after the start tags of `place`, provided that it is inside them all and alone there. */
function parseIn(place: Place, markup: string): DefaultTreeAdapterMap['childNode'] | undefined {
  let node: DefaultTreeAdapterMap['node'] | undefined = parseFragment(place._markup + markup, { scriptingEnabled: false });
  for (let depth = 0; node && depth <= place._depth; depth++) {
    const children: DefaultTreeAdapterMap['childNode'][] = 'content' in node ? (node as DefaultTreeAdapterMap['template']).content.childNodes : 'childNodes' in node ? node.childNodes : [];
    node = children.length == 1 ? children[0] : undefined;
  }
  return node as DefaultTreeAdapterMap['childNode'] | undefined;
}

/**
 * Browsers now keep other elements in a select, as they do in an `object`. Older parsers, parse5 among them, drop the tags
 * and keep the text, and hydration then makes the elements. Raw text would turn into markup there, so it stays out.
 */
function judgedAs(place: Place, tag: string): Place | undefined {
  if (!place._isInSelect || CLASSIC_IN_SELECT.test(tag)) return place;
  if (ENDS_SELECT.test(tag) || isRawText(tag, HTML) || TEXT_ONLY.has(tag)) return undefined;
  return { ...place, _markup: place._markup.replace(/<(select|optgroup|option)>/g, '<object>') };
}

/** The place inside an element, or null where the parser would move, drop or misread it. `attributes` are those that matter to it. */
export function placeInside(place: Place, tag: string, namespace: string, attributes = ''): Place | null {
  const key = namespace == HTML && !attributes ? tag : `${tag} ${namespace}${attributes}`;
  let inside = place._inside.get(key);
  if (inside === undefined) {
    const start = `<${tag}${attributes}>`;
    const around = judgedAs(place, tag);
    const parsed = around && parseIn(around, start);
    const stays = parsed && 'tagName' in parsed && parsed.tagName == tag && parsed.namespaceURI == namespace && tag != 'plaintext';
    // Unlike a page, a fragment may let a form into a form.
    const isNestedForm = tag == 'form' && place._markup.includes('<form>');
    place._inside.set(key, (inside = stays && !isNestedForm ? createPlace(around._markup + start, place._depth + 1, tag, namespace, place._isInSelect) : null));
    count++;
  }
  return inside;
}

export function takesText(place: Place, text: string): boolean {
  return (place._takesText ??= parseIn(place, 'x')?.nodeName == '#text') || !/[^\t\n\f\r ]/.test(text);
}

/** The place inside an element that stands at `around`. */
export function placeOf({ _node: element, _tag: tag, _namespace: namespace }: Cell<ServerElement>, around: Place): Place | null {
  // The only elements whose attributes decide where they, or their children, may stand.
  const name = tag == 'input' ? 'type' : tag == 'annotation-xml' ? 'encoding' : '';
  const value = name && /^(hidden|text\/html|application\/xhtml\+xml)$/i.exec(element.getAttribute(name) ?? '')?.[0];
  return placeInside(around, tag, namespace, value ? ` ${name}="${value}"` : '');
}
