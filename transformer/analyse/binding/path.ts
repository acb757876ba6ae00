// What a binding is connected to: a path of the model, or an assignable expression.
import type TS from 'typescript';
import { classAround, literalOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { extendsBaseComponent, isComponentClass, localLineage } from '../classes/component-class.js';
import { hasViewModel } from '../classes/view-model.js';
import type { Context } from '../context.js';
import type { ControlFact } from '../facts.js';
import { array, binary, type BindOperation, constant, thunk, type Value } from '../ir.js';
import { nameAfter, type Target } from '../jsx/builder.js';
import { isMember } from '../render/state.js';
import { accessTo } from './access.js';

export type Step = BindOperation['steps'][number];

/** How a binding reaches its field, and what each render does to tie it to that. A variable has no `access`. */
export interface Connection {
  access?: Value;
  /** Whether an object on the way may be missing from a view model. */
  mayHaveGap?: boolean;
  step: Step;
}

const KEY = /^[\p{ID_Continue}$-]+$/u;
const UNSAFE_KEYS = ['__proto__', 'constructor', 'prototype'];

/** `address.city`, `items[0].name` or `items.0.name`; undefined for any other text. */
export function parsePath(text: string): string[] | undefined {
  const keys = text.trim().replace(/\[(\d+)\]/g, '.$1').split('.');
  return keys.every((key) => KEY.test(key)) ? keys : undefined;
}

export function checkKeys({ context }: Pick<Target, 'context'>, keys: unknown[], node: TS.Node): void {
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

/** A class whose ancestors are not all in this file may inherit one. */
function mayHaveViewModel({ context, source }: Target): boolean {
  const owner = classAround(source.node);
  return !owner || hasViewModel(context, owner) || !extendsBaseComponent(context, localLineage(owner).at(-1)!);
}

/** `a.b?.c` as `a` and the keys after it, where a step of it is optional. */
export function optionalPath(expression: TS.Expression): { root: TS.Expression; keys: (string | TS.Expression)[] } | undefined {
  const keys: (string | TS.Expression)[] = [];
  let root = expression;
  const isStep = (node: TS.Node): node is TS.PropertyAccessExpression | TS.ElementAccessExpression => isMember(node) && !needsAccessors(node);
  // One more than the chain, because the step before `?.` is the one that may be missing.
  for (let isInChain = ts.isOptionalChain(root); isInChain && isStep(root); root = unwrap(root.expression)) {
    isInChain = ts.isOptionalChain(root);
    keys.unshift(ts.isPropertyAccessExpression(root) ? root.name.text : root.argumentExpression);
  }
  return keys.length > 1 && !ts.isOptionalChain(root) && root.kind !== ts.SyntaxKind.ThisKeyword ? { root, keys } : undefined;
}

export function pathConnection(target: Target, path: string[]): Connection {
  return { access: accessTo(path), mayHaveGap: path.length > 1 && mayHaveViewModel(target), step: { helper: 'connect', args: [target.view.owner()] } };
}

/** A template literal is a path in which a `${}` is a key or a part of one: `items.${index}.name`. By itself, it is a whole path. */
export function templateConnection(target: Target, template: TS.TemplateExpression, node: TS.Node, control?: ControlFact, head = template.head.text): Connection | undefined {
  // A valid key that occurs nowhere in the file stands for each `${}` while the path is parsed.
  const hole = target.context.freeName('Hole');
  const spans = [...template.templateSpans];
  const text = head + spans.map((span) => hole + span.literal.text).join('');
  const connection = (path: Value): Connection => ({ access: constant(undefined), step: { helper: 'connectComputed', args: [target.view.owner(), target.view.input('path', path)] } });
  if (text === hole) {
    const whole = binary(constant(''), '+', target.context.code(spans[0].expression, target.place));
    return connection({ kind: 'call', callee: { kind: 'member', object: whole, name: 'split' }, args: [constant('.')] });
  }
  const keys = parsePath(text.replaceAll(`[${hole}]`, `.${hole}`));
  if (!keys) {
    target.context.report(node, 'invalid-binding', template.getText());
    return undefined;
  }
  const fixed = keys.map((key) => (key.includes(hole) ? undefined : key));
  notePath(target, fixed, node, control);
  const values = keys.map((key): Value => {
    const texts = key.split(hole);
    const parts = texts.flatMap((part, index) => [...(index > 0 ? [target.context.code(spans.shift()!.expression, target.place)] : []), ...(part ? [constant(part)] : [])]);
    return parts.length === 1 ? parts[0] : { kind: 'call', callee: { kind: 'member', object: array(parts), name: 'join' }, args: [constant('')] };
  });
  // A step that is computed is the index or the key of a row that is there.
  return { ...connection(array(values)), mayHaveGap: fixed.length > 1 && fixed.at(-2) !== undefined && mayHaveViewModel(target) };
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

/** The keys of `a.b[c]`, the last first. One that is computed is undefined. */
function keysIn(expression: TS.Expression): unknown[] {
  const keys: unknown[] = [];
  for (let step = expression; ts.isPropertyAccessExpression(step) || ts.isElementAccessExpression(step); step = unwrap(step.expression)) {
    keys.push(ts.isPropertyAccessExpression(step) ? step.name.text : literalOf(step.argumentExpression)?.value);
  }
  return keys;
}

/** Reports a target that cannot be written, or that leads to a prototype. */
export function isAssignable(context: Context, expression: TS.Expression, node: TS.Node): boolean {
  const why = whyNotAssignable(expression);
  const keys = keysIn(expression);
  if (why) context.report(node, 'unassignable-target', why);
  else checkKeys({ context }, keys.filter((key, index) => key === '__proto__' || (key === 'prototype' && keys[index + 1] === 'constructor')), node);
  return !why;
}

/** Whether only functions that are written in place can reach `expression`: a variable, a private field, a member of `super`. */
export function needsAccessors(expression: TS.Expression): boolean {
  const access = expression as TS.PropertyAccessExpression | TS.ElementAccessExpression;
  return ts.isIdentifier(expression) || access.expression.kind === ts.SyntaxKind.SuperKeyword || ('name' in access && ts.isPrivateIdentifier(access.name));
}

export function expressionConnection(target: Target, wrapped: TS.Expression, node: TS.Node, control?: ControlFact, isMessage?: boolean): Connection | undefined {
  const { context, place, view } = target;
  const expression = unwrap(wrapped);
  if (ts.isTemplateExpression(expression)) return templateConnection(target, expression, node, control);
  const optional = isMessage ? optionalPath(expression) : undefined;
  if (optional) {
    const root = view.input(nameAfter(optional.root, 'target'), context.code(optional.root, place));
    const keys = array(optional.keys.map((key) => (typeof key === 'string' ? constant(key) : context.code(key, place))));
    return { access: constant(undefined), mayHaveGap: true, step: { helper: 'connectComputed', args: [view.owner(), view.input('path', keys), root] } };
  }
  if (!isAssignable(context, expression, node)) return undefined;
  // A cast says that the user knows better than the declared type.
  if (expression === wrapped) context.facts.push({ kind: 'target', node, target: expression, control });

  const owner = view.owner();
  if (needsAccessors(expression)) {
    const getter = thunk(context.code(expression, place));
    return { step: { helper: 'setVariable', args: [owner, view.input('get', getter), view.input('set', { kind: 'setter', target: expression })] } };
  }
  const access = expression as TS.PropertyAccessExpression | TS.ElementAccessExpression;
  const keys = keysIn(expression);
  const object = view.shared(nameAfter(access.expression, 'target'), access.expression, () => context.code(access.expression, place));
  const last = [keys[0] === undefined ? undefined : String(keys[0])];
  const field = { access: accessTo(last) };
  if (!keys.includes(undefined)) return { ...field, step: { helper: 'connectTo', args: [owner, object], unlessCurrent: [object] } };
  const key = ts.isPropertyAccessExpression(access) ? constant(access.name.text) : context.code(access.argumentExpression, place);
  return { ...field, step: { helper: 'connectComputed', args: [owner, array([view.input('key', key)]), object] } };
}
