// What a binding is connected to: a path of the model, or an assignable expression.
import type TS from 'typescript';
import { classAround, literalOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { nameAfter, type Target } from '../jsx/builder.js';
import { isComponentClass } from '../classes/component-class.js';
import type { ControlFact } from '../facts.js';
import { array, type BindOperation, constant, thunk, type Value } from '../ir.js';

export type Step = BindOperation['steps'][number];

const KEY = /^[\p{ID_Continue}$-]+$/u;
const UNSAFE_KEYS = ['__proto__', 'constructor', 'prototype'];

/** `address.city`, `items[0].name` or `items.0.name`; undefined for any other text. */
export function parsePath(text: string): string[] | undefined {
  const keys = text.trim().replace(/\[(\d+)\]/g, '.$1').split('.');
  return keys.every((key) => KEY.test(key)) ? keys : undefined;
}

export function checkKeys({ context }: Target, keys: unknown[], node: TS.Node): void {
  const unsafe = UNSAFE_KEYS.find((key) => keys.includes(key));
  if (unsafe) context.report(node, 'unsafe-path', unsafe);
}

/** The component class around `node`, whose model a path can be checked against. */
export function modelOwner({ context }: Target, node: TS.Node): TS.ClassLikeDeclaration | undefined {
  const owner = classAround(node);
  return owner && isComponentClass(context, owner) ? owner : undefined;
}

export function notePath(target: Target, path: (string | undefined)[], node: TS.Node, control?: ControlFact): void {
  checkKeys(target, path, node);
  const owner = modelOwner(target, node);
  if (owner) target.context.facts.push({ kind: 'path', node, owner, path, control });
}

export function keysOf(path: string[]): Value {
  return array(path.map(constant));
}

export function pathStep(target: Target, keys: Value): Step {
  return { helper: 'setPath', args: [target.view.owner(), keys] };
}

/** A template literal is a path in which a `${}` is a key or a part of one: `items.${index}.name`. By itself, it is a whole path. */
function templateStep(target: Target, template: TS.TemplateExpression, node: TS.Node, control?: ControlFact): Step | undefined {
  // A valid key that occurs nowhere in the file stands for each `${}` while the path is parsed.
  const hole = target.context.freeName('Hole');
  const spans = [...template.templateSpans];
  const text = template.head.text + spans.map((span) => hole + span.literal.text).join('');
  if (text === hole) {
    const path: Value = { kind: 'call', callee: { kind: 'member', object: target.context.code(template, target.place), name: 'split' }, args: [constant('.')] };
    return { helper: 'setComputed', args: [target.view.owner(), target.view.input('path', path)] };
  }
  const keys = parsePath(text.replaceAll(`[${hole}]`, `.${hole}`));
  if (!keys) {
    target.context.report(node, 'invalid-binding', template.getText());
    return undefined;
  }
  notePath(target, keys.map((key) => (key.includes(hole) ? undefined : key)), node, control);
  const values = keys.map((key): Value => {
    const texts = key.split(hole);
    const parts = texts.flatMap((part, index) => [...(index > 0 ? [target.context.code(spans.shift()!.expression, target.place)] : []), ...(part ? [constant(part)] : [])]);
    return parts.length === 1 ? parts[0] : { kind: 'call', callee: { kind: 'member', object: array(parts), name: 'join' }, args: [constant('')] };
  });
  return { helper: 'setComputed', args: [target.view.owner(), target.view.input('path', array(values))] };
}

function whyNotAssignable(target: TS.Expression): string | undefined {
  if (ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) return ts.isOptionalChain(target) ? 'an optional chain cannot be assigned' : undefined;
  if (!ts.isIdentifier(target)) return 'it is not a variable or a property';
  let declaration: TS.Node | undefined = declarationOf(target);
  const isPattern = declaration && ts.isBindingElement(declaration);
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  if (!declaration) return `${target.text} is not declared in this file`;
  if (ts.isParameter(declaration)) return `${target.text} is a parameter, so a write would not reach what was passed`;
  if (!ts.isVariableDeclaration(declaration) || declaration.parent.flags & ts.NodeFlags.Constant) return `${target.text} is a constant`;
  return isPattern && ts.findAncestor(declaration, ts.isFunctionLike) ? `${target.text} is a copy, so a write would not reach its source` : undefined;
}

export function expressionStep(target: Target, wrapped: TS.Expression, node: TS.Node, control?: ControlFact): Step | undefined {
  const { context, place, view } = target;
  const expression = unwrap(wrapped);
  if (ts.isTemplateExpression(expression)) return templateStep(target, expression, node, control);
  const why = whyNotAssignable(expression);
  if (why) {
    context.report(node, 'unassignable-target', why);
    return undefined;
  }
  // A cast says that the user knows better than the declared type.
  if (expression === wrapped) context.facts.push({ kind: 'target', node, target: expression, control });

  const keys: unknown[] = [];
  for (let step = expression; ts.isPropertyAccessExpression(step) || ts.isElementAccessExpression(step); step = unwrap(step.expression)) {
    keys.push(ts.isPropertyAccessExpression(step) ? step.name.text : literalOf(step.argumentExpression)?.value);
  }
  checkKeys(target, keys.filter((key, index) => key === '__proto__' || (key === 'prototype' && keys[index + 1] === 'constructor')), node);

  const access = expression as TS.PropertyAccessExpression | TS.ElementAccessExpression;
  const needsAccessors = ts.isIdentifier(expression) || access.expression.kind === ts.SyntaxKind.SuperKeyword || ('name' in access && ts.isPrivateIdentifier(access.name));
  if (needsAccessors) {
    const getter = thunk(context.code(expression, place));
    return { helper: 'setVariable', args: [view.owner(), view.input('get', getter), view.input('set', { kind: 'setter', target: expression })] };
  }
  const owner = view.owner();
  const object = view.input(nameAfter(access.expression, 'target'), context.code(access.expression, place));
  const key = ts.isPropertyAccessExpression(access) ? constant(access.name.text) : context.code(access.argumentExpression, place);
  if (keys.includes(undefined)) return { helper: 'setComputed', args: [owner, array([view.input('key', key)]), object] };
  return { helper: 'setTarget', args: [owner, object, view.input('key', key)] };
}
