// The functions of `@Custom`, `@When`, `@Disabled` and `@Validate`. A decorator's arguments cannot know its class, so to TypeScript
// their parameters are `any`, or whatever the user declares.
import type TS from 'typescript';
import { findAll, isAssignment, isInlineFunction, literalOf, nameOf, unwrap } from '../syntax/nodes.js';
import { referencesTo } from '../syntax/scope.js';
import { ts } from '../typescript.js';
import { HINT_PREFIX } from './binding.js';
import { instanceType, usersOf } from './classes.js';
import type { CheckContext } from './context.js';
import { followFrom, memberType, type Path } from './model.js';
import { mayOverlap } from './types.js';

/** The methods of an array that call a function with each item first. */
const ITERATES = /^(every|some|map|flatMap|filter|forEach|find(Last)?(Index)?)$/;

/** Follows what a function reads from one of its parameters. */
class Reads {
  /** A test of the value's kind may give it fields that its declared type lacks. */
  private readonly isNarrowed: boolean;

  /** A path starts at any of `roots`. */
  constructor(
    private readonly context: CheckContext,
    private readonly roots: TS.Type[],
    callback: TS.Node,
  ) {
    const narrows = ({ operatorToken: { kind } }: TS.BinaryExpression): boolean => kind === ts.SyntaxKind.InKeyword || kind === ts.SyntaxKind.InstanceOfKeyword;
    this.isNarrowed = findAll(callback, ts.isBinaryExpression).some(narrows);
  }

  /** `name` is a variable or a pattern that holds the value at `path`. */
  ofBinding(name: TS.BindingName, path: Path): void {
    if (this.isNarrowed) return;
    if (ts.isIdentifier(name)) {
      const uses = referencesTo(name);
      if (!uses.some((use) => isAssignment(use.parent) && use.parent.left === use)) for (const use of uses) this.ofValue(use, path);
    } else if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        const place = element.propertyName ?? (element.name as TS.Identifier);
        const key = element.dotDotDotToken ? undefined : nameOf(place);
        if (key !== undefined && this.exists([...path, key], place)) this.ofBinding(element.name, [...path, key]);
      }
    }
  }

  /** `name` holds an object whose `member` is the value at `path`. */
  ofMember(name: TS.BindingName, member: string, path: Path): void {
    if (this.isNarrowed) return;
    if (ts.isIdentifier(name)) {
      for (const { parent } of referencesTo(name)) if (ts.isPropertyAccessExpression(parent) && parent.name.text === member) this.ofValue(parent, path);
    } else if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) if ((element.propertyName ?? element.name).getText() === member && !element.dotDotDotToken) this.ofBinding(element.name, path);
    }
  }

  private ofValue(node: TS.Node, path: Path): void {
    const { parent } = node;
    if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent)) return this.ofValue(parent, path);
    if (ts.isVariableDeclaration(parent) && parent.initializer === node && !parent.type) return this.ofBinding(parent.name, path);
    if (!(ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) || parent.expression !== node) return;
    if (isAssignment(parent.parent) && parent.parent.left === parent) return;
    const place = ts.isPropertyAccessExpression(parent) ? parent.name : parent.argumentExpression;
    if (ts.isPrivateIdentifier(place)) return;
    const key = ts.isPropertyAccessExpression(parent) ? parent.name.text : literalOf(place)?.value?.toString();
    if (!this.exists([...path, key], place)) return;
    if (!ts.isCallExpression(parent.parent) || parent.parent.expression !== parent) return this.ofValue(parent, [...path, key]);
    const [callback] = parent.parent.arguments;
    const item = callback && ITERATES.test(key ?? '') && isInlineFunction(callback) ? callback.parameters[0] : undefined;
    if (item && !item.type) this.ofBinding(item.name, [...path, undefined]);
  }

  private exists(path: Path, place: TS.Node): boolean {
    const resolution = followFrom(this.context.checker, this.roots, path);
    const key = path.at(-1);
    if (resolution.outcome === 'missing' && !HINT_PREFIX.test(key!)) this.context.report(place, 'unknown-model-field', key!, resolution.owner, resolution.nearest);
    return resolution.outcome === 'found';
  }
}

export function checkCallback(context: CheckContext, validator: string, owner: TS.ClassLikeDeclaration, field: Path, argument: TS.Expression): void {
  const { checker, program } = context;
  const callback = unwrap(argument);
  const models = [...usersOf(program, owner)].map((user) => instanceType(checker, user));
  const parameters = isInlineFunction(callback) ? callback.parameters : [];
  // A cast says that the user knows better, and of several overloads any may fit.
  const signatures = callback === argument ? checker.getTypeAtLocation(callback).getCallSignatures() : [];

  /** The parameter `index`, or its `member`, gets the value at `path` of the model. */
  const check = (index: number, path: Path, member?: string): void => {
    const parameter = parameters[index];
    if (parameter && !parameter.type && !parameter.dotDotDotToken) {
      const reads = new Reads(context, models, callback);
      return member === undefined ? reads.ofBinding(parameter.name, path) : reads.ofMember(parameter.name, member, path);
    }
    const symbol = signatures.length === 1 ? signatures[0].parameters[index] : undefined;
    if (!symbol || (symbol.valueDeclaration as TS.ParameterDeclaration | undefined)?.dotDotDotToken) return;
    const declared = member === undefined ? checker.getTypeOfSymbol(symbol) : memberType(checker, checker.getTypeOfSymbol(symbol), member);
    const given = followFrom(checker, models, path);
    if (!declared || given.outcome !== 'found' || given.types.some((type) => mayOverlap(checker, type, declared))) return;
    context.report(parameter?.type ?? argument, 'callback-type-mismatch', validator, checker.typeToString(declared), checker.typeToString(given.types[0]));
  };

  if (validator !== 'Validate') return check(0, []);
  check(0, field);
  check(1, [], 'model');
}
