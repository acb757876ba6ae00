// `<Name … />`: a function component or a component class.
import type TS from 'typescript';
import { branchesOf, isInlineFunction, isJsx, returnsOf, suspends, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { isBindingMarker } from '../binding/binding.js';
import { type Target, valueOf } from './builder.js';
import type { Context } from '../context.js';
import { isDirective } from './directives.js';
import { changesProps } from '../render/escape.js';
import { EXPANDER_CLASS } from './expand.js';
import { array, type Entry, helper, object, thunk, type Value } from '../ir.js';
import { findAttribute, type SourceAttribute, type SourceElement, SPREAD } from './source.js';

/** Directives apply to the element that the component gives; all else is a prop. */
export function splitComponentAttributes(context: Context, source: SourceElement): { props: SourceAttribute[]; directives: SourceAttribute[] } {
  const boundName = findAttribute(source, 'n-bound') && (findAttribute(source, 'checked') ? 'checked' : 'value');
  const applies = (attribute: SourceAttribute): boolean => isDirective(attribute.name) || attribute.name === boundName || isBindingMarker(context, attribute);
  return { props: source.attributes.filter((attribute) => !applies(attribute)), directives: source.attributes.filter(applies) };
}

function localFunction(name: TS.Expression): TS.FunctionLikeDeclaration | undefined {
  const declaration = ts.isIdentifier(name) ? declarationOf(name) : undefined;
  if (!declaration || ts.isFunctionDeclaration(declaration)) return declaration;
  const value = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const && declaration.initializer && unwrap(declaration.initializer);
  return value && isInlineFunction(value) ? value : undefined;
}

export function componentCall(at: Pick<Target, 'context' | 'place'>, source: SourceElement, props: SourceAttribute[], lowerChildren: () => Value[]): Value {
  const type = at.context.code(source.component!, at.place);
  const isClass = ({ name }: SourceAttribute): boolean => name === 'class' || name === EXPANDER_CLASS;
  const addsClasses = props.some(({ name }) => name === EXPANDER_CLASS);
  const entries = props
    .filter((prop) => !addsClasses || !isClass(prop))
    .map((prop): Entry => ({ key: prop.name === SPREAD ? undefined : prop.name, value: valueOf(at, prop) }));
  if (addsClasses) entries.push({ key: 'class', value: helper('classNames', array(props.filter(isClass).map((prop) => valueOf(at, prop)))) });

  const children = lowerChildren();
  if (children.length > 0) entries.push({ key: 'children', value: children.length === 1 ? children[0] : array(children) });
  const local = localFunction(source.component!);
  if (!local) return helper('asNode', helper('component', type, object(entries)));
  const keys = entries.flatMap(({ key }) => (typeof key === 'string' ? [key] : []));
  const needsNewNodes = changesProps(local, keys) && !suspends(source.node);
  const call: Value = { kind: 'call', callee: type, args: [needsNewNodes ? helper('fresh', thunk(object(entries))) : object(entries)] };
  const results = returnsOf(local).flatMap(branchesOf);
  return results.length > 0 && results.every(isJsx) ? call : helper('asNode', call);
}
