import type TS from 'typescript';
import { nearest } from '../../diagnostics.js';
import { classAround, decoratorsOf, findAll, hasModifier, isAssignment, isStatic, nameOf, unwrap } from '../../syntax/nodes.js';
import { ts } from '../../typescript.js';
import { attributeInfo } from './attribute-info.js';
import { ownerAt, type Target } from './builder.js';
import { extendsBaseComponent, isComponentClass, localLineage } from '../classes/component-class.js';
import type { Context } from '../context.js';
import { isCustomTag } from './html.js';
import { constant, helper, THIS, type Value } from '../ir.js';
import { checkLateHandler } from './late-handler.js';
import { findAttribute, type SourceAttribute } from './source.js';

export const EVENT_PREFIX = 'n-on-';

/** Native events that property-information does not list as attributes. */
const OTHER_EVENTS =
  /^(pointer(down|up|move|over|out|enter|leave|cancel)|(got|lost)pointercapture|touch(start|end|move|cancel)|animation(start|end|iteration|cancel)|transition(start|end|run|cancel)|composition(start|update|end)|beforeinput|select(start|ionchange))$/;

/** Inherited methods that make sense as handlers. Without types, the others cannot be told from mistakes. */
const INHERITED = ['refresh', 'setup', 'dispose', 'dispatchEvent', 'remove', 'focus', 'blur', 'click', 'scrollIntoView', 'requestFullscreen', 'showPopover', 'hidePopover', 'togglePopover'];

/** The event types for `n-on-NAME`. nyaf apps write `n-on-Click`, but a custom element may also mean `Click` itself. */
export function eventTypes(written: string, mayBeCustom: boolean): string[] {
  const lower = written.toLowerCase();
  const isNative = attributeInfo(`on${lower}`).defined || attributeInfo(`on${lower}`, 'svg').defined || OTHER_EVENTS.test(lower);
  if (lower === written || !isNative) return [written];
  return mayBeCustom ? [written, lower] : [lower];
}

/** The members of a class, where its file shows all of them. */
function visibleMembers(context: Context, owner: TS.ClassLikeDeclaration): string[] | undefined {
  const lineage = localLineage(owner);
  const isOpen = (type: TS.ClassLikeDeclaration): boolean =>
    hasModifier(type, ts.SyntaxKind.AbstractKeyword) ||
    type.members.some((member) => ts.isIndexSignatureDeclaration(member) || (member.name && ts.isComputedPropertyName(member.name))) ||
    decoratorsOf(type).some(({ expression }) => (context.imports.callOf(expression)?.name ?? 'Extends') === 'Extends') ||
    context.file.statements.some((statement) => ts.isInterfaceDeclaration(statement) && statement.name.text === type.name?.text);
  if (!extendsBaseComponent(context, lineage.at(-1)!) || lineage.some(isOpen)) return undefined;
  const namesOf = (member: TS.ClassElement): string[] =>
    ts.isConstructorDeclaration(member) ? member.parameters.filter(({ modifiers }) => modifiers).map(({ name }) => name.getText()) : [nameOf(member.name) ?? []].flat();
  return lineage.flatMap((type) => type.members.filter((member) => !isStatic(member)).flatMap(namesOf));
}

function checkMethod(context: Context, owner: TS.ClassLikeDeclaration, name: string, node: TS.Node): void {
  const members = visibleMembers(context, owner);
  const isAssigned = (): boolean => findAll(context.file, isAssignment).some(({ left }) => ts.isPropertyAccessExpression(left) && left.name.text === name && /^this$|\.prototype$/.test(left.expression.getText()));
  // A key of @Properties can hold a function too.
  const isProperty = (): boolean =>
    localLineage(owner).flatMap(decoratorsOf).some((decorator) => findAll(decorator, ts.isObjectLiteralElementLike).some((entry) => nameOf(entry.name) === name));
  // Only its type tells whether a field holds a function.
  const isField = localLineage(owner).some((type) => type.members.some((member) => ts.isPropertyDeclaration(member) && !isStatic(member) && nameOf(member.name) === name));
  if (!members || isField) {
    context.facts.push({ kind: 'method', node, owner, name });
  } else if (!members.includes(name) && !INHERITED.includes(name) && !isAssigned() && !isProperty()) {
    context.report(node, 'unknown-method', name, owner.name?.text ?? 'This class', nearest(name, members));
  }
}

/** A function or a method's name, as a function whose `this` is the component. */
export function handlerOf({ context, place }: Pick<Target, 'context' | 'place'>, attribute: SourceAttribute, parameters = ['event']): Value {
  const { expression, constant: name, node } = attribute;
  if (expression) {
    const code = context.code(expression, place);
    return ts.isArrowFunction(unwrap(expression)) ? code : helper('handler', code, ownerAt(context, node));
  }
  if (name == null || name === false) return constant(undefined);
  if (typeof name !== 'string' || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) {
    context.report(node, 'directive-value', attribute.name, 'a function, or the name of a method');
    return constant(undefined);
  }
  const owner = classAround(node);
  if (!owner || !isComponentClass(context, owner)) return helper('handler', constant(name), ownerAt(context, node));
  checkMethod(context, owner, name, node);
  const args = parameters.map((parameter): Value => ({ kind: 'name', name: parameter }));
  return { kind: 'function', parameters, body: { kind: 'call', callee: { kind: 'member', object: THIS, name }, args } };
}

export function eventHandlerOf(target: Target, attribute: SourceAttribute): Value {
  if (attribute.name === EVENT_PREFIX) target.context.report(attribute.node, 'directive-value', EVENT_PREFIX, 'the name of an event after it, as in n-on-click');
  const handler = handlerOf(target, attribute);
  const async = findAttribute(target.source, 'n-async');
  if (!async || async.constant === false) return handler;
  checkLateHandler(target.context, attribute);
  return helper('afterDispatch', handler);
}

export function addListener(target: Target, attribute: SourceAttribute): void {
  const { element, source, rows } = target;
  const mayBeCustom = isCustomTag(element) || source.component !== undefined;
  const written = attribute.name.slice(EVENT_PREFIX.length);
  const handler = target.view.input(written, eventHandlerOf(target, attribute));
  for (const type of eventTypes(written, mayBeCustom)) {
    if (/^(input|change)$/.test(type) && findAttribute(source, 'n-bind')) {
      // A custom binding handler adds its listeners on the first update, and they have to come first.
      element.after.push({ kind: 'call', helper: 'setListener', args: [constant(type), handler], when: 'update' });
    } else {
      // A custom element may dispatch an event before its row is in the list. It may also have a member with the name
      // that the handler is stored under, as may a form.
      const isRow = rows && !mayBeCustom && element.tag !== 'form' && !findAttribute(source, 'is');
      if (isRow) rows.add(type);
      element.before.push({ kind: 'listen', type, handler, mode: isRow ? 'row' : 'direct' });
    }
  }
}
