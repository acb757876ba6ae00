// Which pieces of a render get a watcher of their own, and which renders an edit of a view model can do without.
import type TS from 'typescript';
import { classAround, decoratorsOf, findAll, isInlineFunction, isThisMember, memberAround, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationIn, declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { extendsBaseComponent, localLineage, renderMembers } from '../classes/component-class.js';
import { hasViewModel } from '../classes/view-model.js';
import type { Context } from '../context.js';
import { array, constant, helper, hoisted, name, THIS, thunk, type Value } from '../ir.js';
import { localFunction } from './escape.js';
import { isHandlerAttribute, type Reads, readsOf } from './reads.js';
import { isMember } from './state.js';

/** Methods that give a new list, which later code could change. */
const GIVES_LIST = /^(map|flatMap|filter|slice|concat|sort|toSorted|toReversed|flat|from|forEach|then|catch|finally)$/;

function isComponentTag({ tagName }: TS.JsxOpeningLikeElement): boolean {
  return !ts.isIdentifier(tagName) || /^[^a-z]|-/.test(tagName.text);
}

const modelReaders = new WeakMap<TS.Node, boolean>();

/** Whether the render of a class reads its view model. */
export function rendersModel(context: Context, owner: TS.ClassLikeDeclaration | undefined): boolean {
  if (!owner || !hasViewModel(context, owner)) return false;
  const readsModel = (member: TS.Node): boolean => findAll(member, isThisMember, isHandlerAttribute).some((access) => access.name.text === 'model');
  if (!modelReaders.has(owner)) modelReaders.set(owner, [...renderMembers(owner)].some(readsModel));
  return modelReaders.get(owner)!;
}

/** Whether its render leaves parts of the page to elements or functions, which may show a list of its model. */
export function mayHandOnLists(context: Context, owner: TS.ClassLikeDeclaration): boolean {
  const mayList = (node: TS.Node): node is TS.Node => {
    if (ts.isJsxOpeningLikeElement(node)) return isComponentTag(node);
    if (!ts.isCallExpression(node) || context.imports.exportOf(node.expression)) return false;
    const callee = unwrap(node.expression);
    return ts.isIdentifier(callee) && declarationOf(callee) !== undefined;
  };
  return [...renderMembers(owner)].some((member) => findAll(member, mayList, isHandlerAttribute).length > 0);
}

/** `[discount, this.data.currency]` */
function inputsOf(node: TS.Node, { inputs, dataKeys, usesMethods, needsEachRender }: Reads): Value | undefined {
  const className = classAround(node)?.name?.text;
  const values = [...inputs, ...dataKeys].map((input): Value => ({ kind: 'original', node: input }));
  if (needsEachRender || (usesMethods && (!className || declarationIn(node, className) !== classAround(node)))) return undefined;
  return array([...values, ...(usesMethods ? [helper('exactly', THIS, name(className!))] : [])]);
}

function site(subject: string): Value {
  return hoisted([subject, 'site'], helper('group'));
}

/** Whether `rows` can tell from the function's `length` if it takes the index. */
function takesItemAndIndex(callback: TS.SignatureDeclaration | undefined): boolean {
  return !!callback && callback.parameters.length <= 2 && callback.parameters.every((parameter) => !parameter.initializer && !parameter.dotDotDotToken);
}

/** `enbind.rows(rowsSite, [inputs], list, callback)`, for a list of rows that may be those of a view model */
export function keptRows(context: Context, call: TS.CallExpression): Value | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'map' || call.arguments.length !== 1 || ts.isOptionalChain(call)) return undefined;
  const callback = unwrap(call.arguments[0]);
  if (!takesItemAndIndex(isInlineFunction(callback) ? callback : localFunction(callback))) return undefined;
  const reads = ts.findAncestor(call, ts.isFunctionLike) && readsOf(context, callback);
  if (!reads?.makesJsx || !(reads.bindsExpressions || rendersModel(context, classAround(call)))) return undefined;
  const inputs = inputsOf(call, reads);
  return inputs && helper(rendersModel(context, classAround(call)) ? 'keptRows' : 'rows', site('rows'), inputs, { kind: 'code', node: callee.expression }, { kind: 'code', node: call.arguments[0] });
}

/** Where the value of a hole is a call of `keptRows`, tells that call that nothing else gets its result. */
export function showsRowsDirectly(context: Context, value: Value): boolean {
  const call = value.kind === 'code' ? context.plan.rewrites.get(unwrap(value.node)) : undefined;
  if (call?.kind !== 'helper' || call.name !== 'keptRows') return false;
  call.args![4] = constant(true);
  return true;
}

/** Whether `node` may bind a field of a view model that its class was given, or hand one on. */
function mayTouchModel(node: TS.Node): node is TS.Node {
  if (ts.isJsxOpeningLikeElement(node)) return isComponentTag(node);
  if (!ts.isJsxAttribute(node) || node.name.getText() !== 'n-bind' || !node.initializer) return false;
  return !ts.isStringLiteral(node.initializer) || node.initializer.text.includes('.');
}

/** A hook, a property or a listener that hears of each render. */
function namesLifeCycle(node: TS.Node): node is TS.Node {
  return (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && /^(on|n-on-)?lifecycle$/i.test(node.text);
}

/** `enbind.part(partSite, [inputs], () => lines.reduce(…))`, for a value that a render works out from its model with a loop */
export function keptValue(context: Context, node: TS.Expression): Value | undefined {
  const { parent } = node;
  const member = memberAround(node);
  const owner = member?.parent as TS.ClassLikeDeclaration | undefined;
  const continues = ((isMember(parent) || ts.isCallExpression(parent)) && parent.expression === node) || ts.isNonNullExpression(parent) || ts.isExpressionStatement(parent);
  if (continues || !rendersModel(context, owner) || !renderMembers(owner!).has(member!) || ts.findAncestor(node, ts.isFunctionLike) !== member) return undefined;
  const call = ts.isPropertyAccessExpression(node) && node.name.text === 'length' ? node.expression : node;
  if (!ts.isCallExpression(call) || (call === node && ts.isPropertyAccessExpression(call.expression) && GIVES_LIST.test(call.expression.name.text))) return undefined;
  // In a loop, one place in the source has many values.
  if (ts.findAncestor(node, (outer) => isHandlerAttribute(outer) || ts.isIterationStatement(outer, false))) return undefined;
  const reads = readsOf(context, node);
  const inputs = reads?.loops && !reads.makesJsx ? inputsOf(node, reads) : undefined;
  return inputs && helper('part', site('part'), inputs, thunk({ kind: 'original', node }));
}

/** Whether an edit of a view model changes nothing that the class shows or does, unless its render has read the field. */
export function readsOnlyTracked(context: Context, owner: TS.ClassLikeDeclaration): boolean {
  const mayShowModel = rendersModel(context, owner) || (!hasViewModel(context, owner) && findAll(owner, mayTouchModel).length > 0);
  const lineage = localLineage(owner);
  if (!mayShowModel || !extendsBaseComponent(context, lineage.at(-1)!)) return false;
  const members = lineage.flatMap((type) => type.members);
  const render = members.find((member) => nameOf(member.name) === 'render');
  const followsRenders = lineage.some((type) => findAll(type, namesLifeCycle).length > 0);
  if (!render || followsRenders || [...lineage, render].flatMap(decoratorsOf).some(({ expression }) => !context.imports.callOf(expression))) return false;
  return readsOf(context, render, owner)?.inputs.length === 0;
}
