import type TS from 'typescript';
import { wrapperOf } from '../analyse/jsx/html.js';
import type { BindOperation, Child, Element, Input, Operation, Value, View } from '../analyse/ir.js';
import { ts } from '../typescript.js';
import { arrow, assignment, call, constantStatement, identifier, letStatement, literal, member, statement } from './builders.js';
import type { Module } from './module.js';
import { Names } from './names.js';
import { templateMarkup } from './template.js';

export type EmitValue = (value: Value, inputs: Map<Input, string>) => TS.Expression;

/** A longer way to a sibling is taken by its index. */
const MAX_STEPS = 4;

function isDynamic(child: Child): boolean {
  return child.kind === 'hole' || (child.kind === 'element' && (child.before.length > 0 || child.after.length > 0 || child.children.some(isDynamic)));
}

/** What to call the value of an operation in the names of its variables. */
function subjectOf(values: Value[], fallback: string): string {
  for (const value of values) {
    if (value.kind === 'input' && value.name !== 'component') return value.name;
    if (value.kind === 'not') return subjectOf([value.operand], fallback);
  }
  return fallback;
}

/**
 * ```js
 * (root) => {
 *   const node = root.firstChild;   // walk, before anything can change the tree
 *   let last;                       // state
 *   node.addEventListener(…);       // creation
 *   return (value) => {
 *     last = enbind.setChild(node, value, last);   // update
 *     return enbind.done(root);
 *   };
 * }
 * ```
 */
class SetupEmitter {
  private readonly walk: TS.Statement[] = [];
  private readonly state: string[] = [];
  private readonly creation: TS.Statement[] = [];
  /** Controls are connected after all messages, and so find the ids that describe them. */
  private readonly first: TS.Statement[] = [];
  private readonly last: TS.Statement[] = [];
  private update = this.first;
  private readonly names: Names;
  private readonly inputs = new Map<Input, string>();

  constructor(
    private readonly module: Module,
    private readonly emitValue: EmitValue,
  ) {
    this.names = new Names((name) => name === module.runtime || name === 'event');
  }

  emit({ root, inputs }: View): TS.Expression {
    const rootName = this.names.take(root.tag);
    for (const input of inputs) this.inputs.set(input, this.names.take(input.name));
    this.element(root, rootName);
    this.update.push(...this.last);
    const result = this.module.call('done', identifier(rootName));
    const update = arrow([...this.inputs.values()], this.update.length > 0 ? [...this.update, ts.factory.createReturnStatement(result)] : result);
    const setup = [...this.walk, ...(this.state.length > 0 ? [letStatement(this.state)] : []), ...this.creation];
    return arrow([rootName], setup.length > 0 ? [...setup, ts.factory.createReturnStatement(update)] : update);
  }

  private values(values: Value[]): TS.Expression[] {
    return values.map((value) => this.emitValue(value, this.inputs));
  }

  private variable(...nameParts: string[]): string {
    const name = this.names.take(...nameParts);
    this.state.push(name);
    return name;
  }

  /** Declares the children that are dynamic, or that are the edge of a range. */
  private reachChildren(element: Element, parent: () => TS.Expression): Map<Child, string> {
    const reached = new Map<Child, string>();
    let previous: { name: string; position: number } | undefined;
    let position = -1;
    for (const [index, child] of element.children.entries()) {
      if (child.kind === 'hole') continue;
      position++;
      if (!isDynamic(child) && element.children[index - 1]?.kind !== 'hole' && element.children[index + 1]?.kind !== 'hole') continue;
      const steps = position - (previous?.position ?? 0);
      let path = previous ? identifier(previous.name) : member(parent(), 'firstChild');
      if (steps > MAX_STEPS) path = ts.factory.createElementAccessExpression(member(parent(), 'childNodes'), position);
      else for (let step = 0; step < steps; step++) path = member(path, 'nextSibling');
      previous = { name: this.names.take(child.kind === 'element' ? child.tag : child.kind), position };
      reached.set(child, previous.name);
      this.walk.push(constantStatement(previous.name, path));
    }
    return reached;
  }

  /** `const labelText = a.firstChild` */
  private textNode(subject: string, parent: TS.Expression): TS.Expression {
    const name = this.names.take(subject, 'text');
    this.walk.push(constantStatement(name, member(parent, 'firstChild')));
    return identifier(name);
  }

  private element(element: Element, name: string): void {
    const isTemplate = element.tag === 'template' && element.namespace === 'html';
    const parent = (): TS.Expression => (isTemplate ? member(identifier(name), 'content') : identifier(name));
    const reached = this.reachChildren(element, parent);
    for (const operation of element.before) this.operation(operation, name);
    for (const [index, child] of element.children.entries()) {
      if (child.kind === 'element' && isDynamic(child)) this.element(child, reached.get(child)!);
      if (child.kind !== 'hole') continue;
      // `last = enbind.setChild(parent, value, last, start, end)`
      const [start, end] = [index - 1, index + 1].map((neighbour) => reached.get(element.children[neighbour]));
      const edges = [...(start ? [identifier(start)] : end ? [literal(null)] : []), ...(end ? [identifier(end)] : [])];
      const subject = subjectOf([child.value], 'text');
      const last = this.variable('last', subject);
      const rest = child.hasText ? [this.textNode(subject, parent())] : edges;
      this.update.push(assignment(identifier(last), this.module.call(child.hasText ? 'setText' : child.hasKeptRows ? 'setRows' : 'setChild', parent(), ...this.values([child.value]), identifier(last), ...rest)));
    }
    for (const operation of element.after) {
      if (operation.kind === 'bind' && !operation.isMessage) this.update = this.last;
      this.operation(operation, name);
    }
    this.update = this.first;
  }

  private operation(operation: Operation, name: string): void {
    const { module } = this;
    const element = identifier(name);
    switch (operation.kind) {
      case 'write': {
        const last = this.variable('last', subjectOf(operation.args, 'value'));
        this.update.push(assignment(identifier(last), module.call(operation.helper, element, ...this.values(operation.args), identifier(last))));
        break;
      }
      case 'call':
        (operation.when === 'create' ? this.creation : this[operation.when]).push(statement(module.call(operation.helper, element, ...this.values(operation.args))));
        break;
      case 'listen':
        this.listener(operation.type, this.values([operation.handler])[0], operation.mode, element);
        break;
      case 'ready': {
        // `const whenReady = enbind.ready(element)`, then `whenReady(callback)`
        const ready = this.names.take(name, 'ready');
        this.creation.push(constantStatement(ready, module.call('ready', element)));
        this.update.push(statement(call(identifier(ready), ...this.values([operation.callback]))));
        break;
      }
      case 'bind':
        this.binding(operation, name);
        break;
      default:
        operation satisfies never;
    }
  }

  /** `element.addEventListener("click", (event) => onClick?.(event))`, or in a row `element.$click = …`; then `onClick = click` */
  private listener(type: string, handler: TS.Expression, mode: 'direct' | 'row', element: TS.Expression): void {
    const { factory } = ts;
    const current = this.variable('on', type);
    const forward = factory.createCallChain(identifier(current), factory.createToken(ts.SyntaxKind.QuestionDotToken), undefined, [identifier('event')]);
    const listener = arrow(['event'], forward);
    this.creation.push(mode === 'row' ? assignment(member(element, `$${type}`), listener) : statement(call(member(element, 'addEventListener'), literal(type), listener)));
    this.update.push(assignment(identifier(current), handler));
  }

  /** `const inputBinding = enbind.binding(input, enbind.textControl, ["email"])`, then `enbind.connect(inputBinding, component)` */
  private binding({ create, createArgs, settings, steps }: BindOperation, element: string): void {
    const name = this.names.take(element, 'binding');
    this.creation.push(constantStatement(name, this.module.call(create, identifier(element), ...this.values(createArgs))));
    for (const setting of settings) {
      (setting.value.kind === 'constant' ? this.creation : this.update).push(assignment(member(identifier(name), setting.name), this.values([setting.value])[0]));
    }
    for (const { helper, args, unlessCurrent } of steps) {
      const step = this.module.call(helper, identifier(name), ...this.values(args));
      this.update.push(statement(unlessCurrent ? ts.factory.createLogicalOr(this.module.call('isCurrent', identifier(name), ...this.values(unlessCurrent)), step) : step));
    }
  }
}

/** `enbind.view("<p>", setup)`, or `enbind.around(setup)` for directives on a component */
export function emitView(module: Module, view: View, emitValue: EmitValue): TS.CallExpression {
  const setup = new SetupEmitter(module, emitValue).emit(view);
  if (!view.templated) return module.call('around', setup);
  return module.call('view', literal(templateMarkup(view.root)), setup, ...(wrapperOf(view.root) ? [literal(true)] : []));
}
