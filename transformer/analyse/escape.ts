// Finds the JSX whose nodes the user's code changes by hand while it renders. Such nodes cannot be reused, because
// the next render would start from the changed ones. The search follows a value forwards through its own file.
import type TS from 'typescript';
import { ts } from '../typescript.js';
import { declarationOf, identifiersIn, referencesTo } from './scope.js';
import { isAssignment, isInlineFunction, isLogical, isThisMember, isWrapper, nameOf, unwrap } from './syntax.js';

const INSERTS = /^(append|appendChild|prepend|insertBefore|replaceChild|replaceChildren|replaceWith|before|after|insertAdjacentElement)$/;
const CHANGES = /^(removeChild|normalize|insertAdjacent(HTML|Text)|(set|remove|toggle)Attribute(NS)?|addEventListener|attachShadow)$/;
/** Properties whose own methods and fields change the element. */
const PARTS = /^(classList|style|dataset)$/;
const READS = /^(contains|has|item|getPropertyValue|toString)$/;
const OTHER_NODES = /^((first|last)(Element)?Child|(next|previous)(Element)?Sibling|child(ren|Nodes)|content|querySelector(All)?|getElementsBy\w+|rows|cells|options)$/;
const DOM_PROPERTIES = /^(inner(HTML|Text)|textContent|className)$/;
const VISITS_ITEMS = /^(forEach|map|flatMap|filter|find|some|every)$/;
const GIVES_ITEMS = /^(at|slice|concat|filter|find|flat|reverse|sort|toSorted|toReversed|pop|shift|values|get)$/;
const STORES_ITEMS = /^(push|unshift|splice|add|set)$/;

export type Subject =
  | 'element'
  /** A reused fragment is empty, so even looking inside needs a new one. */
  | 'fragment'
  /** The result of a call, which may be no node at all: only what is surely a DOM change counts. */
  | 'unknown';

function isAssigned(node: TS.Node): boolean {
  const { parent } = node;
  return (isAssignment(parent) && parent.left === node) || ts.isDeleteExpression(parent);
}

function callOf(callee: TS.Node): TS.CallExpression | undefined {
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** A handler runs after the render, so what it changes is the state of a live node, which stays. */
function isInHandler(use: TS.Node, declaration: TS.Node): boolean {
  for (let node = use; node.pos > declaration.pos && node.parent; node = node.parent) {
    if (isInlineFunction(node) && ts.isJsxExpression(node.parent) && ts.isJsxAttribute(node.parent.parent)) return true;
  }
  return false;
}

/** The function of this file that `callee` names. */
function localFunction(wrapped: TS.Expression): TS.SignatureDeclaration | undefined {
  const callee = unwrap(wrapped);
  let declaration: TS.Node | undefined;
  if (ts.isIdentifier(callee)) declaration = declarationOf(callee);
  else if (isThisMember(callee)) declaration = ts.findAncestor(callee, ts.isClassLike)?.members.find((member) => nameOf(member.name) === callee.name.text);
  if (declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))) declaration = declaration.initializer;
  return declaration && ts.isFunctionLike(declaration) ? declaration : undefined;
}

class Flow {
  private readonly seen = new Set<TS.Node>();

  constructor(private readonly subject: Subject) {}

  /** Whether the value of `node`, or a node that it holds, is changed by hand. */
  isChanged(node: TS.Node): boolean {
    if (this.seen.has(node)) return false;
    this.seen.add(node);
    const { parent } = node;
    if (isWrapper(parent) || isLogical(parent) || ts.isAwaitExpression(parent) || ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) return this.isChanged(parent);
    if (ts.isConditionalExpression(parent)) return parent.condition !== node && this.isChanged(parent);
    if (ts.isElementAccessExpression(parent)) return parent.expression === node && !isAssigned(parent) && this.isChanged(parent);
    if (ts.isPropertyAccessExpression(parent)) return this.throughMember(parent);
    if (ts.isVariableDeclaration(parent)) return this.inVariable(parent.name);
    if (isAssignment(parent)) return parent.right === node && (this.inTarget(parent.left) || this.isChanged(parent));
    if (ts.isForOfStatement(parent)) return ts.isVariableDeclarationList(parent.initializer) && this.inVariable(parent.initializer.declarations[0]?.name);
    if (ts.isCallExpression(parent)) return parent.expression !== node && this.asArgument(parent, parent.arguments.indexOf(node as TS.Expression));
    if (ts.isArrowFunction(parent) || ts.isReturnStatement(parent)) return this.asResult(ts.findAncestor(parent, ts.isFunctionLike));
    return false;
  }

  private inVariable(name: TS.BindingName | undefined): boolean {
    if (!name) return false;
    if (!ts.isIdentifier(name)) return name.elements.some((element) => ts.isBindingElement(element) && this.inVariable(element.name));
    return referencesTo(name).some((use) => !isInHandler(use, name) && this.isChanged(use));
  }

  private inTarget(target: TS.Expression): boolean {
    if (ts.isIdentifier(target)) return this.inVariable(target);
    if (ts.isElementAccessExpression(target)) return this.inTarget(target.expression);
    // Other methods that use the field work on the live node.
    const scope = ts.findAncestor(target, ts.isClassElement);
    if (!scope || !isThisMember(target)) return false;
    return identifiersIn(scope, target.name.text).some(({ parent }) => isThisMember(parent) && !isInHandler(parent, target) && this.isChanged(parent));
  }

  private throughMember(access: TS.PropertyAccessExpression): boolean {
    const name = access.name.text;
    const call = callOf(access);
    if (isAssigned(access)) return this.subject === 'unknown' ? DOM_PROPERTIES.test(name) : name !== 'length';
    if (PARTS.test(name)) {
      const inner = access.parent;
      if (!ts.isPropertyAccessExpression(inner)) return isAssigned(inner);
      return isAssigned(inner) || (callOf(inner) !== undefined && !READS.test(inner.name.text));
    }
    if (OTHER_NODES.test(name) || DOM_PROPERTIES.test(name)) return this.subject === 'fragment' || this.isChanged(call ?? access);
    if (!call) return false;
    if (INSERTS.test(name) || CHANGES.test(name) || name === 'remove') return true;
    const callback = call.arguments[0] && (isInlineFunction(call.arguments[0]) ? call.arguments[0] : localFunction(call.arguments[0]));
    if (VISITS_ITEMS.test(name) && this.inVariable(callback?.parameters[0]?.name)) return true;
    return GIVES_ITEMS.test(name) && this.isChanged(call);
  }

  private asArgument(call: TS.CallExpression, index: number): boolean {
    const callee = unwrap(call.expression);
    const local = localFunction(callee);
    if (local) return this.inVariable((local.parameters[index] ?? local.parameters.at(-1))?.name);
    if (ts.isPropertyAccessExpression(callee)) {
      const name = callee.name.text;
      const receiver = ts.isIdentifier(callee.expression) ? callee.expression.text : undefined;
      if (INSERTS.test(name)) return this.subject !== 'unknown' || name === 'appendChild';
      if (STORES_ITEMS.test(name)) return this.inTarget(callee.expression);
      if (receiver === 'Object' && name === 'assign') return this.subject !== 'unknown';
      if (receiver === 'console') return false;
    }
    // A function that we cannot see, and whose result is dropped, is called for what it does to its argument.
    return ts.isExpressionStatement(call.parent) ? this.subject !== 'unknown' : this.isChanged(call);
  }

  private asResult(owner: TS.SignatureDeclaration | undefined): boolean {
    if (!owner || this.seen.has(owner)) return false;
    this.seen.add(owner);
    if (isInlineFunction(owner) && ts.isCallExpression(owner.parent)) return !ts.isExpressionStatement(owner.parent.parent) && this.isChanged(owner.parent);
    const holder = (isInlineFunction(owner) ? owner.parent : owner) as TS.NamedDeclaration;
    if (!holder.name || !ts.isIdentifier(holder.name)) return false;
    const uses = ts.isClassElement(holder)
      ? identifiersIn(holder.parent, holder.name.text).map(({ parent }) => parent).filter(isThisMember)
      : ts.isVariableDeclaration(holder) || ts.isFunctionDeclaration(holder)
        ? referencesTo(holder.name)
        : [];
    return uses.some((use) => {
      const result = ts.isGetAccessor(owner) ? use : ts.isCallExpression(use.parent) ? use.parent : undefined;
      return result !== undefined && !onlyMounts(result) && this.isChanged(result);
    });
  }
}

/** `body.append(row())` in one place must not cost every render that calls `row` its nodes. */
function onlyMounts(result: TS.Node): boolean {
  return ts.isCallExpression(result.parent) || !ts.findAncestor(result, ts.isFunctionLike);
}

export function isChangedByHand(node: TS.Node, subject: Subject): boolean {
  const owner = ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isPropertyDeclaration(outer));
  // Code outside any function runs outside any render.
  if (!owner) return false;
  // An object that is constructed during a render keeps the nodes of its fields for itself.
  if (ts.isPropertyDeclaration(owner) || ts.isConstructorDeclaration(owner)) return subject !== 'unknown';
  return new Flow(subject).isChanged(node);
}
