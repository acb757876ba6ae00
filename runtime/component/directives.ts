import { DEV } from '../env.js';
import { attempt } from '../errors.js';
import { server } from '../platform.js';
import { observe } from '../signals/watcher.js';
import { entry } from '../values.js';
import { onEveryStep } from './every-step.js';
import { HOST, type HostedElement } from './host.js';
import { DISCONNECT, type LifeCycle, RENDER } from './life-cycle.js';

/** What enbind needs of a directive. */
export interface IBaseDirective {
  host: HTMLElement;
  setup(): void;
  dispose?(): void;
}

/** The base class of a `@Directive`: behaviour that is added to each rendered element that matches a selector. */
export class BaseDirective implements IBaseDirective {
  /** The element that this instance belongs to. */
  declare host: HTMLElement;

  constructor(host: HTMLElement) {
    this.host = host;
    this.setup();
  }

  /** Called by the constructor, so before the field initialisers of a subclass. */
  setup(): void {}

  /** Called when the element has left the document. */
  dispose(): void {}
}

/** A class with `@Directive`. */
export interface DirectiveClass {
  new (host: never): object;
  $selector?: string;
}

export const directives = /*#__PURE__*/ new Set<DirectiveClass>();

/** By element, as the content of a component in light DOM is also inside that of its parent. */
const instances = /*#__PURE__*/ new WeakMap<Element, Map<DirectiveClass, Partial<IBaseDirective>>>();

/** The matches in each component's content. */
const matches = /*#__PURE__*/ new WeakMap<HostedElement, Set<Element>>();

/** `@Directive`. */
export function directive(type: DirectiveClass, selector: string): void {
  type.$selector = selector;
}

/** What `GlobalProvider.bootstrap({ directives })` compiles to. */
export function registerDirectives(types: readonly DirectiveClass[] = []): void {
  for (const type of types) {
    if (DEV && !type.$selector) throw Error(`enbind: ${type.name} cannot be a directive, because it has no @Directive('selector').`);
    if (!directives.size) onEveryStep(update);
    directives.add(type);
  }
}

function update(component: HostedElement, step: LifeCycle): void {
  if (server || (step != RENDER && step != DISCONNECT)) return;
  const elements = entry(matches, component, () => new Set());
  // What a directive reads is no reason to render the component again.
  observe(undefined, () => {
    for (const element of elements) {
      if (element.isConnected) continue;
      for (const instance of instances.get(element)?.values() ?? []) attempt(() => instance.dispose?.());
      instances.delete(element);
      elements.delete(element);
    }
    if (!component.isConnected) return;
    for (const type of directives) {
      attempt(() => {
        for (const element of component[HOST]._root.querySelectorAll(type.$selector!)) {
          elements.add(element);
          attach(type, element);
        }
      });
    }
  });
}

function attach(type: DirectiveClass, element: Element): void {
  const attached = entry(instances, element, () => new Map());
  if (attached.has(type)) return;
  // Taken first: a constructor may throw, or cause another render.
  attached.set(type, {});
  attempt(() => attached.set(type, new type(element as never)));
}
