import type TS from 'typescript';
import { classAround, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { type Context, EDITS } from '../context.js';
import { array, type BindOperation, constant, helper, reference, type Value } from '../ir.js';
import { inputOf, type Target } from '../jsx/builder.js';
import { handlerOf } from '../jsx/events.js';
import { isCustomTag } from '../jsx/html.js';
import { findAttribute, type SourceAttribute, type SourceElement, SPREAD, textOf } from '../jsx/source.js';
import { rendersModel } from '../render/parts.js';
import { type Control, controlOf, familyOf, mayHaveValue } from './control.js';
import { type Binding, markerBinding, stringBinding, templateBinding } from './named-binding.js';
import { type Connection, expressionConnection, notePath, parsePath, pathConnection, type Step } from './path.js';

function markerOf(context: Context, { expression }: SourceAttribute): { name: string; call: TS.CallExpression } | undefined {
  const found = context.imports.callOf(expression);
  return found && /^(to|bind|val)$/.test(found.name) ? found : undefined;
}

/** Whether the value of `attribute` is nyaf's `to()`, `bind()` or `val()`. */
export function isBindingMarker(context: Context, attribute: SourceAttribute): boolean {
  return markerOf(context, attribute) !== undefined;
}

/** `control`, with the code for a missing step of its path below its modifiers, which hand their edits down. */
function withGaps(control: Value): Value {
  const isModifier = control.kind === 'helper' && control.args?.[0]?.kind === 'helper';
  return isModifier ? { ...control, args: [withGaps(control.args![0]), ...control.args!.slice(1)] } : helper('deep', control);
}

/** A binding to the path or the expression that `attribute` holds. */
function plainBinding(target: Target, attribute: SourceAttribute, control: Control): Binding | undefined {
  const { expression, node } = attribute;
  const text = textOf(attribute);
  const path = text === undefined ? undefined : parsePath(text);
  let connection: Connection | undefined;
  if (expression) {
    connection = expressionConnection(target, expression, node, control.fact, /^n-(error|warning)$/.test(attribute.name));
  } else if (path) {
    notePath(target, path, node, control.fact);
    connection = pathConnection(target, path);
  } else if (attribute.bare) {
    target.context.report(node, 'directive-value', attribute.name, 'a path or a field, as in "email" or {row.name}');
  } else if (text === undefined) {
    target.context.report(node, 'unassignable-target', 'it is a literal');
  } else {
    target.context.report(node, 'invalid-binding', text ?? '');
  }
  if (!connection) return undefined;
  const { access, step } = connection;
  const isServed = access !== undefined && (/^n-(error|warning|add|remove)$/.test(attribute.name) || servesInRow(target));
  const rest = isServed ? [access, constant(true)] : access?.kind === 'array' ? [access] : [];
  return { create: 'binding', createArgs: [connection.mayHaveGap ? withGaps(control.value) : control.value, ...rest], steps: [step] };
}

/** Has the list around a native control see to its listeners, unless others on the element would then come first. */
function servesInRow(target: Target): boolean {
  const hasOwnListeners = target.source.attributes.some(({ name }) => name === SPREAD || /^n-(on-(input|change|blur|composition\w+)|event|ready)$/i.test(name));
  if (!target.rows || hasOwnListeners || !/^(input|select|textarea)$/.test(target.element.tag) || target.source.component) return false;
  target.rows.add(EDITS);
  return true;
}

/** Whether nothing but its binding changes the element, so that a render need not check the two against each other. */
function isOtherwiseStatic({ attributes, children }: SourceElement): boolean {
  const isFixed = ({ name, expression }: SourceAttribute): boolean => !expression || /^(n-(bind|error|warning|change|on-.*)|class|className|style|key)$/.test(name);
  return attributes.every(isFixed) && children.every((child) => child.kind === 'text' || (child.kind === 'element' && !child.component && isOtherwiseStatic(child)));
}

/** Only a binding to a view model follows its field by itself. */
function skipsWhileCurrent({ context, source }: Target, steps: Step[]): Step[] {
  const owner = classAround(source.node);
  const maySkip = (!owner || rendersModel(context, owner)) && !source.component && isOtherwiseStatic(source);
  return maySkip ? steps : steps.map((step) => ({ ...step, unlessCurrent: undefined }));
}

/** `n-bound`: the rendered value is the model, and only `n-change` can change it. */
function controlledBinding(target: Target, node: TS.Node): Binding | undefined {
  const { context, source, view } = target;
  const state = findAttribute(source, 'checked') ?? findAttribute(source, 'value');
  if (!state) {
    context.report(node, 'misplaced-directive', 'n-bound', 'beside value or checked');
    return undefined;
  }
  const control = controlOf(target, node, state.name);
  return { create: 'binding', createArgs: [control.value], steps: [{ helper: 'setControlled', args: [view.owner(), inputOf(target, state)] }] };
}

/** `n-change` by itself: the control is left alone, and only read. */
function listeningBinding(target: Target, node: TS.Node): Binding | undefined {
  if (familyOf(target) !== 'element') return { create: 'binding', createArgs: [controlOf(target, node).value], steps: [{ helper: 'setUncontrolled', args: [] }] };
  target.context.report(node, 'misplaced-directive', 'n-change', 'on a control');
  return undefined;
}

function checkConflicts(target: Target, binding: SourceAttribute): void {
  const { context, source } = target;
  const family = familyOf(target);
  const owned = family === 'checkbox' || family === 'radio' ? 'checked' : /^(text|number|date|select)$/.test(family) ? 'value' : '';
  const rival = findAttribute(source, owned);
  if (rival?.expression && !isBindingMarker(context, rival)) context.report(rival.node, 'conflicting-binding', owned);
  if (family === 'hidden' && !mayHaveValue(target)) context.report(binding.node, 'hidden-without-value');
  const writesContent = family === 'editable' || (family === 'element' && !findAttribute(source, 'n-ready'));
  if (writesContent && source.children.some((child) => child.kind !== 'text')) context.report(binding.node, 'conflicting-content', 'n-bind');
}

function settingsOf(target: Target): BindOperation['settings'] {
  const { context, source } = target;
  return source.attributes.flatMap((attribute): BindOperation['settings'] => {
    switch (attribute.name) {
      case 'n-compare':
        return [{ name: 'compare', value: inputOf(target, attribute, 'compare') }];
      case 'n-format':
        return [{ name: 'format', value: inputOf(target, attribute, 'format') }];
      case 'n-true-value':
        return [{ name: 'trueValue', value: inputOf(target, attribute, 'trueValue') }];
      case 'n-false-value':
        return [{ name: 'falseValue', value: inputOf(target, attribute, 'falseValue') }];
      case 'n-debounce': {
        if (attribute.expression) return [{ name: 'delay', value: inputOf(target, attribute, 'delay') }];
        const isDelay = /^\d+$/.test(String(attribute.constant));
        if (!isDelay) context.report(attribute.node, 'directive-value', 'n-debounce', 'a number of milliseconds, as in n-debounce="500"');
        return isDelay ? [{ name: 'delay', value: constant(Number(attribute.constant)) }] : [];
      }
      default:
        return [];
    }
  });
}

function mainBinding(target: Target, hasMarkers: boolean): Binding | undefined {
  const { context, source } = target;
  const written = source.tag === 'n-bind' ? findAttribute(source, 'data') : findAttribute(source, 'n-bind');
  const bound = findAttribute(source, 'n-bound');
  const change = findAttribute(source, 'n-change');
  if (source.tag === 'n-bind' && !written) context.report(source.tagNode, 'directive-value', '<n-bind>', 'a path or a field in its data attribute');
  if (written && bound) context.report(bound.node, 'misplaced-directive', 'n-bound', 'instead of n-bind, not beside it');

  if (!written) return bound?.constant === true ? controlledBinding(target, bound.node) : change && !hasMarkers ? listeningBinding(target, change.node) : undefined;
  if (isBindingMarker(context, written) || (written.bare && hasMarkers)) return undefined;
  const text = textOf(written);
  if (text?.includes(':')) return stringBinding(target, text, written.node);
  const template = written.expression && unwrap(written.expression);
  if (template && ts.isTemplateExpression(template) && template.head.text.includes(':')) return templateBinding(target, template, written.node);
  checkConflicts(target, written);
  return plainBinding(target, written, controlOf(target, written.node));
}

/** `n-add` names a list. `n-remove` names a place in one, or gives the row itself. */
function listBinding(target: Target, attribute: SourceAttribute): Binding | undefined {
  const { context, element, source, view } = target;
  const { name, node, expression } = attribute;
  const control = reference(name === 'n-add' ? 'addControl' : 'removeControl');
  if (!source.component && element.tag !== 'button' && !isCustomTag(element)) context.report(node, 'misplaced-directive', name, 'on a <button>');
  if (name === 'n-remove' && findAttribute(source, 'n-add')) context.report(node, 'misplaced-directive', name, 'instead of n-add, not beside it');
  const row = name === 'n-remove' && expression && unwrap(expression);
  if (!row || ts.isTemplateExpression(row) || (ts.isElementAccessExpression(row) && !ts.isOptionalChain(row))) return plainBinding(target, attribute, { value: control });
  context.facts.push({ kind: 'row', node, row: expression });
  return { create: 'binding', createArgs: [control, array([]), constant(true)], steps: [{ helper: 'setControlled', args: [view.owner(), inputOf(target, attribute, 'row')] }] };
}

/** All the bindings of an element: `n-bind`, `n-bound`, `n-add`, `n-remove`, `n-error`, `n-warning` and nyaf's typed forms. */
export function addBindings(target: Target): void {
  const { context, element, source } = target;
  const markers = source.attributes.flatMap((attribute) => {
    const marker = markerOf(context, attribute);
    return marker ? [markerBinding(target, marker.name, marker.call, attribute.name)] : [];
  });
  const bindings = [mainBinding(target, markers.length > 0), ...markers].filter((binding) => binding !== undefined);
  const settings = bindings.length > 0 ? settingsOf(target) : [];
  const change = bindings.length > 0 && findAttribute(source, 'n-change');
  const asking: Step[] = change ? [{ helper: 'setAllow', args: [target.view.input('onChange', handlerOf(target, change, ['value', 'event']))] }] : [];
  for (const binding of bindings) element.after.push({ kind: 'bind', ...binding, steps: [...asking, ...skipsWhileCurrent(target, binding.steps)], settings });

  for (const attribute of source.attributes) {
    const button = /^n-(add|remove)$/.test(attribute.name) && listBinding(target, attribute);
    if (button) element.after.push({ kind: 'bind', ...button, steps: skipsWhileCurrent(target, button.steps), settings: [] });
  }

  for (const [name, control] of [['n-error', 'errorControl'], ['n-warning', 'warningControl']] as const) {
    const attribute = findAttribute(source, name);
    const message = attribute && plainBinding(target, attribute, { value: reference(control) });
    if (message && !source.component && !['role', 'aria-live', SPREAD].some((own) => findAttribute(source, own))) element.attributes.set('aria-live', 'polite');
    if (message) element.after.push({ kind: 'bind', isMessage: true, ...message, steps: skipsWhileCurrent(target, message.steps), settings: [] });
  }
}
