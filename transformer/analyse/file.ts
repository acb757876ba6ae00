// The one walk over a file. It hands each construct of ours to the module that knows it.
import type TS from 'typescript';
import { MAX_DEPTH } from '../limits.js';
import type { Project } from '../project/project.js';
import { type Imports, isNyafModule } from '../syntax/imports.js';
import { branchesOf, containsJsx, decoratorsOf, findAll, isInlineFunction, isJsx, isStatic, type Jsx, memberAround, nameOf, returnsOf, selectorPath, stringOf, suspends, unwrap } from '../syntax/nodes.js';
import { declarationOf, isReference } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import { fieldCall } from './binding/field-of.js';
import { analyseClass } from './classes/class.js';
import { isComponentClass, renderMembers } from './classes/component-class.js';
import { providerCall, providerMember } from './classes/provider.js';
import { completeOptions } from './classes/view-model.js';
import { Context, OUTSIDE, type Place } from './context.js';
import { array, constant, helper, thunk } from './ir.js';
import { lowerRoot } from './jsx/jsx.js';
import { type MarkupLiteral, readMarkup } from './jsx/markup.js';
import { fieldOfItem } from './jsx/repeat.js';
import { readJsx, TooDeep } from './jsx/source.js';
import { decoratorPlace, INLINE_MARKERS, lookUp, REMOVED_EXPORTS } from './markers.js';
import { isChangedByHand } from './render/escape.js';
import { readGivenChildren } from './render/given.js';
import { analyseRowBody, makesKeyedRows, needsOwnScope } from './render/identity.js';
import { hoistInvariants } from './render/invariant.js';
import { mapCallback } from './render/list.js';
import { keptRows, keptValue, mayHandOnLists, readsOnlyTracked, rendersModel } from './render/parts.js';

/** Members of `BaseComponent` that only nyaf apps use. They are added for code that names one. */
const NYAF_MEMBERS = new Set(['readAttribute', 'currentLifeCycle', 'lifeCycleState', 'isInitalized', '__uniqueId__', 'proxyAttributeHandler', 'registeredDirectives']);

/** The classes that `emitDecoratorMetadata` may need at run time although the source names them only as types. */
const CLASSES = /^(BaseComponent|BaseDirective|Expander|ModelBinder|Observer|Router|Store)$/;

function walkJsx(context: Context, node: Jsx, place: Place): void {
  const isFresh = !place.unshared && isChangedByHand(node, ts.isJsxFragment(node) ? 'fragment' : 'element');
  // An `await` cannot move into a function.
  const unshared = place.unshared || (isFresh && suspends(node));
  const value = lowerRoot(context, readJsx(node, place.depth), { ...place, unshared });
  context.rewrite(node, isFresh && !unshared ? helper('fresh', thunk(value)) : value);
}

function returnedMarkup(context: Context, owner: TS.ClassLikeDeclaration): MarkupLiteral[] {
  if (!isComponentClass(context, owner)) return [];
  return owner.members
    .filter((member) => nameOf(member.name) === 'render' && !isStatic(member))
    .map((member) => (ts.isPropertyDeclaration(member) && member.initializer && isInlineFunction(member.initializer) ? member.initializer : member))
    .flatMap((member) => returnsOf(member as TS.MethodDeclaration))
    .flatMap(branchesOf)
    .filter((node): node is MarkupLiteral => ts.isTemplateExpression(node) || (ts.isStringLiteralLike(node) && node.text !== ''));
}

function walkClass(context: Context, node: TS.ClassLikeDeclaration, place: Place): void {
  const plan = analyseClass(context, node);
  for (const literal of returnedMarkup(context, node)) context.rewrite(literal, lowerRoot(context, readMarkup(context, literal), OUTSIDE));
  ts.forEachChild(node, (child) => {
    if (!plan.droppedFields.has(child)) walk(context, child, place);
  });
  const isComponent = isComponentClass(context, node);
  if (isComponent && readsOnlyTracked(context, node)) {
    plan.statics.push({ name: '$tracked', value: 'class' });
    context.touch(node);
  }
  if (rendersModel(context, node) && mayHandOnLists(context, node)) {
    plan.calls.push({ helper: 'handsOnRows', args: [], origin: node });
    context.touch(node);
  }
  if (isComponent && context.slotted.has(node)) plan.calls.push({ helper: 'hasSlot', args: [], origin: node });
  const outlets = context.outlets.get(node);
  if (outlets) plan.calls.push({ helper: 'classOutlets', args: [array([...outlets].map(constant))], origin: node });
}

/** Whether code at `node` may be part of a render. */
function mayRender(context: Context, node: TS.Node): boolean {
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  if (!owner) return false;
  if (containsJsx(owner) && context.ownsJsx) return true;
  const member = memberAround(node);
  const type = member?.parent as TS.ClassLikeDeclaration;
  const isHandler = ts.isJsxExpression(owner.parent) && ts.isJsxAttribute(owner.parent.parent);
  return member !== undefined && !isHandler && isComponentClass(context, type) && renderMembers(type).has(member);
}

/** Whether a render may wait for the promise that `call` gives. One that a statement drops is only started there. */
function isAwaitedByRender(context: Context, call: TS.CallExpression): boolean {
  const user = ts.findAncestor(call, (node) => !ts.isCallExpression(node) && !ts.isPropertyAccessExpression(node))!;
  return !ts.isExpressionStatement(user) && !ts.isVoidExpression(user) && mayRender(context, call);
}

/** A call of a function from another file, whose JSX the search in `escape.ts` cannot start from. */
function callsElsewhere({ expression }: TS.CallExpression): boolean {
  const callee = unwrap(expression);
  if (ts.isPropertyAccessExpression(callee)) return callee.expression.kind === ts.SyntaxKind.SuperKeyword;
  const declaration = ts.isIdentifier(callee) ? declarationOf(callee) : undefined;
  return declaration !== undefined && (ts.isImportSpecifier(declaration) || ts.isImportClause(declaration));
}

function isInitialize({ imports }: Context, { expression }: TS.CallExpression): boolean {
  return ts.isPropertyAccessExpression(expression) && expression.name.text === 'initialize' && imports.exportOf(expression.expression) === 'ModelBinder';
}

/** Gives `node` a watcher of its own, where that is safe and worth it. */
function keepPart(context: Context, node: TS.Expression): boolean {
  const part = context.ownsJsx && ((ts.isCallExpression(node) && keptRows(context, node)) || keptValue(context, node));
  if (part) context.rewrite(node, part);
  return !!part;
}

/** Returns whether the call has been dealt with, arguments and all. */
function walkCall(context: Context, node: TS.CallExpression, place: Place): boolean {
  const replacement = providerCall(context, node);
  const name = context.imports.exportOf(node.expression);
  if (replacement) {
    context.rewrite(node, replacement);
  } else if (name === 'fieldOf') {
    const field = fieldCall(context, node, place);
    if (field) context.rewrite(node, field);
  } else if (lookUp(INLINE_MARKERS, name)) {
    const path = selectorPath(node.arguments[0]);
    if (!/^(of|select)$/.test(name!) || !place.repeatItem) context.report(node, 'misplaced-marker', name!, INLINE_MARKERS[name!]);
    else if (path) context.rewrite(node, { kind: 'code', node: fieldOfItem(place.repeatItem, path) });
    else context.report(node, 'invalid-selector', name!);
  } else if (name && decoratorPlace(name)) {
    context.report(node, 'misplaced-decorator', name, decoratorPlace(name)!);
  } else {
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword && isNyafModule(stringOf(node.arguments[0]))) {
      context.rewrite(node.arguments[0], constant('enbind'));
    } else if (!name && callsElsewhere(node) && mayRender(context, node) && !suspends(node) && isChangedByHand(node, 'unknown')) {
      context.rewrite(node, helper('fresh', thunk({ kind: 'original', node })));
    } else if (context.ownsJsx && needsOwnScope(node)) {
      const site = { kind: 'group', name: 'call' } as const;
      context.rewrite(node, { kind: 'site', site, values: [{ kind: 'original', node }], timing: 'now', origin: node });
    } else if (!keepPart(context, node)) {
      if (isInitialize(context, node)) completeOptions(context, node.arguments[2]);
      const hoisted = hoistInvariants(context, node);
      if (hoisted) context.rewrite(node, hoisted);
      if (ts.isPropertyAccessExpression(node.expression) && /^(then|catch|finally)$/.test(node.expression.name.text) && isAwaitedByRender(context, node)) {
        for (const callback of node.arguments.filter(ts.isArrowFunction)) context.rewrite(callback, helper('continued', { kind: 'original', node: callback }));
      }
      const callback = context.ownsJsx && mapCallback(node);
      if (callback && makesKeyedRows(callback)) context.rewrite(callback, helper('eachRow', { kind: 'original', node: callback }));
    }
    return false;
  }
  return true;
}

function noteReference(context: Context, node: TS.Identifier): void {
  const binding = context.imports.bindingOf(node);
  if (!binding) return;
  context.plan.usedImports.add(binding.node);
  const use = binding.exported === '*' && ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  const name = context.imports.exportOf(use)!;
  const instead = lookUp(REMOVED_EXPORTS, name);
  if (instead) context.report(use, 'removed-export', name, instead);
  const member = ts.isPropertyAccessExpression(use.parent) ? `${name}.${use.parent.name.text}` : undefined;
  if (lookUp(REMOVED_EXPORTS, member)) context.report(use.parent, 'removed-export', member!.replace('default', 'JSX'), REMOVED_EXPORTS[member!]);
  if (ts.isExportSpecifier(node.parent) && isMarker(name)) context.report(node, 'reexported-marker', name);
}

function isMarker(name: string): boolean {
  return decoratorPlace(name) !== undefined || lookUp(INLINE_MARKERS, name) !== undefined;
}

function walkType(context: Context, node: TS.TypeNode): void {
  if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName) || !CLASSES.test(context.imports.exportOf(node.typeName) ?? '')) return;
  const declaration = ts.isParameter(node.parent) ? node.parent.parent : node.parent;
  const hasOthers = (inner: TS.Node): boolean => decoratorsOf(inner).some(({ expression }) => !context.imports.callOf(expression));
  if ([node.parent, declaration, declaration.parent].some((inner) => inner && hasOthers(inner))) noteReference(context, node.typeName);
}

function isErased(context: Context, node: TS.Decorator): boolean {
  return context.plan.classes.get(ts.findAncestor(node, ts.isClassLike)!)?.erased.has(node) ?? false;
}

function walk(context: Context, node: TS.Node, place: Place): void {
  // Code that we made up has no parents, and only the user's code inside it needs a look.
  if (node.pos >= 0) {
    if (ts.isIdentifier(node)) {
      if (isReference(node)) noteReference(context, node);
      return;
    }
    if (isJsx(node) && context.ownsJsx) return walkJsx(context, node, place);
    if (ts.isCallExpression(node) && walkCall(context, node, place)) return;
    if (ts.isPropertyAccessExpression(node)) {
      if (providerMember(context, node)) return;
      readGivenChildren(context, node);
      if (node.name.text === 'length') keepPart(context, node);
    }
    if (ts.isClassLike(node)) return walkClass(context, node, place);
    if (ts.isAwaitExpression(node) && mayRender(context, node)) {
      context.rewrite(node, { kind: 'await', operand: helper('resume', context.code(node.expression, place)) });
      return;
    }
    if (ts.isFunctionLike(node) && place.rowKey) place = { ...place, rowKey: undefined };
    if (ts.isBlock(node) && (ts.isFunctionLike(node.parent) || ts.isIterationStatement(node.parent, false)) && context.ownsJsx && containsJsx(node)) analyseRowBody(context, node);
    if (ts.isTryStatement(node) && node.catchClause && mayRender(context, node)) {
      context.plan.guardedTries.add(node);
      context.touch(node);
    }
    // Returned markup, which its class has lowered.
    if (ts.isTemplateExpression(node) && context.plan.rewrites.has(node)) return;
    if (ts.isDecorator(node) && isErased(context, node)) return;
    if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || (ts.isExportDeclaration(node) && node.isTypeOnly)) return;
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return;
    if (ts.isExportSpecifier(node) && node.isTypeOnly) return;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return walkType(context, node);
  }
  ts.forEachChild(node, (child) => walk(context, child, place));
}

function checkReexports(context: Context): void {
  for (const declaration of context.imports.declarations) {
    if (!ts.isExportDeclaration(declaration) || !declaration.exportClause || !ts.isNamedExports(declaration.exportClause)) continue;
    for (const element of declaration.exportClause.elements) {
      const name = (element.propertyName ?? element.name).text;
      if (isMarker(name)) context.report(element, 'reexported-marker', name);
    }
  }
}

function namesNyafMember(node: TS.Node): node is TS.Node {
  return (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && NYAF_MEMBERS.has(node.text);
}

export function analyseFile(file: TS.SourceFile, imports: Imports, project: Project, ownsJsx: boolean): Context {
  const context = new Context(file, imports, project, ownsJsx, walk);
  try {
    walk(context, file, OUTSIDE);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    context.report(error.node, 'nesting-too-deep', MAX_DEPTH);
  }
  checkReexports(context);
  if (findAll(file, namesNyafMember).length > 0) context.callOnLoad('nyafMembers');
  const outlets = context.outlets.get(file);
  if (outlets) context.callOnLoad('declareOutlets', array([...outlets].map(constant)));
  context.dependencies.delete(file.fileName);
  return context;
}
