// Which control a binding gets. The choice is made here so that an app carries only the controls that it has.
import type { Target } from '../jsx/builder.js';
import { localClass } from '../classes/component-class.js';
import type { ControlFact, ControlType } from '../facts.js';
import { isCustomTag } from '../jsx/html.js';
import { constant, type Helper, helper, reference, type Value } from '../ir.js';
import { findAttribute, type SourceAttribute, type SourceElement, type SourceNode, SPREAD, textOf } from '../jsx/source.js';

export type Family = 'text' | 'number' | 'date' | 'checkbox' | 'radio' | 'select' | 'file' | 'hidden' | 'editable' | 'custom' | 'element' | 'button' | 'dynamic';

export interface Control {
  value: Value;
  fact?: ControlFact;
}

const MODIFIERS: Record<string, { families: Family[]; where: string }> = {
  'n-lazy': { families: ['text', 'number', 'date', 'editable', 'custom'], where: 'on a control that the user types into' },
  'n-debounce': { families: ['text', 'number', 'date', 'editable', 'custom'], where: 'on a control that the user types into' },
  'n-trim': { families: ['text', 'editable', 'custom', 'select', 'hidden'], where: 'on a control that holds text' },
  'n-number': { families: ['text', 'number', 'editable', 'custom', 'select', 'radio', 'checkbox', 'hidden'], where: 'on a control that holds text' },
  'n-format': { families: ['text', 'custom'], where: 'on a text input, a textarea or a custom element' },
  'n-date': { families: ['date'], where: 'on an input of type date, datetime-local, month, week or time' },
  'n-append': { families: ['file'], where: 'on an input of type file' },
  'n-compare': { families: ['select', 'radio', 'checkbox'], where: 'on a select, a radio or a checkbox' },
  'n-true-value': { families: ['checkbox'], where: 'on a checkbox' },
  'n-false-value': { families: ['checkbox'], where: 'on a checkbox' },
};

/** The attribute, unless a later spread may replace it; then `null`. */
function settled({ source }: Target, name: string): SourceAttribute | undefined | null {
  const last = source.attributes.findLast((attribute) => attribute.name === SPREAD || attribute.name.toLowerCase() === name);
  return last?.name === SPREAD || last?.expression ? null : last;
}

function isOn(attribute: SourceAttribute | undefined | null): boolean {
  return attribute != null && attribute.constant !== false && attribute.constant !== 'false' && attribute.constant != null;
}

export function familyOf(target: Target): Family {
  const { element, source } = target;
  if (source.component) return localClass(source.component) ? 'custom' : 'dynamic';
  if (element.tag === 'input') {
    const attribute = settled(target, 'type');
    const type = textOf(attribute ?? undefined)?.toLowerCase() ?? 'text';
    if (attribute === null) return 'dynamic';
    if (/^(submit|button|image|reset)$/.test(type)) return 'button';
    if (/^(date|datetime|datetime-local|month|week|time)$/.test(type)) return 'date';
    if (type === 'number' || type === 'range') return 'number';
    return /^(checkbox|radio|file|hidden)$/.test(type) ? (type as Family) : 'text';
  }
  if (element.tag === 'textarea') return 'text';
  if (element.tag === 'select') return settled(target, 'multiple') === null ? 'dynamic' : 'select';
  if (element.tag === 'button') return 'button';
  const editable = source.attributes.find(({ name }) => name.toLowerCase() === 'contenteditable');
  if (editable && (editable.expression || isOn(editable))) return 'editable';
  return isCustomTag(element) && source.tag !== 'n-bind' ? 'custom' : 'element';
}

/** Whether JSX, another binding or a script of `n-ready` can give the input a value. */
export function mayHaveValue(target: Target): boolean {
  return settled(target, 'value') !== undefined || findAttribute(target.source, 'n-ready') !== undefined;
}

/** Whether an option with `selected` can be among `nodes`. Only options that are all written out can rule it out. */
function maySeed(nodes: SourceNode[]): boolean {
  const mayHold = (node: SourceNode): boolean => {
    if (node.kind !== 'element') return node.kind === 'expression';
    const isMarked = node.attributes.some(({ name }) => name === SPREAD || /selected|n-html|n-expand/i.test(name));
    return isMarked || !/^opt(ion|group)$/.test(node.tag) || (node.tag === 'optgroup' && maySeed(node.children));
  };
  return nodes.length === 0 || nodes.some(mayHold);
}

/** Whether the value of an option or a radio is text. Without the attribute, it is the option's own text. */
function hasTextValue({ attributes }: SourceElement): boolean {
  return attributes.every(({ name, constant }) => name !== SPREAD && !/^n-(expand|bind|ready)$/.test(name) && (name.toLowerCase() !== 'value' || typeof constant === 'string'));
}

function areTextOptions(nodes: SourceNode[]): boolean {
  const isText = (node: SourceNode): boolean =>
    node.kind === 'element' ? (node.tag === 'optgroup' ? areTextOptions(node.children) : node.tag === 'option' && hasTextValue(node)) : node.kind === 'text';
  return nodes.some(({ kind }) => kind === 'element') && nodes.every(isText);
}

function choosesText(target: Target, base: Helper): boolean {
  if (['n-number', 'n-change', 'n-ready'].some((name) => findAttribute(target.source, name))) return false;
  return base === 'radioControl' ? typeof settled(target, 'value')?.constant === 'string' : base === 'selectControl' && areTextOptions(target.source.children);
}

function baseControl(target: Target, family: Family, has: (name: string) => boolean): [Helper, ControlType?] {
  const multiple = settled(target, 'multiple');
  switch (family) {
    case 'text':
      return ['textControl', 'string'];
    case 'editable':
      return ['editableControl', 'string'];
    case 'number':
      return ['numberControl', 'number'];
    case 'date':
      return has('n-date') ? ['dateControl', 'date'] : ['textControl', 'string'];
    case 'checkbox':
      if (findAttribute(target.source, 'n-true-value') || findAttribute(target.source, 'n-false-value')) return ['checkboxControl', 'any'];
      return [mayHaveValue(target) ? 'checkboxControl' : 'flagControl', 'checkbox'];
    case 'radio':
      return ['radioControl', 'any'];
    case 'select':
      return isOn(multiple) ? ['multiSelectControl', 'array'] : ['selectControl', 'any'];
    case 'file':
      if (has('n-append')) return ['appendingFileControl', 'files'];
      return ['fileControl', multiple === null ? undefined : isOn(multiple) ? 'files' : 'file'];
    case 'hidden':
      return ['hiddenControl', 'any'];
    case 'dynamic':
      if (target.source.component) return [has('n-date') ? 'anyDateControl' : 'anyControl'];
      return [target.element.tag === 'select' ? 'anySelectControl' : has('n-date') ? 'anyDateInputControl' : 'anyInputControl'];
    case 'custom':
    case 'element':
    case 'button':
      return ['contentControl'];
  }
}

function labelOf(target: Target): string {
  const type = textOf(findAttribute(target.source, 'type'));
  const flags = ['multiple', 'n-number', 'n-date', 'contenteditable'].filter((name) => findAttribute(target.source, name));
  return `<${[target.source.tag, ...(type ? [`type="${type}"`] : []), ...flags].join(' ')}>`;
}

/** The control of an element, with its modifiers. `property` picks the property of a custom element, or `checked`. */
export function controlOf(target: Target, node: SourceAttribute['node'], property = 'value'): Control {
  const { context, element, source } = target;
  const family = familyOf(target);
  const has = (name: string): boolean => findAttribute(source, name)?.constant === true;
  if (family === 'button') context.report(node, 'unbindable-element', labelOf(target));
  for (const [name, { families, where }] of Object.entries(MODIFIERS)) {
    const attribute = findAttribute(source, name);
    if (attribute && family !== 'dynamic' && !families.includes(family)) context.report(attribute.node, 'misplaced-directive', name, where);
  }

  const [base, baseType] = baseControl(target, family, has);
  let value = reference(base);
  let type = baseType;
  if (property === 'checked' && family !== 'checkbox' && family !== 'custom') {
    [value, type] = [reference('checkedControl'), 'boolean'];
  } else if (family === 'custom') {
    value = helper('propertyControl', constant(property));
  } else if (family === 'select' && maySeed(source.children)) {
    value = helper('seeded', value);
  }

  const isSetUpByHand = findAttribute(source, 'n-ready') !== undefined;
  if (property === 'value' && (family === 'element' || family === 'custom' || (isSetUpByHand && family !== 'hidden'))) {
    value = helper('orVal', value, ...(isSetUpByHand && family === 'element' ? [constant(true)] : []));
    type = undefined;
  }
  if (has('n-trim')) value = helper('trimmed', value);
  if (has('n-number') && family !== 'number') {
    value = helper(/^(text|editable|custom|dynamic)$/.test(family) ? 'numberText' : 'numeric', value);
    if (type === 'string') type = 'number';
  }
  if (findAttribute(source, 'n-format')) {
    if (has('n-number')) context.report(findAttribute(source, 'n-number')!.node, 'misplaced-directive', 'n-number', 'instead of n-format, not beside it');
    [value, type] = [helper('formatted', value), undefined];
  }
  if (has('n-lazy') || findAttribute(source, 'n-debounce')) value = helper('delayed', value);
  if (element.tag === 'input' && ['min', 'max', 'step', 'multiple'].some((name) => settled(target, name) === null)) value = helper('limited', value);
  const event = textOf(findAttribute(source, 'n-event'));
  if (event) value = helper('readOn', value, constant(event));
  return { value, fact: type && { type, label: labelOf(target), choosesText: choosesText(target, base) } };
}
