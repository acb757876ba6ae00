// Finds the JSX whose nodes the user's code changes by hand while it renders, or keeps for later renders. Such nodes
// cannot be reused: the next render would start from changed ones, or write into those that are kept. The search follows a value forwards through its own file.
import type TS from 'typescript';
import { isAssignment, isInlineFunction, isLogical, isThisMember, isWrapper, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf, identifiersIn, referencesTo } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';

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

/** Whether what is put into `container` is still there in the next render. */
function outlivesRender(container: TS.Expression): boolean {
  let root = unwrap(container);
  if (isAssignment(root)) root = unwrap(root.left);
  while (!isThisMember(root) && (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root))) root = unwrap(root.expression);
  // A callback is part of the function that passes it.
  const owner = ts.findAncestor(root, (node) => ts.isFunctionLike(node) && !ts.isCallExpression(node.parent)) ?? root.getSourceFile();
  const name = isThisMember(root) ? root.name : root;
  if (!ts.isIdentifier(name)) return true;
  const isEmptied = (use: TS.Node): boolean => isAssigned(use) && (use.parent as TS.BinaryExpression).operatorToken?.kind === ts.SyntaxKind.EqualsToken;
  if (root === unwrap(container) && identifiersIn(owner, name.text).some((use) => isEmptied(isThisMember(use.parent) ? use.parent : use))) return false;
  const declaration = name === root ? declarationOf(name) : undefined;
  if (!declaration) return true;
  // A list that is passed in belongs to the caller's render; a row that is passed in belongs to the data.
  if (ts.isParameter(declaration)) return !ts.isCallExpression(container.parent.parent) || root !== unwrap(container);
  const isMadeHere = ts.isVariableDeclaration(declaration) && declaration.initializer && !ts.isPropertyAccessExpression(unwrap(declaration.initializer));
  return !isMadeHere || !ts.findAncestor(declaration, ts.isFunctionLike);
}

/** The function of this file that `callee` names. */
export function localFunction(wrapped: TS.Expression): TS.SignatureDeclaration | undefined {
  const callee = unwrap(wrapped);
  let declaration: TS.Node | undefined;
  if (ts.isIdentifier(callee)) declaration = declarationOf(callee);
  else if (isThisMember(callee)) declaration = ts.findAncestor(callee, ts.isClassLike)?.members.find((member) => nameOf(member.name) === callee.name.text);
  if (declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration))) declaration = declaration.initializer;
  return declaration && ts.isFunctionLike(declaration) ? declaration : undefined;
}

class Flow {
  private readonly seen = new Set<TS.Node>();

  /** `keys` are the properties of objects under which the value is known to be held. */
  constructor(
    private readonly subject: Subject,
    private readonly keys = new Set<string | undefined>(),
  ) {}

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
    if (isAssignment(parent)) return parent.right === node && (this.isKeptBy(parent) || this.inTarget(parent.left) || this.isChanged(parent));
    if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
      this.keys.add(nameOf(parent.name));
      return this.isChanged(parent.parent);
    }
    if (ts.isForOfStatement(parent)) return ts.isVariableDeclarationList(parent.initializer) && this.inVariable(parent.initializer.declarations[0]?.name);
    if (ts.isCallExpression(parent)) return parent.expression !== node && this.asArgument(parent, parent.arguments.indexOf(node as TS.Expression));
    if (ts.isArrowFunction(parent) || ts.isReturnStatement(parent)) return this.asResult(ts.findAncestor(parent, ts.isFunctionLike));
    return false;
  }

  /** `this.node = …` only names the live node. `cache[id] = …`, `this.node ??= …` and `log = [...log, …]` keep it. */
  private isKeptBy({ left, operatorToken, right }: TS.BinaryExpression): boolean {
    if (this.subject === 'unknown') return false;
    if (!ts.isIdentifier(left) && !isThisMember(left)) return 'expression' in left && outlivesRender(left.expression as TS.Expression);
    const declaration = ts.isIdentifier(left) ? declarationOf(left) : undefined;
    if (declaration && ts.findAncestor(declaration, ts.isFunctionLike)) return false;
    return operatorToken.kind !== ts.SyntaxKind.EqualsToken || right.getText().includes(`...${left.getText()}`);
  }

  inVariable(name: TS.BindingName | undefined): boolean {
    if (!name) return false;
    const holdsIt = (element: TS.BindingElement): boolean => ts.isArrayBindingPattern(name) || this.keys.has((element.propertyName ?? element.name).getText());
    if (!ts.isIdentifier(name)) return name.elements.some((element) => ts.isBindingElement(element) && holdsIt(element) && this.inVariable(element.name));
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
    if (this.keys.has(name)) return this.isChanged(access);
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
      if (STORES_ITEMS.test(name)) return (this.subject !== 'unknown' && outlivesRender(callee.expression)) || this.inTarget(callee.expression);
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
  const callee = ts.isCallExpression(result.parent) ? result.parent.expression : undefined;
  return (callee && ts.isPropertyAccessExpression(callee) && INSERTS.test(callee.name.text)) || !ts.findAncestor(result, ts.isFunctionLike);
}

export function isChangedByHand(node: TS.Node, subject: Subject): boolean {
  const owner = ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isPropertyDeclaration(outer));
  // Code outside any function runs outside any render.
  if (!owner) return false;
  // An object that is constructed during a render keeps the nodes of its fields for itself.
  if (ts.isPropertyDeclaration(owner) || ts.isConstructorDeclaration(owner)) return subject !== 'unknown';
  return new Flow(subject).isChanged(node);
}

/** Whether a function component changes the nodes that it gets as the props `keys`. */
export function changesProps(component: TS.SignatureDeclaration, keys: string[]): boolean {
  return new Flow('unknown', new Set(keys)).inVariable(component.parameters[0]?.name);
}
