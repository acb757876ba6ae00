import type TS from 'typescript';
import { baseClassOf, decoratorsOf, findAll, isThisMember, nameOf, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import type { Context } from '../context.js';
import { COMPONENT_DECORATORS } from '../markers.js';

/** The class of this file that `expression` names. */
export function localClass(expression: TS.Expression | undefined): TS.ClassLikeDeclaration | undefined {
  const name = expression && unwrap(expression);
  const declaration = name && ts.isIdentifier(name) ? declarationOf(name) : undefined;
  return declaration && ts.isClassLike(declaration) ? declaration : undefined;
}

/** `node` and its ancestors as far as this file has them. */
export function localLineage(node: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
  const lineage = new Set<TS.ClassLikeDeclaration>();
  for (let type: TS.ClassLikeDeclaration | undefined = node; type && !lineage.has(type); type = localClass(baseClassOf(type))) lineage.add(type);
  return [...lineage];
}

export function extendsBaseComponent({ imports }: Context, node: TS.ClassLikeDeclaration): boolean {
  const base = baseClassOf(node);
  return base !== undefined && imports.exportOf(base) === 'BaseComponent';
}

export function isComponentClass(context: Context, node: TS.ClassLikeDeclaration): boolean {
  const isOurs = (decorator: TS.Decorator): boolean => Object.hasOwn(COMPONENT_DECORATORS, context.imports.callOf(decorator.expression)?.name ?? '');
  return localLineage(node).some((type) => extendsBaseComponent(context, type) || decoratorsOf(type).some(isOurs));
}

const rendering = new WeakMap<TS.Node, Set<TS.ClassElement>>();

/** `render`, and the members of its class that it uses, directly or through others. */
export function renderMembers(node: TS.ClassLikeDeclaration): Set<TS.ClassElement> {
  let reached = rendering.get(node);
  if (!reached) {
    const named = (name: string): TS.ClassElement[] =>
      node.members.filter((member) => member.name && (ts.isPrivateIdentifier(member.name) ? member.name.text : nameOf(member.name)) === name);
    rendering.set(node, (reached = new Set(named('render'))));
    const isHandler = (inner: TS.Node): boolean => ts.isJsxAttribute(inner) && ts.isIdentifier(inner.name) && /^n-(on-|submit|change|ready)/.test(inner.name.text);
    for (const member of reached) {
      for (const access of findAll(member, isThisMember, isHandler)) for (const other of named(access.name.text)) reached.add(other);
    }
  }
  return reached;
}
