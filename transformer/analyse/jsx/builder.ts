import type TS from 'typescript';
import { classAround, unwrap } from '../../syntax/nodes.js';
import { declarationOf } from '../../syntax/scope.js';
import { ts } from '../../typescript.js';
import { isComponentClass } from '../classes/component-class.js';
import type { Context, Place, RowEvents } from '../context.js';
import type { Tag } from './html.js';
import { constant, type Element, helper, type Input, THIS, type Value } from '../ir.js';
import { isReassigned } from '../render/state.js';
import type { SourceAttribute, SourceElement } from './source.js';

/** The expression for the component that JSX at `node` belongs to. */
export function ownerAt(context: Context, node: TS.Node): Value {
  const owner = classAround(node);
  if (!owner) return helper('owner');
  return isComponentClass(context, owner) ? THIS : helper('owner', THIS);
}

/** What to call a value in the output: after the field or the variable that it reads, where it reads one. */
export function nameAfter(expression: TS.Expression, fallback: string): string {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : fallback;
}

/** Collects the dynamic values of one view. */
export class ViewBuilder {
  readonly inputs: Input[] = [];
  /** Whether a child already makes a call that may give JSX. */
  hasCall = false;
  private ownerInput?: Value;
  private readonly variables = new Map<TS.Node, Value>();

  constructor(
    readonly context: Context,
    readonly origin: TS.Node,
  ) {}

  /** Makes `value` something that the view is handed on each render, unless the view can hold it itself. */
  input(name: string, value: Value): Value {
    if (value.kind === 'constant') return value;
    const input: Input = { kind: 'input', name, value };
    this.inputs.push(input);
    return input;
  }

  /** `input` for an expression of the user's. A variable that several bindings name is handed over once. */
  shared(name: string, expression: TS.Expression, value: () => Value): Value {
    const variable = ts.isIdentifier(expression) && expression.parent ? declarationOf(expression) : undefined;
    if (!variable || isReassigned(expression as TS.Identifier)) return this.input(name, value());
    if (!this.variables.has(variable)) this.variables.set(variable, this.input(name, value()));
    return this.variables.get(variable)!;
  }

  owner(): Value {
    return (this.ownerInput ??= this.input('component', ownerAt(this.context, this.origin)));
  }
}

/** An element on its way from source to IR. */
export interface Target {
  context: Context;
  view: ViewBuilder;
  source: SourceElement;
  element: Element & Tag;
  place: Place;
  /** Set inside the rows of a list. */
  rows?: RowEvents;
}

export function valueOf({ context, place }: Pick<Target, 'context' | 'place'>, attribute: SourceAttribute): Value {
  return attribute.expression ? context.code(attribute.expression, place) : constant(attribute.constant);
}

/** The value of an attribute, as an input of the target's view. */
export function inputOf(target: Target, attribute: SourceAttribute, name = attribute.name): Value {
  return target.view.input(name, valueOf(target, attribute));
}
