import type TS from 'typescript';
import { unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { attributeInfo } from './attribute-info.js';
import { inputOf, type Target, valueOf } from './builder.js';
import { isCustomTag, isVoid } from './html.js';
import { array, conditional, constant, type Helper, helper, object, type Value } from '../ir.js';
import { lookUp } from '../markers.js';
import { findAttribute, type SourceAttribute, textOf } from './source.js';

const VALID_NAME = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;
const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'action', 'formaction', 'data']);

/** Live state, with the tags that have it. Its attribute, where there is one, is only the default. */
const FLAGS: Record<string, string[]> = { checked: ['input'], indeterminate: ['input'], selected: ['option'], muted: ['audio', 'video'] };
const DEFAULTS: Record<string, string> = { defaultValue: 'value', defaultChecked: 'checked', defaultSelected: 'selected', defaultMuted: 'muted' };

/** A custom element gets these as attributes, like any element; all others may be its properties. */
const ALWAYS_ATTRIBUTE = /^(aria-|data-)|^(role|slot|part|exportparts|is|draggable|spellcheck|contenteditable)$/i;

/** The name of an attribute in the DOM, from either of its spellings. */
export function attributeName({ element }: Target, written: string): string {
  if (lookUp(DEFAULTS, written)) return written;
  if (/^aria[A-Z]/.test(written)) return `aria-${written.slice(4).toLowerCase()}`;
  const { attribute } = attributeInfo(written, element.namespace);
  return element.namespace === 'svg' ? attribute : attribute.toLowerCase();
}

/** Reports an attribute that no element may get in this form. */
export function isRefused({ context, element, source }: Target, attribute: SourceAttribute): boolean {
  const { name, node, expression } = attribute;
  const lower = name.toLowerCase();
  const animated = /^(set|animate)$/.test(element.tag) && findAttribute(source, 'attributeName');
  if (!VALID_NAME.test(name)) {
    context.report(node, 'invalid-attribute-name', name);
  } else if (/^(innerhtml|outerhtml|dangerouslysetinnerhtml)$/.test(lower)) {
    context.report(node, 'unsafe-attribute', name, 'Use n-html for markup that you trust.');
  } else if (expression && name === 'ref' && !isCustomTag(element)) {
    context.report(node, 'unknown-directive', name, 'n-ready');
  } else if (expression && element.tag === 'script') {
    context.report(node, 'dynamic-script');
  } else if (expression && lower === 'srcdoc') {
    context.report(node, 'unsafe-attribute', name, 'Use src, or set it yourself in n-ready.');
  } else if (expression && animated && /^(to|from|values)$/.test(name) && (animated.expression || /href/.test(textOf(animated) ?? ''))) {
    context.report(node, 'unsafe-attribute', name, 'Set href on the element itself.');
  } else if (expression && lower.startsWith('on') && (isCustomTag(element) ? name === lower && attributeInfo(lower).defined : !name.includes('-'))) {
    context.report(node, 'unsafe-attribute', name, `Use n-on-${lower.slice(2)}.`);
  } else {
    return false;
  }
  return true;
}

function write(target: Target, when: 'before' | 'after', name: Helper, ...args: Value[]): void {
  target.element[when].push({ kind: 'write', helper: name, args });
}

function addValue(target: Target, attribute: SourceAttribute): boolean {
  const { tag } = target.element;
  const type = findAttribute(target.source, 'type');
  const isChoice = type?.expression ? !!findAttribute(target.source, 'n-bind') : /^(checkbox|radio|hidden)$/i.test(textOf(type) ?? '');
  const isText = typeof attribute.constant === 'string';
  if (tag === 'option' || (tag === 'input' && isChoice)) {
    if (isText) return false;
    write(target, 'before', 'setChoice', inputOf(target, attribute));
    return true;
  }
  if (tag === 'input' ? !attribute.expression : !['textarea', 'select', 'output'].includes(tag)) return false;
  // Last, because `min`, `max`, `type` and the options all limit what the value can be.
  write(target, 'after', 'setValue', inputOf(target, attribute));
  return true;
}

function addFlag(target: Target, attribute: SourceAttribute, name: string): boolean {
  if (!lookUp(FLAGS, name)?.includes(target.element.tag)) return false;
  if (!attribute.expression && (name === 'checked' || name === 'selected')) return false;
  const value = attribute.expression ? inputOf(target, attribute) : constant(!!attribute.constant || attribute.constant === '');
  // A bound select is seeded from the attribute.
  if (name === 'selected') write(target, 'before', 'setAttribute', constant(name), { kind: 'not', operand: { kind: 'not', operand: value } });
  write(target, 'after', 'setFlag', constant(name), value);
  return true;
}

/** Any attribute but `class`, `style` and our own. */
export function addAttribute(target: Target, attribute: SourceAttribute): void {
  if (isRefused(target, attribute)) return;
  const { element, source } = target;
  const { expression, constant: value } = attribute;

  if (/^(textContent|innerText|children)$/.test(attribute.name) && !isCustomTag(element)) {
    if (source.children.length > 0 || isVoid(element)) target.context.report(attribute.node, 'conflicting-content', attribute.name);
    element.children.push({ kind: 'hole', value: inputOf(target, attribute, 'text') });
    return;
  }

  if (isCustomTag(element) && !ALWAYS_ATTRIBUTE.test(attribute.name)) {
    if (attribute.bare) element.attributes.set(attribute.name, '');
    else if (typeof value === 'string' && !/\0/.test(value)) element.attributes.set(attribute.name, value);
    else write(target, 'before', 'setProperty', constant(attribute.name), inputOf(target, attribute));
    return;
  }

  let name = attributeName(target, attribute.name);
  if (element.namespace === 'html') {
    if (name === 'value' && addValue(target, attribute)) return;
    if (addFlag(target, attribute, name)) return;
    if (name === 'defaultValue' && element.tag === 'textarea' && source.children.length === 0) {
      element.children.push({ kind: 'hole', value: inputOf(target, attribute) });
      return;
    }
  }
  name = lookUp(DEFAULTS, name) ?? name;

  const info = attributeInfo(name, element.namespace);
  const isEnumerated = (info.booleanish && name !== 'value') || /^(aria-|data-)|^(draggable|spellcheck|contenteditable|writingsuggestions)$/.test(name);
  const isBoolean = info.boolean && name !== 'hidden';
  // The parser lower-cases a name that it does not know, and replaces NUL.
  const survivesParser = (info.defined || name === name.toLowerCase()) && !/\0/.test(String(value));

  if (!expression && survivesParser) {
    if (value == null || (isBoolean || name === 'hidden' ? value === false || value === 0 : value === false && !isEnumerated)) return;
    const isEmpty = value === true && (!isEnumerated || (attribute.bare && name.startsWith('data-')));
    element.attributes.set(name, isEmpty ? '' : String(value));
    return;
  }

  const input = inputOf(target, attribute, name);
  if (isBoolean) write(target, 'before', 'setAttribute', constant(name), { kind: 'not', operand: { kind: 'not', operand: input } });
  else if (name === 'hidden') write(target, 'before', 'setHidden', input);
  else write(target, 'before', isEnumerated ? 'setEnumerated' : URL_ATTRIBUTES.has(name) ? 'setUrl' : 'setAttribute', constant(name), input);
}

function isAlwaysString(wrapped: TS.Expression): boolean {
  const node = unwrap(wrapped);
  if (ts.isConditionalExpression(node)) return isAlwaysString(node.whenTrue) && isAlwaysString(node.whenFalse);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** `class`, `className` and an expander's classes add up. */
export function addClasses(target: Target, parts: SourceAttribute[]): void {
  if (parts.every((part) => !part.expression && !/\0/.test(String(part.constant)))) {
    const names = parts.map((part) => part.constant).filter((name) => name && name !== true);
    if (names.length > 0) target.element.attributes.set('class', names.join(' '));
    return;
  }
  const values = parts.map((part) => valueOf(target, part));
  const [{ expression }] = parts;
  const isString = parts.length === 1 && expression && isAlwaysString(expression);
  const names = isString ? values[0] : helper('classNames', values.length === 1 ? values[0] : array(values));
  write(target, 'before', 'setClass', target.view.input('classes', names));
}

/** Whether `n-show` or `n-hide` lets the element be seen. */
function shownValue(target: Target, attribute: SourceAttribute): Value {
  const value = valueOf(target, attribute);
  return attribute.name === 'n-show' ? value : { kind: 'not', operand: value };
}

/** `style`, together with `n-show` and `n-hide`, which must not fight it over `display`. */
export function addStyle(target: Target, style: SourceAttribute | undefined, toggles: SourceAttribute[]): void {
  const text = textOf(style);
  const isStatic = !style?.expression && !text?.includes('\0');
  if (isStatic && text) target.element.attributes.set('style', text);
  const own = isStatic || !style ? undefined : valueOf(target, style);
  const shown = toggles.map((toggle) => shownValue(target, toggle)).reduce<Value | undefined>((all, next) => (all ? conditional(all, next) : next), undefined);
  if (own) {
    const hiding = shown && conditional(shown, constant(null), object([{ key: 'display', value: constant('none') }]));
    write(target, 'before', 'setStyle', target.view.input('style', hiding ? array([own, hiding]) : own));
  } else if (shown) {
    write(target, 'after', 'setShown', target.view.input('shown', shown));
  }
}
