// From a source tree to sites: what goes into one template, and what becomes a value of its own.
import type TS from 'typescript';
import { nearest } from '../../diagnostics.js';
import { MAX_VALUES } from '../../limits.js';
import { markAsOwn } from '../../styles/scope.js';
import { classAround, containsJsx, literalOf, suspends } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { type Context, EDITS, type Place, type RowEvents } from '../context.js';
import { array, type Child, conditional, constant, type Element, helper, type Site, type Value } from '../ir.js';
import { harmlessKey } from '../render/identity.js';
import { directResults, mayMakeJsx } from '../render/list.js';
import { showsRowsDirectly } from '../render/parts.js';
import { nameAfter, type Target, valueOf, ViewBuilder } from './builder.js';
import { componentCall, splitComponentAttributes } from './component.js';
import { type Branch, type Chain, groupConditionals } from './conditional.js';
import { checkDirectives } from './directives.js';
import { withMarkers } from './edges.js';
import { addAttributes } from './element.js';
import { expand } from './expand.js';
import { elementFits, holdsOnlyText, isCustomTag, isKnownTag, isVoid, knownTags, namespaceInside, namespaceOf, type Tag, textFits, wrapperOf } from './html.js';
import { fillPlaceholders } from './repeat.js';
import { findAttribute, type SourceElement, type SourceNode, SPREAD, without } from './source.js';

/** Where a piece of a source tree stands. */
interface Position {
  context: Context;
  place: Place;
  rows?: RowEvents;
}

type Part = SourceNode | Chain;

const PSEUDO_ELEMENTS = ['n-outlet', 'n-finish', 'n-bind'];

function useSite(at: Position, source: SourceElement, site: Site, values: Value[], key?: Value): Value {
  if (values.length > MAX_VALUES) at.context.report(source.tagNode, 'too-many-values', MAX_VALUES);
  const timing = at.place.unshared ? 'unshared' : suspends(source.node) ? 'late' : 'now';
  return { kind: 'site', site, values, key, timing, origin: source.node };
}

/** Literals become text, neighbouring text is joined, plain fragments are opened and conditions are grouped. */
function partsOf(context: Context, children: SourceNode[]): Part[] {
  const parts: Part[] = [];
  const add = (part: Part): void => {
    const literal = part.kind === 'expression' ? literalOf(part.expression) : undefined;
    const last = parts.at(-1);
    if (literal) add({ kind: 'text', text: literal.value == null || typeof literal.value === 'boolean' ? '' : String(literal.value) });
    else if (part.kind === 'element' && part.tag === '') partsOf(context, part.children).forEach(add);
    else if (part.kind !== 'text') parts.push(part);
    else if (last?.kind === 'text') parts[parts.length - 1] = { kind: 'text', text: last.text + part.text };
    else if (part.text) parts.push(part);
  };
  groupConditionals(context, children.map((child) => (child.kind === 'element' ? checkDirectives(context, child) : child))).forEach(add);
  return parts;
}

function lowerChain(at: Position, branches: Branch[]): Value {
  const lowered = branches.map(({ test, negated, element, isElseSlot }) => {
    const value = test && valueOf(at, test);
    return { test: value && negated ? ({ kind: 'not', operand: value } as const) : value, result: lowerElement(at, element, isElseSlot) };
  });
  return lowered.reduceRight<Value>((rest, { test, result }) => (test ? conditional(test, result, rest) : result), constant(null));
}

/** `calls` is shared by the siblings of one site; see `group`. */
function lowerPart(at: Position, parent: SourceElement, part: Part, calls: { hasCall: boolean }, list?: RowEvents): Value {
  if (part.kind === 'text') return constant(part.text);
  if (part.kind === 'chain') return lowerChain(at, part.branches);
  if (part.kind === 'element') return lowerElement(at, part);

  const { context, place, rows } = at;
  for (const { node, isRow } of directResults(part.expression)) {
    const events = rows ?? (isRow ? list : undefined);
    if (events) context.rows.set(node, events);
  }
  if (place.rowKey && !place.unshared && !suspends(part.expression) && (containsJsx(part.expression) || mayMakeJsx(part.expression))) {
    const values = [context.code(part.expression, { ...place, depth: part.depth, rowKey: undefined })];
    return { kind: 'site', site: { kind: 'group', name: 'row' }, values, key: place.rowKey, timing: 'now', origin: part.expression };
  }
  const value = context.code(part.expression, { ...place, depth: part.depth });
  if (!mayMakeJsx(part.expression)) return value;
  // Two calls of one helper would share its nodes by occurrence, and swap them when the first call is left out.
  const needsGroup = calls.hasCall;
  calls.hasCall = true;
  // The call's own pauses count, not those of its siblings.
  return needsGroup ? useSite(at, { ...parent, node: part.expression }, { kind: 'group', name: 'call' }, [value]) : value;
}

function lowerParts(at: Position, parent: SourceElement, parts: Part[]): Value[] {
  const calls = { hasCall: false };
  return parts.map((part) => lowerPart(at, parent, part, calls));
}

function lowerFragment(at: Position, source: SourceElement, parts: Part[]): Value {
  const inside = suspends(source.node) ? at : { ...at, place: { ...at.place, rowKey: undefined } };
  return useSite(at, source, { kind: 'fragment' }, lowerParts(inside, source, parts), at.place.rowKey);
}

/** Whether an element is a value of its own wherever it stands. */
function standsAlone(source: SourceElement): boolean {
  return source.component !== undefined || source.tag === 'slot' || ['key', 'n-repeat'].some((name) => findAttribute(source, name));
}

function tagOf(source: SourceElement, place: Place): Tag {
  const namespace = namespaceOf(source, place.namespace);
  return { tag: namespace === 'html' ? source.tag.toLowerCase() : source.tag, namespace };
}

function nameOfPart(part: Part): string {
  if (part.kind === 'chain') return 'branch';
  if (part.kind !== 'expression') return 'content';
  return nameAfter(part.expression, directResults(part.expression).some(({ isRow }) => isRow) ? 'rows' : 'content');
}

/** Whether `part` looks like text, in an element whose content nobody else edits. */
function isLikelyText(part: Part, parent: SourceElement): boolean {
  const mayBeEdited = parent.attributes.some(({ name }) => name === SPREAD || name.toLowerCase() === 'contenteditable');
  return part.kind === 'expression' && !containsJsx(part.expression) && !mayBeEdited && !/^(template|pre|listing)$/.test(parent.tag);
}

function addChildren(target: Target, ancestors: Tag[]): void {
  const { context, element, source, view } = target;
  const parts = partsOf(context, source.children);
  if (parts.length === 0) return;
  if (isVoid(element)) return context.report(source.tagNode, 'void-element-children', element.tag);

  const place = { ...target.place, namespace: namespaceInside(element) };
  const chain = [...ancestors, element];
  const fits = (part: Part): boolean => {
    if (part.kind === 'text') return textFits(chain, part.text);
    return part.kind === 'element' && !standsAlone(part) && elementFits(chain, tagOf(part, place));
  };
  if (element.tag === 'script' && parts.some((part) => part.kind !== 'text')) return context.report(source.tagNode, 'dynamic-script');

  const hasDynamicSlot = (part: Part): boolean => part.kind === 'element' && findAttribute(part, 'slot')?.expression !== undefined;
  if (isCustomTag(element) && !PSEUDO_ELEMENTS.includes(element.tag) && (!parts.every(fits) || parts.some(hasDynamicSlot))) {
    // The element may move its children, so they cannot be found by their neighbours.
    element.before.push({ kind: 'write', helper: 'setContent', args: [view.input('content', lowerFragment({ context, place }, source, parts))] });
    return;
  }

  // Events do not leave a template's content, and a custom element may move its children anywhere.
  const keepsChildren = element.tag !== 'template' && !isCustomTag(element);
  const at = { context, place, rows: keepsChildren ? target.rows : undefined };
  if (holdsOnlyText(element) && !parts.every(fits)) {
    const values = lowerParts(at, source, parts);
    element.children.push({ kind: 'hole', value: view.input('text', values.length === 1 ? values[0] : array(values)) });
    return;
  }

  const list: RowEvents = new Set();
  const mayLeave = new Set<Child>();
  const children = parts.map((part): Child => {
    if (!fits(part)) {
      const value = lowerPart(at, source, part, view, keepsChildren ? list : undefined);
      return { kind: 'hole', value: view.input(nameOfPart(part), value), hasKeptRows: showsRowsDirectly(context, value) };
    }
    if (part.kind !== 'element') return part as Child;
    const child = buildElement(at, view, part, chain);
    if (part.tag === 'n-finish' || findAttribute(part, 'n-ready')) mayLeave.add(child);
    return child;
  });
  if (target.rows && parts.length === 1 && children[0].kind === 'hole' && isLikelyText(parts[0], source) && textFits(chain, ' ')) children[0].hasText = true;
  element.children = withMarkers(children, mayLeave, !!target.rows);
  for (const type of list) element.before.push({ kind: 'call', when: 'create', ...(type === EDITS ? { helper: 'listenForEdits', args: [] } : { helper: 'listenForRows', args: [constant(type)] }) });
}

function checkTag({ context }: Position, { tag, tagNode }: SourceElement): void {
  if (tag.startsWith('n-') && nearest(tag, PSEUDO_ELEMENTS) && !PSEUDO_ELEMENTS.includes(tag)) {
    context.report(tagNode, 'unknown-element', tag, nearest(tag, PSEUDO_ELEMENTS));
  } else if (!tag.includes('-') && !isKnownTag(tag)) {
    context.report(tagNode, 'unknown-element', tag, nearest(tag, knownTags()));
  }
}

function createTarget(at: Position, view: ViewBuilder, source: SourceElement, tag: Tag): Target {
  const element: Element = { kind: 'element', ...tag, attributes: new Map(), children: [], before: [], after: [] };
  // `n-ready` may move the element out of its list.
  const rows = findAttribute(source, 'n-ready') ? undefined : at.rows;
  return { context: at.context, view, source, element, place: { ...at.place, depth: source.depth }, rows };
}

function buildElement(at: Position, view: ViewBuilder, written: SourceElement, ancestors: Tag[]): Element {
  checkTag(at, written);
  const source = checkDirectives(at.context, expand(at.context, written));
  const target = createTarget(at, view, source, tagOf(source, at.place));
  addAttributes(target);
  markAsOwn(target);
  addChildren(target, ancestors);
  return target.element;
}

function lowerView(at: Position, source: SourceElement, key?: Value): Value {
  const tag = tagOf(source, at.place);
  const wrapper = wrapperOf(tag);
  const ancestors = wrapper ? [wrapper] : [];
  if (!elementFits(tag.tag === 'script' ? [] : ancestors, tag.tag === 'script' ? { tag: 'script', namespace: 'html' } : tag)) {
    at.context.report(source.tagNode, 'unsupported-element', source.tag);
  }
  const view = new ViewBuilder(at.context, source.node);
  const root = buildElement(at, view, source, ancestors);
  const { inputs } = view;
  return useSite(at, source, { kind: 'view', root, templated: true, inputs }, inputs.map(({ value }) => value), key);
}

function lowerComponent(at: Position, written: SourceElement, key?: Value): Value {
  const { context } = at;
  const source = checkDirectives(context, expand(context, written));
  const place = { ...at.place, depth: source.depth };
  const { props, directives } = splitComponentAttributes(context, source);
  const children = (): Value[] => lowerParts({ context, place }, source, partsOf(context, source.children));
  const call = componentCall({ context, place }, source, props, children);
  if (directives.length === 0) return useSite(at, source, { kind: 'group', name: source.tag }, [call], key);

  const view = new ViewBuilder(context, source.node);
  const target = createTarget({ context, place }, view, { ...source, attributes: directives, children: [] }, { tag: source.tag, namespace: 'html' });
  addAttributes(target);
  const { inputs } = view;
  return useSite(at, source, { kind: 'view', root: target.element, templated: false, inputs }, [call, ...inputs.map(({ value }) => value)], key);
}

/** `slot(<slot name="x" />, <>fallback</>)`: whether the DOM is light or shadow is known at run time. */
function lowerSlot(at: Position, source: SourceElement, key?: Value): Value {
  const parts = partsOf(at.context, source.children);
  at.context.slotted.add(classAround(source.node));
  const outside = { ...at, rows: undefined };
  const element = lowerView(outside, { ...source, children: [] }, key);
  return helper('slot', element, ...(parts.length > 0 ? [lowerFragment(outside, source, parts)] : []));
}

function lowerElement(at: Position, written: SourceElement, isElseSlot = false): Value {
  const { context } = at;
  if (written.tag === '') return lowerFragment(at, written, partsOf(context, written.children));

  const list = findAttribute(written, 'n-repeat');
  if (list) {
    const item = context.freeName('repeated');
    const source = valueOf(at, list);
    const body = lowerElement({ ...at, place: { ...at.place, repeatItem: item, rowKey: undefined } }, fillPlaceholders(without(written, 'n-repeat'), item));
    if (suspends(written.node) && !(list.expression && suspends(list.expression))) {
      context.report(list.node, 'misplaced-directive', 'n-repeat', 'on an element without await or yield');
    }
    return helper('repeat', source, { kind: 'function', parameters: [item], body });
  }

  const keyAttribute = findAttribute(written, 'key');
  const key = keyAttribute ? valueOf(at, keyAttribute) : at.place.rowKey;
  const source = without(written, 'key');
  const rowKey = !key || !suspends(written.node) ? undefined : keyAttribute ? keyAttribute.expression && harmlessKey(context, keyAttribute.expression) : key;
  const inside = { ...at, place: { ...at.place, rowKey } };
  if (source.component) return lowerComponent(inside, source, key);
  return source.tag === 'slot' && !isElseSlot ? lowerSlot(inside, source, key) : lowerView(inside, source, key);
}

/** The value of a whole JSX expression, or of returned markup. */
export function lowerRoot(context: Context, source: SourceElement, place: Place): Value {
  const at = { context, place, rows: context.rows.get(source.node) };
  if (source.tag === '') {
    const parts = partsOf(context, source.children);
    const isOneElement = !ts.isJsxFragment(source.node as TS.Node) && parts.length === 1 && parts[0].kind === 'element';
    return isOneElement ? lowerParts(at, source, parts)[0] : lowerFragment(at, source, parts);
  }
  return lowerParts(at, source, partsOf(context, [source]))[0] ?? constant(null);
}
