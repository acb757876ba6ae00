// Our decorators on a class and its fields, and what replaces them.
import type TS from 'typescript';
import { Evaluator } from '../../project/evaluate.js';
import { addStyles } from '../../styles/class.js';
import { baseClassOf, decoratorsOf, hasModifier, isStatic, nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { array, type ClassPlan, constant, type Entry, helper, object, thunk, type Value } from '../ir.js';
import { CLASS_DECORATORS, decoratorPlace, FIELD_DECORATORS, HINTS, lookUp, type Marker, RULE_MODIFIERS, VALIDATORS } from '../markers.js';
import { isComponentClass, localLineage } from './component-class.js';
import { fieldTypes, mayBeModel } from './field-types.js';
import { nestedModels } from './nested-model.js';
import { propertiesCall } from './properties.js';
import { ruleOf } from './rules.js';
import { mayHaveSchema, withHandlersIfAny } from './view-model.js';

interface Use {
  name: string;
  marker: Marker;
  args: readonly TS.Expression[];
  node: TS.Node;
}

/** Names that the HTML standard keeps for SVG and MathML. */
const RESERVED_TAGS = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/;

/** Accessors that a component gets from us. */
const PROVIDED = ['data', 'model', 'store'];

/** Erases our decorators on `node`, and gives those that are used rightly. */
function takeDecorators(context: Context, plan: ClassPlan, node: TS.Node, allowed: Record<string, Marker>): Use[] {
  return decoratorsOf(node).flatMap((decorator) => {
    const call = context.imports.callOf(decorator.expression);
    const name = call?.name ?? context.imports.exportOf(decorator.expression);
    const where = name && decoratorPlace(name);
    if (!where) return [];
    plan.erased.add(decorator);
    context.touch(decorator);
    const marker = lookUp(allowed, name);
    if (!call || !marker) {
      context.report(decorator, 'misplaced-decorator', name, where);
      return [];
    }
    return useOf(context, name, marker, call.call.arguments, decorator);
  });
}

/** Nothing where the arguments do not fit. */
function useOf(context: Context, name: string, marker: Marker, args: readonly TS.Expression[], node: TS.Node): Use[] {
  const isCountable = name === 'Events' || !args.some(ts.isSpreadElement);
  if (isCountable && args.length >= marker.arity[0] && args.length <= marker.arity[1]) return [{ name, marker, args, node }];
  context.report(node, 'decorator-arguments', name, marker.takes);
  return [];
}

/** The validators inside `@Each`. */
function itemUses(context: Context, each: Use): Use[] {
  return each.args.flatMap((argument) => {
    const found = context.imports.callOf(argument);
    const marker = lookUp(VALIDATORS, found?.name);
    if (found && marker) return useOf(context, found.name, marker, found.call.arguments, argument);
    context.report(argument, 'decorator-arguments', each.name, each.marker.takes);
    return [];
  });
}

function checkTagName(context: Context, argument: TS.Expression): void {
  const tag = new Evaluator(context.project, new Set()).tryString(argument);
  if (tag === undefined || (/^[a-z][a-z0-9._\u00b7-\u{effff}-]*$/u.test(tag) && tag.includes('-') && !RESERVED_TAGS.test(tag))) return;
  const plain = tag.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '');
  context.report(argument, 'invalid-tag-name', tag, /^[a-z].*-/.test(plain) && !RESERVED_TAGS.test(plain) ? plain : `my-${plain || 'element'}`);
}

function addClassDecorator(context: Context, plan: ClassPlan, owner: TS.ClassLikeDeclaration, { name, marker, args, node }: Use): void {
  const base = baseClassOf(owner);
  if (name === 'CustomElement') {
    checkTagName(context, args[0]);
    plan.statics.push({ name: '$tag', value: context.code(args[0]) });
  } else if (name === 'Expand') {
    if (new Evaluator(context.project, new Set()).tryString(args[0]) === undefined) context.report(node, 'decorator-arguments', name, marker.takes);
    plan.statics.push({ name: '$expander', value: context.code(args[0]) });
  } else if (name === 'Extends') {
    if (base) context.rewrite(base, helper('builtIn', { kind: 'original', node: base }, context.code(args[0])));
    else context.report(node, 'misplaced-decorator', name, 'a class that extends BaseComponent');
  } else if (name === 'Properties') {
    plan.calls.push({ ...propertiesCall(context, args[0]), origin: node });
  } else if (marker.helper) {
    const values = args.map((argument) => context.code(argument));
    if (name === 'ViewModel' && args[1]) values[1] = withHandlersIfAny(args[1], values[1]);
    // A form control's `disabled` accessor has to be there before `@Properties` would define a plain one.
    plan.calls[name === 'FormControl' ? 'unshift' : 'push']({ helper: name === 'ViewModel' && mayHaveSchema(args[1]) ? 'schemaModel' : marker.helper, args: values, origin: node });
  }
}

function isQueryList(context: Context, type: TS.TypeNode | undefined): boolean {
  if (type && ts.isUnionTypeNode(type)) return type.types.some((part) => isQueryList(context, part));
  return type !== undefined && ts.isTypeReferenceNode(type) && context.imports.exportOf(type.typeName) === 'QueryList';
}

/** The keys of `@Properties`, as far as this file shows them. */
function propertyKeys(context: Context, owner: TS.ClassLikeDeclaration): string[] {
  return localLineage(owner).flatMap(decoratorsOf).flatMap((decorator) => {
    const found = context.imports.callOf(decorator.expression);
    const defaults = found?.name === 'Properties' && found.call.arguments[0] && unwrap(found.call.arguments[0]);
    return defaults && ts.isObjectLiteralExpression(defaults) ? defaults.properties.flatMap((entry) => nameOf(entry.name) ?? []) : [];
  });
}

function addHidingFields(context: Context, plan: ClassPlan, owner: TS.ClassLikeDeclaration): void {
  const keys = ['data', ...propertyKeys(context, owner)];
  for (const member of owner.members) {
    const name = nameOf(member.name);
    if (!ts.isPropertyDeclaration(member) || name === undefined || isStatic(member)) continue;
    const isAsWritten = hasModifier(member, ts.SyntaxKind.AccessorKeyword) || decoratorsOf(member).some((decorator) => !plan.erased.has(decorator));
    if (isAsWritten || !(keys.includes(name) || (!member.initializer && PROVIDED.includes(name)))) continue;
    (member.initializer ? plan.hidingFields : plan.droppedFields).add(member);
    context.touch(member);
  }
}

function addFieldDecorators(context: Context, plan: ClassPlan, owner: TS.ClassLikeDeclaration): void {
  const rules: Entry[] = [];
  const itemRules: Entry[] = [];
  const conditions: Record<string, Entry[]> = { When: [], Disabled: [] };
  const hints: Entry[] = [];
  for (const member of owner.members) {
    const key = nameOf(member.name);
    const isField = (ts.isPropertyDeclaration(member) || ts.isAccessor(member)) && !isStatic(member) && key !== undefined;
    if (ts.isFunctionLike(member)) for (const parameter of member.parameters) takeDecorators(context, plan, parameter, {});
    const uses = takeDecorators(context, plan, member, isField ? FIELD_DECORATORS : {});
    const checks: Value[] = [];
    const itemChecks: Value[] = [];
    const data: Entry[] = [];
    for (const use of uses) {
      const { name, marker, args, node } = use;
      if (lookUp(VALIDATORS, name) ?? lookUp(RULE_MODIFIERS, name)) context.facts.push({ kind: 'validator', node, validator: name, field: member, args });
      if (lookUp(VALIDATORS, name)) {
        checks.push(ruleOf(context, name, args, node));
        continue;
      }
      if (name === 'Each') {
        for (const item of itemUses(context, use)) {
          context.facts.push({ kind: 'validator', node: item.node, validator: item.name, field: member, args: item.args, isForItems: true });
          itemChecks.push(ruleOf(context, item.name, item.args, item.node));
        }
        continue;
      }
      const values = args.map((argument) => context.code(argument));
      if (name === 'OneOf') {
        if (uses.find((other) => other.name === name) !== use) context.report(node, 'decorator-arguments', name, 'all the classes of a field at once. Join the two');
        plan.calls.push({ helper: 'oneOf', args: [constant(key), values[0], thunk(values[1])], origin: node });
      } else if (name in conditions) {
        if (conditions[name].at(-1)?.key === key) context.report(node, 'decorator-arguments', name, 'one condition for a field. Join the two with &&');
        conditions[name].push({ key, value: values[0] });
      } else if (lookUp(HINTS, name)) {
        data.push({ key: HINTS[name].key, value: array(values) });
      } else {
        if (name === 'Select' && values.length === 1 && isQueryList(context, (member as TS.PropertyDeclaration).type)) values.push(constant(true));
        if (name === 'Select' || name === 'Inject') plan.droppedFields.add(member);
        plan.calls.push({ helper: marker.helper!, args: [constant(key), ...values], origin: node });
      }
    }
    if (checks.length > 0) rules.push({ key, value: array(checks) });
    if (itemChecks.length > 0) itemRules.push({ key, value: array(itemChecks) });
    if (data.length > 0) hints.push({ key, value: object(data) });
  }
  if (rules.length > 0) plan.calls.push({ helper: 'rules', args: [object(rules)], origin: owner });
  if (rules.length > 0 && context.imports.usesNyaf) plan.calls.push({ helper: 'nyafRuleNames', args: [], origin: owner });
  if (itemRules.length > 0) plan.calls.push({ helper: 'eachItem', args: [object(itemRules)], origin: owner });
  if (conditions.When.length > 0) plan.calls.push({ helper: 'conditions', args: [object(conditions.When)], origin: owner });
  if (conditions.Disabled.length > 0) plan.calls.push({ helper: 'disabling', args: [object(conditions.Disabled)], origin: owner });
  if (hints.length > 0) plan.calls.push({ helper: 'hints', args: [object(hints)], origin: owner });
}

/** Runs before the members are walked, so that the walk can leave out what is erased. */
export function analyseClass(context: Context, owner: TS.ClassLikeDeclaration): ClassPlan {
  const plan: ClassPlan = { erased: new Set(), hidingFields: new Set(), droppedFields: new Set(), statics: [], calls: [] };
  for (const use of takeDecorators(context, plan, owner, CLASS_DECORATORS)) addClassDecorator(context, plan, owner, use);
  addStyles(context, plan, owner);
  addFieldDecorators(context, plan, owner);
  if (isComponentClass(context, owner)) {
    addHidingFields(context, plan, owner);
  } else if (!hasModifier(owner, ts.SyntaxKind.DeclareKeyword)) {
    const nested = nestedModels(context, owner);
    if (nested.length > 0) plan.calls.push({ helper: 'nestedModels', args: [object(nested)], origin: owner });
    const types = plan.calls.length > 0 || mayBeModel(context, owner) ? fieldTypes(context, owner, nested) : [];
    if (types.length > 0) plan.calls.push({ helper: 'fieldTypes', args: [thunk(object(types))], origin: owner });
  }
  context.plan.classes.set(owner, plan);
  if (plan.calls.length > 0) context.touch(owner);
  return plan;
}
