import type TS from 'typescript';
import { ANIMATED_NAME, attributeOf, HANDLER_NAME, type Kind, kindOf, LIMITS, MARKUP_NAME, normalName } from '../../../runtime/dom/attribute-rules.js';
import { unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { attributeInfo } from './attribute-info.js';
import { inputOf, type Target, valueOf } from './builder.js';
import { isReadOnCreation } from './control-names.js';
import { isCustomTag, isVoid } from './html.js';
import { array, conditional, constant, type Helper, helper, object, type Value } from '../ir.js';
import { findAttribute, type SourceAttribute, textOf } from './source.js';

const VALID_NAME = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;

/** The normal name of an attribute. For one that is written out, the standards' tables also know obsolete and miscased spellings. */
export function attributeName({ element }: Target, written: string): string {
  const { attribute, defined } = attributeInfo(written, element.namespace);
  return normalName(element, defined && !isCustomTag(element) ? attribute : written);
}

/** Reports an attribute that no element may get in this form. */
export function isRefused({ context, element, source }: Target, attribute: SourceAttribute): boolean {
  const { name, node, expression } = attribute;
  const lower = name.toLowerCase();
  const animated = /^(set|animate)$/.test(element.tag) && findAttribute(source, 'attributeName');
  if (!VALID_NAME.test(name)) {
    context.report(node, 'invalid-attribute-name', name);
  } else if (MARKUP_NAME.test(name) && lower !== 'srcdoc') {
    context.report(node, 'unsafe-attribute', name, 'Use n-html for markup that you trust.');
  } else if (expression && name === 'ref' && !isCustomTag(element)) {
    context.report(node, 'unknown-directive', name, 'n-ready');
  } else if (expression && element.tag === 'script') {
    context.report(node, 'dynamic-script');
  } else if (expression && lower === 'srcdoc') {
    context.report(node, 'unsafe-attribute', name, 'Use src, or set it yourself in n-ready.');
  } else if (expression && animated && ANIMATED_NAME.test(name) && (animated.expression || /href/.test(textOf(animated) ?? ''))) {
    context.report(node, 'unsafe-attribute', name, 'Set href on the element itself.');
  } else if (expression && HANDLER_NAME.test(name) && (!isCustomTag(element) || (name === lower && attributeInfo(lower).defined))) {
    context.report(node, 'unsafe-attribute', name, `Use n-on-${lower.slice(2)}.`);
  } else {
    return false;
  }
  return true;
}

function write(target: Target, when: 'before' | 'after', name: Helper, ...args: Value[]): void {
  target.element[when].push({ kind: 'write', helper: name, args });
}

function truthOf(value: Value): Value {
  return { kind: 'not', operand: { kind: 'not', operand: value } };
}

/** An input whose type is not known may be a checkbox, and then its binding needs the value as it was given. */
function typeOf({ source }: Target): string | undefined {
  const type = findAttribute(source, 'type');
  return type?.expression && findAttribute(source, 'n-bind') ? 'checkbox' : textOf(type);
}

/** Adds the kinds that are more than an attribute, and tells whether it has. A constant may only be their default. */
function addSpecial(target: Target, attribute: SourceAttribute, name: string, kind: Kind): boolean {
  const { element, source } = target;
  const { expression, constant: value } = attribute;
  switch (kind) {
    case 'content':
      if (source.children.length > 0 && name === 'defaultvalue') return false;
      if (source.children.length > 0 || isVoid(element)) target.context.report(attribute.node, 'conflicting-content', attribute.name);
      element.children.push({ kind: 'hole', value: inputOf(target, attribute, 'text') });
      return true;
    case 'prop':
      if (attribute.bare) element.attributes.set(name, '');
      else if (typeof value === 'string' && fitsTemplate(name, value)) element.attributes.set(name, value);
      else write(target, 'before', 'setProperty', constant(name), inputOf(target, attribute));
      return true;
    case 'choice':
      if (typeof value === 'string') return false;
      write(target, 'before', 'setChoice', inputOf(target, attribute));
      return true;
    case 'value': {
      const isInput = element.tag === 'input';
      const isLimited = isInput && source.attributes.some((other) => other.expression && LIMITS.includes(other.name.toLowerCase()));
      if (isInput && !expression && (!isLimited || findAttribute(source, 'n-bind'))) return false;
      // The constant is also what a reset restores.
      if (isInput && !expression) addPlain(target, attribute, name, 'text');
      // Last, because `min`, `max`, `type` and the options all limit what the value can be.
      write(target, 'after', isLimited ? 'setLimitedValue' : 'setValue', inputOf(target, attribute));
      return true;
    }
    case 'flag': {
      if (!expression && (name === 'checked' || name === 'selected')) return false;
      const flag = expression ? inputOf(target, attribute) : constant(!!value || value === '');
      // A bound select is seeded from the attribute.
      if (name === 'selected') write(target, 'before', 'setAttribute', constant(name), truthOf(flag));
      write(target, 'after', 'setFlag', constant(name), flag);
      return true;
    }
    case 'multiple':
      if (expression) write(target, 'before', 'setMultiple', inputOf(target, attribute));
      return !!expression;
    default:
      return false;
  }
}

/** The parser replaces NUL, and a control must not hide a member of its form before the nodes have been found. */
function fitsTemplate(name: string, value: unknown): boolean {
  return !String(value).includes('\0') && !isReadOnCreation(name, value);
}

/** Adds an attribute that is no more than one. */
function addPlain(target: Target, attribute: SourceAttribute, name: string, kind: Kind): void {
  const { element } = target;
  const { expression, constant: value } = attribute;
  // The parser lower-cases a name that it does not know.
  const survivesParser = attributeInfo(name, element.namespace).defined || name === name.toLowerCase();

  if (!expression && survivesParser && fitsTemplate(name, value)) {
    const isFlag = ['boolean', 'hidden', 'flag', 'multiple'].includes(kind);
    if (value == null || (isFlag ? value === false || value === 0 : value === false && kind !== 'enumerated')) return;
    const isEmpty = value === true && (kind !== 'enumerated' || (attribute.bare && name.startsWith('data-')));
    element.attributes.set(name, isEmpty ? '' : String(value));
    return;
  }

  const input = inputOf(target, attribute, name);
  if (kind === 'boolean') write(target, 'before', 'setAttribute', constant(name), truthOf(input));
  else if (kind === 'hidden') write(target, 'before', 'setHidden', input);
  // After `sandbox`, which has to be there when the frame starts to load.
  else if (kind === 'frame') write(target, 'after', 'setFrameUrl', constant(name), input);
  else write(target, 'before', kind === 'enumerated' ? 'setEnumerated' : kind === 'url' ? 'setUrl' : 'setAttribute', constant(name), input);
}

/** Any attribute but `class`, `style` and our own. */
export function addAttribute(target: Target, attribute: SourceAttribute): void {
  if (isRefused(target, attribute)) return;
  const name = attributeName(target, attribute.name);
  const kind = kindOf(target.element, name, typeOf(target));
  if (!addSpecial(target, attribute, name, kind)) addPlain(target, attribute, attributeOf(name), kind);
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
