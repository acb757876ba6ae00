// What a piece of a render reads besides tracked state and constants, through all the functions that it calls.
// Where that cannot be told, the piece runs on every update, as plain JavaScript would.
import type TS from 'typescript';
import { Evaluator } from '../../project/evaluate.js';
import { classAround, decoratorsOf, findAll, isInlineFunction, isJsx, isStatic, isThisMember, unwrap } from '../../syntax/nodes.js';
import { declarationIn, declarationOf, isReference } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { localLineage } from '../classes/component-class.js';
import type { Context } from '../context.js';
import { isChangedByHand } from './escape.js';
import { chainFrom, isImmutable, isOnlyCompared, isReassigned, mayBeChanged, ourExport, writeThrough } from './state.js';

export interface Reads {
  /** Expressions, valid where the piece stands, for the state that it reads and nothing tracks. */
  inputs: TS.Expression[];
  /** The keys of `data` that it reads. They are tracked, but not what is inside their objects. */
  dataKeys: TS.Expression[];
  /** Whether it calls members of its class, which a subclass could replace. */
  usesMethods: boolean;
  /** Whether it holds something that counts on being evaluated in each render, such as a slot. */
  needsEachRender: boolean;
  makesJsx: boolean;
  bindsExpressions: boolean;
  loops: boolean;
}

const PURE_GLOBALS = /^(undefined|NaN|Infinity|String|Number|Boolean|BigInt|Symbol|Array|Object|JSON|Intl|Set|Map|RegExp|Error|TypeError|console|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?)$/;
const OUR_UNTRACKED = /^(uuidv4|DomOp|Observer|Router|\*)$/;
const HANDLER_ATTRIBUTE = /^(n-(on-.*|submit|change|ready)|on[A-Z].*)$/;

export function isHandlerAttribute(node: TS.Node): boolean {
  return ts.isJsxAttribute(node) && HANDLER_ATTRIBUTE.test(node.name.getText());
}

function contains(outer: TS.Node, inner: TS.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

function isPureGlobal(node: TS.Identifier): boolean {
  const { parent } = node;
  const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  if (node.text === 'Math') return member !== undefined && member !== 'random';
  if (node.text === 'Date') return member === 'UTC' || member === 'parse' || ts.isBinaryExpression(parent) || (ts.isNewExpression(parent) && !!parent.arguments?.length);
  return PURE_GLOBALS.test(node.text);
}

const assignedMembers = new WeakMap<TS.Node, Set<string>>();

/** Whether the class assigns to `this.name` anywhere. */
function isAssignedIn(owner: TS.ClassLikeDeclaration, name: string): boolean {
  if (!assignedMembers.has(owner)) {
    const assigned = findAll(owner, isThisMember).filter((use) => chainFrom(use) === use && writeThrough(use));
    assignedMembers.set(owner, new Set(assigned.map((use) => use.name.text)));
  }
  return assignedMembers.get(owner)!.has(name);
}

class Reader implements Reads {
  readonly inputs: TS.Expression[] = [];
  readonly dataKeys: TS.Expression[] = [];
  usesMethods = false;
  needsEachRender = false;
  makesJsx = false;
  bindsExpressions = false;
  loops = false;
  isSure = true;

  /** The functions and initialisers that have been entered, and whether only as handlers. */
  private readonly entered = new Map<TS.Node, boolean>();
  private readonly evaluator: Evaluator;

  constructor(
    private readonly context: Context,
    private readonly start: TS.Node,
    private readonly owner: TS.ClassLikeDeclaration | undefined,
  ) {
    this.evaluator = new Evaluator(context.project, context.dependencies);
  }

  /** With `isLater`, the code runs after the render, and only the locals that it closes over matter. */
  enter(node: TS.Node, isLater = false): void {
    if (this.entered.has(node) && (isLater || !this.entered.get(node))) return;
    this.entered.set(node, isLater);
    this.visit(node, isLater, false);
  }

  private add(list: TS.Expression[], node: TS.Expression): void {
    if (!list.some((other) => other.getText() === node.getText())) list.push(node);
  }

  private visit(node: TS.Node, isLater: boolean, isInHandler: boolean): void {
    if (!this.isSure || ts.isTypeNode(node) || ts.isDecorator(node)) return;
    if (ts.isIdentifier(node)) return isReference(node) && !this.isPlainTag(node) ? this.variable(node, isLater, isInHandler) : undefined;
    if (!isLater) {
      if (isThisMember(node)) return this.member(node, isInHandler);
      const { ThisKeyword, SuperKeyword, AwaitExpression, YieldExpression, MetaProperty, ImportKeyword } = ts.SyntaxKind;
      if ([ThisKeyword, SuperKeyword, AwaitExpression, YieldExpression, MetaProperty, ImportKeyword].includes(node.kind)) this.isSure = false;
      this.note(node);
    }
    const startsHandler = isInHandler && ts.isFunctionLike(node);
    ts.forEachChild(node, (child) => this.visit(child, isLater || startsHandler, isInHandler || isHandlerAttribute(node)));
  }

  private isPlainTag(node: TS.Identifier): boolean {
    return (ts.isJsxOpeningLikeElement(node.parent) && /^[a-z]|-/.test(node.text)) || ts.isJsxClosingElement(node.parent) || ts.isJsxNamespacedName(node.parent);
  }

  private note(node: TS.Node): void {
    if (isJsx(node)) {
      this.makesJsx = true;
      this.needsEachRender ||= isChangedByHand(node, ts.isJsxFragment(node) ? 'fragment' : 'element');
    } else if (ts.isJsxOpeningLikeElement(node)) {
      this.needsEachRender ||= /^(slot|n-outlet|n-finish)$/.test(node.tagName.getText());
    } else if (ts.isJsxAttribute(node)) {
      this.needsEachRender ||= node.name.getText() === 'n-router-outlet';
      this.bindsExpressions ||= /^n-(bind|error)$/.test(node.name.getText()) && node.initializer !== undefined && ts.isJsxExpression(node.initializer);
    } else if (ts.isCallExpression(node)) {
      this.bindsExpressions ||= ourExport(node.expression) === 'fieldOf';
      this.loops ||= node.arguments.some(isInlineFunction);
    } else {
      this.loops ||= ts.isIterationStatement(node, false);
    }
  }

  private member(access: TS.PropertyAccessExpression, isInHandler: boolean): void {
    const name = access.name.text;
    const { parent } = access;
    if (!this.owner || !localLineage(this.owner).includes(classAround(access)!)) return void (this.isSure = false);
    if (name === 'model' || name === 'store') return;
    if (name === 'data') {
      const key = ts.isPropertyAccessExpression(parent) ? parent : access;
      return this.add(ts.isCallExpression(key.parent) && key.parent.expression === key ? this.inputs : this.dataKeys, key);
    }
    const members = localLineage(this.owner).flatMap((type) => type.members).filter((member) => member.name?.getText() === name && !isStatic(member) && !ts.isSetAccessor(member));
    const [member] = members.filter((each) => !ts.isMethodDeclaration(each) || each.body);
    const code = member && ts.isPropertyDeclaration(member) ? member.initializer && unwrap(member.initializer) : member;
    const isCalled = ts.isCallExpression(parent) && parent.expression === access;
    if (!member || decoratorsOf(member).length > 0) {
      this.isSure = false;
    } else if (code && ts.isFunctionLike(code) && (ts.isGetAccessor(code) || !isAssignedIn(this.owner, name))) {
      this.usesMethods = true;
      if (isCalled || !isInHandler || ts.isGetAccessor(code)) this.enter(code);
    } else if (ts.isPropertyDeclaration(member) && !this.isWrittenNow(access)) {
      this.add(this.inputs, access);
    } else {
      this.isSure = false;
    }
  }

  /** A binding writes later, and then asks for a render itself. */
  private isWrittenNow(use: TS.Node): boolean {
    const write = writeThrough(use);
    return write !== undefined && !ts.isJsxExpression(write);
  }

  private variable(use: TS.Identifier, isLater: boolean, isInHandler: boolean): void {
    const declaration = declarationOf(use);
    if (declaration && [...this.entered.keys()].some((outer) => contains(outer, declaration) && outer !== declaration)) return;
    const isLocal = declaration && ts.findAncestor(declaration.parent, ts.isFunctionLike);
    if (!isLocal && isLater) return;
    if (!declaration) return void (this.isSure &&= isPureGlobal(use));
    const ours = ourExport(ts.isNamespaceImport(declaration) && ts.isPropertyAccessExpression(use.parent) ? use.parent : use);
    if (ours) return void (this.isSure &&= !OUR_UNTRACKED.test(ours));

    const source = isLocal ? declaration : this.evaluator.declarationOf(ts.isNamespaceImport(declaration) ? (use.parent as TS.Expression) : use);
    const initializer = source && ts.isVariableDeclaration(source) && ts.isIdentifier(source.name) && !isReassigned(source.name) ? source.initializer : undefined;
    const code = initializer ? unwrap(initializer) : source;
    const isCalled = ts.isCallExpression(use.parent) && use.parent.expression === use;
    if (code && (isInlineFunction(code) || (ts.isFunctionDeclaration(code) && code.body))) return this.enter(code, isLater || (isInHandler && !isCalled));
    if (isLocal) return this.local(use, declaration, isLater);
    if (source && ts.isEnumDeclaration(source)) return;
    // An element of a class renders by itself.
    if (source && ts.isClassLike(source) && (ts.isJsxOpeningLikeElement(use.parent) || ts.isBinaryExpression(use.parent))) return;
    if (initializer && this.isConstant(use, source as TS.VariableDeclaration, initializer)) return;
    this.input(use, declaration, !this.isWrittenNow(use) && !ts.isNamespaceImport(declaration));
  }

  private isConstant(use: TS.Identifier, declaration: TS.VariableDeclaration, initializer: TS.Expression): boolean {
    if (isImmutable(initializer) || isOnlyCompared(use)) return true;
    const isLiteral = (wrapped: TS.Expression): boolean => {
      const node = unwrap(wrapped);
      if (ts.isConditionalExpression(node)) return isLiteral(node.whenTrue) && isLiteral(node.whenFalse);
      return ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node) || ts.isIdentifier(node);
    };
    // In the file at hand, an object in doubt can be an input instead.
    const isHere = use.getSourceFile() === this.context.file;
    if (!isLiteral(initializer) || mayBeChanged(declaration.name as TS.Identifier, isHere) || mayBeChanged(use, isHere)) return false;
    this.enter(initializer);
    return true;
  }

  private local(use: TS.Identifier, declaration: TS.Declaration, isLater: boolean): void {
    const { parent } = use;
    // The props of a function component are a new object in each render.
    const isProp = ts.isParameter(declaration) && /^props$/.test(use.text) && ts.isPropertyAccessExpression(parent);
    const isHarmless = isLater || !this.isWrittenNow(use);
    this.input(isProp ? parent : use, declaration, isHarmless && !isReassigned(use), use);
  }

  /** Adds `expression` if `name` means `declaration`, with its value in place, where the piece starts. */
  private input(expression: TS.Expression, declaration: TS.Declaration, isHarmless: boolean, name = expression as TS.Identifier): void {
    if (isHarmless && declarationIn(this.start, name.text) === declaration && declaration.end <= this.start.pos) this.add(this.inputs, expression);
    else this.isSure = false;
  }
}

/** What `node` reads; undefined where that cannot be told. `owner` is the class whose members `this` has. */
export function readsOf(context: Context, node: TS.Node, owner = classAround(node)): Reads | undefined {
  const reader = new Reader(context, node, owner);
  reader.enter(node);
  return reader.isSure ? reader : undefined;
}
