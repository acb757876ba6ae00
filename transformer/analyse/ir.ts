// What analysis hands to emission. All decisions are made by then; emission only spells them.
import type TS from 'typescript';
import type * as internal from '../../runtime/internal.js';
import type { Constant } from '../syntax/nodes.js';

/** A name that `enbind/internal` exports. */
export type Helper = keyof typeof internal;

export type Namespace = 'html' | 'svg' | 'math';

export type Operator = '=' | '??=' | '??' | '||' | '&&' | '===' | '>=' | '<=' | '+' | 'instanceof';

/** An expression of the output. */
export type Value =
  /** The user's own code, in which other rewrites apply. */
  | { kind: 'code'; node: TS.Expression }
  | { kind: 'constant'; value: Constant }
  /** A helper, called if it has `args`. */
  | { kind: 'helper'; name: Helper; args?: Value[] }
  | { kind: 'call'; callee: Value; args: Value[] }
  | { kind: 'array'; items: Value[] }
  | { kind: 'object'; entries: Entry[] }
  | { kind: 'conditional'; test: Value; whenTrue: Value; whenFalse: Value }
  | { kind: 'not'; operand: Value }
  | { kind: 'typeof'; operand: Value }
  | { kind: 'binary'; left: Value; operator: Operator; right: Value }
  | { kind: 'element'; object: Value; key: Value; optional?: boolean }
  /** A constant at the top of the file. Those with the same `identity` are one. */
  | { kind: 'hoisted'; nameParts: string[]; value: Value; identity?: string }
  | { kind: 'sequence'; steps: Value[] }
  | { kind: 'function'; parameters: string[]; body: Value }
  | { kind: 'await'; operand: Value }
  | { kind: 'this' }
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Value; name: string; optional?: boolean }
  /** A function that assigns its argument to a variable or a private field. */
  | { kind: 'setter'; target: TS.Expression }
  /** The export of another module, which the source imports as a type only. */
  | { kind: 'imported'; module: string; name: string }
  /** A rewritten node without its rewrite. */
  | { kind: 'original'; node: TS.Expression }
  | SiteUse
  | Input;

/** `key: value`, or `...value` where there is no key. */
export interface Entry {
  key?: string | Value;
  value: Value;
}

/** An evaluation of a site: it takes the site's nodes and hands them `values`. */
export interface SiteUse {
  kind: 'site';
  site: Site;
  values: Value[];
  key?: Value;
  /** `late` takes the nodes after the values, which suspend; `unshared` always makes new ones. */
  timing: 'now' | 'late' | 'unshared';
  origin: TS.Node;
}

export type Site = View | { kind: 'fragment' } | { kind: 'group'; name: string };

/** A tree of elements that is cloned as one. */
export interface View {
  kind: 'view';
  root: Element;
  /** False where the root is what a component returns, and the view only adds directives to it. */
  templated: boolean;
  /** The dynamic values, in source order. */
  inputs: Input[];
}

/** A dynamic value as its view's operations see it. */
export interface Input {
  kind: 'input';
  /** What to call it in the output. */
  name: string;
  value: Value;
}

export interface Element {
  kind: 'element';
  tag: string;
  namespace: Namespace;
  attributes: Map<string, string>;
  children: Child[];
  /** Run before the children are updated. */
  before: Operation[];
  /** Run after: a select needs its options first. */
  after: Operation[];
}

export type Child = Element | { kind: 'text'; text: string } | { kind: 'marker' } | Hole;

/** A range of dynamic children, between its static neighbours. */
export interface Hole {
  kind: 'hole';
  value: Value;
  /** Whether it is its parent's only child, and the template has a text node for it. */
  hasText?: boolean;
  /** Whether its value is that of `keptRows`, which is the same list while there is nothing to do. */
  hasKeptRows?: boolean;
}

export type Operation =
  /** `last = helper(element, ...args, last)` */
  | { kind: 'write'; helper: Helper; args: Value[] }
  /** `helper(element, ...args)`, on creation, on every update, or at its very end */
  | { kind: 'call'; helper: Helper; args: Value[]; when: 'create' | 'update' | 'last' }
  /** `direct` adds a listener on creation; `row` leaves that to the list; see `listenForRows`. */
  | { kind: 'listen'; type: string; handler: Value; mode: 'direct' | 'row' }
  | { kind: 'ready'; callback: Value }
  | BindOperation;

/** `binding = create(element, ...createArgs)` once; then `binding.setting = …` and `connect(binding, ...args)`. */
export interface BindOperation {
  kind: 'bind';
  /** Whether it is `n-error` or `n-warning`. */
  isMessage?: boolean;
  create: Helper;
  createArgs: Value[];
  settings: { name: string; value: Value }[];
  /** With `unlessCurrent`, a step is left out while `isCurrent(binding, ...unlessCurrent)`. */
  steps: { helper: Helper; args: Value[]; unlessCurrent?: Value[] }[];
}

/** What is left of our decorators on a class. */
export interface ClassPlan {
  erased: Set<TS.Node>;
  /** Fields that would hide an accessor: a bare one is dropped, and another becomes an assignment. */
  hidingFields: Set<TS.PropertyDeclaration>;
  droppedFields: Set<TS.Node>;
  /** `Class.name = value`, or `Class.name = Class` */
  statics: { name: string; value: Value | 'class' }[];
  /** `helper(Class, ...args)` */
  calls: { helper: Helper; args: Value[]; origin: TS.Node }[];
}

export interface FilePlan {
  rewrites: Map<TS.Node, Value>;
  classes: Map<TS.Node, ClassPlan>;
  /** The `try` statements whose `catch` may have to find its way back into a render. */
  guardedTries: Set<TS.Node>;
  /** The bodies of functions and loops whose statements, from the position `start` on, are evaluated in a scope with a key. */
  rowBodies: Map<TS.Node, { start: number; key: Value }>;
  /** Our import declarations, and which of their bindings the output still needs. */
  imports: Set<TS.ImportDeclaration | TS.ExportDeclaration>;
  usedImports: Set<TS.Node>;
  /** Calls to make when the module loads. */
  prelude: Value[];
  /** The nodes that hold anything of the above; emission leaves all others untouched. */
  touched: Set<TS.Node>;
}

export const THIS: Value = { kind: 'this' };

export function constant(value: Constant): Value {
  return { kind: 'constant', value };
}

export function helper(name: Helper, ...args: Value[]): Value {
  return { kind: 'helper', name, args };
}

/** A helper that is passed, not called. */
export function reference(name: Helper): Value {
  return { kind: 'helper', name };
}

export function array(items: Value[]): Value {
  return { kind: 'array', items };
}

export function object(entries: Entry[]): Value {
  return { kind: 'object', entries };
}

export function name(text: string): Value {
  return { kind: 'name', name: text };
}

export function binary(left: Value, operator: Operator, right: Value): Value {
  return { kind: 'binary', left, operator, right };
}

export function hoisted(nameParts: string[], value: Value, identity?: string): Value {
  return { kind: 'hoisted', nameParts, value, identity };
}

export function lambda(parameters: string[], body: Value): Value {
  return { kind: 'function', parameters, body };
}

export function thunk(body: Value): Value {
  return lambda([], body);
}

export function conditional(test: Value, whenTrue: Value, whenFalse: Value = constant(null)): Value {
  return { kind: 'conditional', test, whenTrue, whenFalse };
}
