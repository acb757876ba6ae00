import type TS from 'typescript';
import type { Entry, Input, Operator, Site, SiteUse, Value } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { arrow, call, identifier, isIdentifierName, literal, mappedTo, member, onNewLine, pure } from './builders.js';
import type { Module } from './module.js';
import { emitView } from './view.js';

/** `const liView = enbind.view(…)`, at the top of the file */
function hoistSite(module: Module, site: Site, origin: TS.Node): TS.Expression {
  if (site.kind === 'fragment') return module.hoist(['fragment', 'site'], pure(module.call('fragment')));
  if (site.kind === 'group') return module.hoist([site.name, 'site'], pure(module.call('group')));
  const view = emitView(module, site, (value, inputs) => emitValue(module, value, inputs));
  return module.hoist([site.root.tag, 'view'], pure(mappedTo(view, origin)));
}

/** `enbind.use(site)(...values)`, or `enbind.keyed(site, key)(...values)` */
function emitSiteUse(module: Module, { site, values, key, timing, origin }: SiteUse): TS.Expression {
  const name = hoistSite(module, site, origin);
  const keys = key ? [emitValue(module, key)] : [];
  let start: TS.Expression;
  if (timing === 'unshared') start = module.call('unshared', name);
  else if (timing === 'late') start = module.call('late', name, ...keys, ...(key ? [module.helper('keyed')] : []));
  else start = module.call(key ? 'keyed' : 'use', name, ...keys);
  const args = values.map((value) => emitValue(module, value));
  return mappedTo(call(start, ...(args.length > 2 ? args.map((argument, index) => (index ? onNewLine(argument) : argument)) : args)), origin);
}

function emitEntry(emit: (value: Value) => TS.Expression, { key, value }: Entry): TS.ObjectLiteralElementLike {
  const { factory } = ts;
  if (key === undefined) return factory.createSpreadAssignment(emit(value));
  // Written plainly, `__proto__` would set the prototype.
  if (typeof key !== 'string' || key === '__proto__') {
    return factory.createPropertyAssignment(factory.createComputedPropertyName(typeof key === 'string' ? literal(key) : emit(key)), emit(value));
  }
  return factory.createPropertyAssignment(isIdentifierName(key) ? key : factory.createStringLiteral(key), emit(value));
}

/** `(next) => target = next` */
function emitSetter(module: Module, target: TS.Expression): TS.Expression {
  const next = module.freeName('next');
  return arrow([next], ts.factory.createAssignment(module.visit(target), identifier(next)));
}

/** The factory adds the parentheses that an operand needs, but for those of an arrow function or a `yield`. */
function asOperand(node: TS.Expression): TS.Expression {
  const inner = ts.skipPartiallyEmittedExpressions(node);
  return ts.isArrowFunction(inner) || ts.isYieldExpression(inner) ? ts.factory.createParenthesizedExpression(node) : node;
}

function tokenOf(operator: Operator): TS.BinaryOperator {
  const kinds = ts.SyntaxKind;
  return {
    '=': kinds.EqualsToken,
    '??=': kinds.QuestionQuestionEqualsToken,
    '??': kinds.QuestionQuestionToken,
    '||': kinds.BarBarToken,
    '&&': kinds.AmpersandAmpersandToken,
    '===': kinds.EqualsEqualsEqualsToken,
    '>=': kinds.GreaterThanEqualsToken,
    '<=': kinds.LessThanEqualsToken,
    '+': kinds.PlusToken,
    instanceof: kinds.InstanceOfKeyword,
  }[operator] as TS.BinaryOperator;
}

/** `inputs` names the parameters of the view that the value stands in. */
export function emitValue(module: Module, value: Value, inputs?: Map<Input, string>): TS.Expression {
  const { factory } = ts;
  const emit = (inner: Value): TS.Expression => emitValue(module, inner, inputs);
  switch (value.kind) {
    case 'code':
      return module.visit(value.node);
    case 'original':
      return module.visitInside(value.node);
    case 'constant':
      return literal(value.value);
    case 'helper':
      return value.args ? module.call(value.name, ...value.args.map(emit)) : module.helper(value.name);
    case 'call':
      return call(emit(value.callee), ...value.args.map(emit));
    case 'array':
      return factory.createArrayLiteralExpression(value.items.map(emit));
    case 'object':
      return factory.createObjectLiteralExpression(value.entries.map((entry) => emitEntry(emit, entry)), value.entries.length > 2 || value.entries.some((entry) => entry.value.kind === 'array' && entry.value.items[0]?.kind === 'object'));
    case 'conditional':
      return factory.createConditionalExpression(asOperand(emit(value.test)), undefined, emit(value.whenTrue), undefined, emit(value.whenFalse));
    case 'not':
      return factory.createLogicalNot(emit(value.operand));
    case 'typeof':
      return factory.createTypeOfExpression(emit(value.operand));
    case 'binary':
      return factory.createBinaryExpression(emit(value.left), tokenOf(value.operator), emit(value.right));
    case 'element':
      if (!value.optional) return factory.createElementAccessExpression(emit(value.object), emit(value.key));
      return factory.createElementAccessChain(emit(value.object), factory.createToken(ts.SyntaxKind.QuestionDotToken), emit(value.key));
    case 'hoisted': {
      const code = emit(value.value);
      return module.hoist(value.nameParts, ts.isCallExpression(code) ? pure(code) : code, value.identity);
    }
    case 'sequence':
      return value.steps.map(emit).reduce((before, step) => factory.createComma(before, step));
    case 'function':
      return arrow(value.parameters, emit(value.body));
    case 'await':
      return factory.createAwaitExpression(emit(value.operand));
    case 'this':
      return factory.createThis();
    case 'name':
      return identifier(value.name);
    case 'member':
      if (!value.optional) return member(emit(value.object), value.name);
      if (!isIdentifierName(value.name)) return emit({ kind: 'element', object: value.object, key: { kind: 'constant', value: value.name }, optional: true });
      return factory.createPropertyAccessChain(emit(value.object), factory.createToken(ts.SyntaxKind.QuestionDotToken), value.name);
    case 'setter':
      return emitSetter(module, value.target);
    case 'imported':
      return member(identifier(module.namespace(value.module, `${value.name} module`)), value.name);
    case 'site':
      return emitSiteUse(module, value);
    case 'input':
      return identifier(inputs!.get(value)!);
  }
}
