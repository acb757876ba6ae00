// Bindings that name their handler: `n-bind="value: email"`, and nyaf's `to()`, `bind()` and `val()`.
import type TS from 'typescript';
import { nearest } from '../../diagnostics.js';
import { literalOf, selectorPath, stringOf } from '../../syntax/nodes.js';
import type { Target } from '../jsx/builder.js';
import { type Control, controlOf, familyOf } from './control.js';
import { array, type BindOperation, constant, helper, reference, type Value } from '../ir.js';
import { lookUp, VALIDATORS } from '../markers.js';
import { accessTo } from './access.js';
import { checkKeys, keysOf, modelOwner, notePath, parsePath, type Step, templateConnection } from './path.js';

export type Binding = Pick<BindOperation, 'create' | 'createArgs' | 'steps'>;

/** nyaf's handler classes and their keys. */
const HANDLER_CLASSES: Record<string, string> = {
  ValueBindingHandler: 'value',
  CheckedBindingHandler: 'checked',
  TextBindingHandler: 'textContent',
  DefaultBindingHandler: 'default',
  DisplayBindingHandler: 'display',
  VisibilityBindingHandler: 'visibility',
};

/** The statics of the hint decorators, and the prefixes that they hold. */
const HINT_STATICS: Record<string, Record<string, string>> = {
  Display: { text: 'displayText', order: 'displayOrder', desc: 'displayDesc' },
  DisplayGroup: { grouped: 'isGrouped', group: 'groupName', order: 'groupOrder', desc: 'groupDesc' },
  Hidden: { is: 'isHidden' },
  Sortable: { is: 'isSortable' },
  Filterable: { is: 'isFilterable' },
  Readonly: { is: 'isReadonly' },
  Placeholder: { has: 'hasWatermark', text: 'watermark' },
  TemplateHint: { has: 'hasTemplatehint', hint: 'templatehint', params: 'templatehintParam' },
};
const HINT_NAMES = Object.values(HINT_STATICS).flatMap((statics) => Object.values(statics));

/** The prefix of a hint's name on the model, from `displayText` or `__displayText__`. */
function hintPrefix(name: string): string | undefined {
  if (/^__.+__$/.test(name)) return name;
  const hint = name === 'placeholder' ? 'watermark' : name;
  return HINT_NAMES.includes(hint) ? `__${hint}__` : undefined;
}

function withHint(path: string[], prefix: string | undefined): string[] {
  return prefix ? [...path.slice(0, -1), prefix + path.at(-1)] : path;
}

/** One-way, to a property. Those that would turn data into markup or code are refused. */
function toProperty(target: Target, name: string, node: TS.Node): Control {
  if (/^(innerHTML|outerHTML|srcdoc)$/i.test(name)) target.context.report(node, 'unsafe-attribute', name, 'Use n-html for markup that you trust.');
  if (target.element.tag === 'script') target.context.report(node, 'dynamic-script');
  return { value: helper('toProperty', constant(name)) };
}

/** The built-in handler of that name. `property` is what the default one writes. */
function builtIn(target: Target, name: string, node: TS.Node, property?: string, isOneWay = false): Control | undefined {
  const key = lookUp(HANDLER_CLASSES, name) ?? name;
  if (key === 'value' || key === 'checked') {
    const family = familyOf(target);
    return isOneWay || family === 'button' || family === 'element' ? toProperty(target, key, node) : controlOf(target, node, key);
  }
  if (key === 'innerText' || key === 'textContent') return { value: reference('contentControl') };
  if (key === 'display') return { value: reference('displayControl') };
  if (key === 'visibility') return { value: reference('visibilityControl') };
  if (key === 'default') return property ? toProperty(target, property, node) : { value: reference('contentControl') };
  return undefined;
}

/** `[name, access, control]`: one way to read a binding. The first whose name is a handler wins. */
function reading(name: string, path: string[] | Value, control?: Control): Value {
  return array([constant(name), Array.isArray(path) ? accessTo(path) : path, ...(control ? [control.value] : [])]);
}

function named(target: Target, readings: Value[], fallback?: Control, property?: string): Binding {
  const rest = property === undefined ? (fallback ? [fallback.value] : []) : [fallback?.value ?? constant(undefined), constant(property)];
  return { create: 'namedBinding', createArgs: [array(readings), ...rest], steps: [{ helper: 'connect', args: [target.view.owner()] }] };
}

/** Only a name with the very letters of a built-in one: `values` and `valid` are likely the user's own. */
function warnOfMisspelling({ context }: Target, halves: string[], node: TS.Node): void {
  const letters = (name: string): string => [...new Set(name.toLowerCase())].sort().join('');
  for (const meant of ['value', 'checked']) {
    const name = halves.find((half) => letters(half) === letters(meant) && nearest(half, [meant]));
    if (name) context.report(node, 'unknown-handler', name, meant);
  }
}

/** `handler: path`, `path: handler`, and either with a target property and a hint after it. */
export function stringBinding(target: Target, text: string, node: TS.Node): Binding | undefined {
  const { context } = target;
  const [first, second, third, fourth, extra] = text.split(':').map((part) => part.trim());
  const [firstPath, secondPath] = [parsePath(first), parsePath(second)];
  if (!firstPath || !secondPath || extra !== undefined) {
    context.report(node, 'invalid-binding', text);
    return undefined;
  }

  // A lone third part is a hint, except in nyaf's order, where it may be the property to write.
  const isNyafOrder = !!third && !hintPrefix(third) && !/^(value|checked|innerText|textContent)$/.test(first) && !nearest(third, HINT_NAMES);
  const [property, hint] = fourth !== undefined || isNyafOrder ? [third || undefined, fourth] : [undefined, third];
  const prefix = hint ? hintPrefix(hint) : undefined;
  if (hint && !prefix) context.report(node, 'unknown-hint', hint, nearest(hint, HINT_NAMES));

  const firstControl = builtIn(target, first, node, property, !!hint);
  if (firstControl) {
    notePath(target, secondPath, node, firstControl.fact);
    return named(target, [reading(first, withHint(secondPath, prefix), firstControl)], undefined, property);
  }

  // Either half may name a handler that is registered at run time.
  const secondControl = builtIn(target, second, node, property, !!hint);
  checkKeys(target, [...firstPath, ...secondPath], node);
  const owner = modelOwner(target, node);
  if (owner) context.facts.push({ kind: 'either-path', node, owner, paths: secondControl ? [firstPath] : [secondPath, firstPath] });
  const readings = [reading(first, withHint(secondPath, prefix)), reading(second, withHint(firstPath, prefix), secondControl)];
  if (secondControl) return named(target, readings, undefined, property);
  if (familyOf(target) !== 'custom' && familyOf(target) !== 'element') warnOfMisspelling(target, [first, second], node);
  return named(target, readings, propertyFallback(target, first, node, !!hint), property);
}

/** What `name` means where no handler has it: that property of the element, both ways on a custom element. */
function propertyFallback(target: Target, name: string, node: TS.Node, isOneWay = false): Control {
  const isTwoWay = familyOf(target) === 'custom' && !isOneWay && !/^(innerHTML|outerHTML|hidden|title|id|className|style)$/.test(name);
  return isTwoWay ? controlOf(target, node, name) : toProperty(target, name, node);
}

/** `cents: lines.${index}.cents`. The handler comes first, as the other half can only be a path. */
export function templateBinding(target: Target, template: TS.TemplateExpression, node: TS.Node): Binding | undefined {
  const [, name, head] = /^\s*(.*?)\s*:\s*(.*)$/s.exec(template.head.text)!;
  if (!parsePath(name)) {
    target.context.report(node, 'invalid-binding', template.getText());
    return undefined;
  }
  const control = builtIn(target, name, node);
  const connection = templateConnection(target, template, node, control?.fact, head);
  return connection && { ...named(target, [reading(name, connection.access!, control)], control ? undefined : propertyFallback(target, name, node)), steps: [connection.step] };
}

function hintArgument(target: Target, argument: TS.Expression | undefined): string | undefined {
  if (!argument || literalOf(argument)?.value === null || (literalOf(argument) && !stringOf(argument))) return undefined;
  const access = argument as TS.PropertyAccessExpression;
  const decorator = access.name && target.context.imports.exportOf(access.expression)?.replace('ReadOnly', 'Readonly');
  const name = stringOf(argument) ?? lookUp(lookUp(HINT_STATICS, decorator) ?? {}, access.name?.text);
  const prefix = name && hintPrefix(name);
  if (!prefix) target.context.report(argument, 'unknown-hint', argument.getText(), name && nearest(name, HINT_NAMES));
  return prefix || undefined;
}

/** `to(selector, target, Handler, hint)`, `bind(selector, Handler, hint)` or `val(selector, Validator, Handler)` on `attribute`. */
export function markerBinding(target: Target, marker: string, call: TS.CallExpression, attribute: string): Binding | undefined {
  const { context, view } = target;
  const [selector, ...rest] = call.arguments;
  const path = selectorPath(selector);
  const written = marker === 'to' ? selectorPath(rest.shift())?.join('.') : attribute;
  const validator = marker === 'val' ? rest.shift() : undefined;
  const validatorName = validator && context.imports.exportOf(validator);
  if (!path || written === undefined || (marker === 'val' && !lookUp(VALIDATORS, validatorName))) {
    context.report(call, 'invalid-selector', marker);
    return undefined;
  }
  const property = written === 'n-bind' || written === 'data' ? undefined : written;
  const [handlerArgument, hint] = rest;
  const prefix = marker === 'val' ? undefined : hintArgument(target, hint);

  const handler = handlerArgument && (literalOf(handlerArgument) && !stringOf(handlerArgument) ? undefined : handlerArgument);
  const impliedByTarget = marker === 'to' && /^(value|checked)$/.test(property ?? '') ? property : undefined;
  const implied = marker === 'val' ? 'display' : (impliedByTarget ?? (/^(innerText|textContent)$/.test(property ?? '') ? property! : 'default'));
  const name = handler ? (stringOf(handler) ?? lookUp(HANDLER_CLASSES, context.imports.exportOf(handler))) : implied;
  const control = name === undefined ? undefined : builtIn(target, name, call, property, !!prefix || marker === 'val');
  notePath(target, path, call, prefix ? undefined : control?.fact);

  const keys = withHint(path, prefix);
  const steps: Step[] = [];
  if (name === undefined) steps.push({ helper: 'setHandlerClass', args: [view.input('handlerClass', context.code(handler!, target.place))] });
  steps.push(
    marker === 'val'
      ? { helper: 'setValidity', args: [view.owner(), keysOf(keys), constant(validatorName!.toLowerCase()), constant(target.source.children.length === 0)] }
      : { helper: 'connect', args: [view.owner()] },
  );
  const fallback = control ? undefined : builtIn(target, 'default', call, property);
  return { ...named(target, [reading(name ?? '', keys, control)], fallback, property), steps };
}
