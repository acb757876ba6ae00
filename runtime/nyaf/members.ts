import { BaseComponent } from '../component/base-component.js';
import { directives } from '../component/directives.js';
import { onEveryStep } from '../component/every-step.js';
import { HOST, type HookedElement, type HostedElement, step } from '../component/host.js';
import { INIT, type LifeCycle } from '../component/life-cycle.js';
import { type Bag, entry } from '../values.js';
import { uuidv4 } from './utilities.js';

const steps = /*#__PURE__*/ new WeakMap<object, LifeCycle>();
const ids = /*#__PURE__*/ new WeakMap<object, string>();

function recordStep(element: HostedElement, reached: LifeCycle): void {
  const hook = (element as HookedElement).lifeCycle;
  // The hook is called before the event, and has to find its own step in `currentLifeCycle`.
  if (!steps.has(element)) {
    (element as HookedElement).lifeCycle = (next) => {
      steps.set(element, next);
      return hook.call(element, next);
    };
  }
  steps.set(element, reached);
}

/** Gives `BaseComponent` the members that only code written for nyaf uses. */
export function nyafMembers(): void {
  if ('readAttribute' in (BaseComponent.prototype as object)) return;
  const members: ThisType<HostedElement> = {
    readAttribute(name: string, fallback: unknown = null): unknown {
      return this.getAttribute(name) ?? fallback;
    },
    get currentLifeCycle(): LifeCycle {
      return steps.get(this) ?? INIT;
    },
    get lifeCycleState(): LifeCycle {
      return steps.get(this) ?? INIT;
    },
    set lifeCycleState(next: LifeCycle) {
      step(this, next);
    },
    get isInitalized(): boolean {
      return this[HOST]._renders > 0;
    },
    get __uniqueId__(): string {
      return entry(ids, this, uuidv4);
    },
    get proxyAttributeHandler(): ProxyHandler<Bag> {
      const data = this[HOST]._data;
      return { get: (_, key) => data[key], set: (_, key, value) => Reflect.set(data, key, value) };
    },
  };
  Object.defineProperties(BaseComponent.prototype, Object.getOwnPropertyDescriptors(members));
  Object.defineProperty(BaseComponent, 'registeredDirectives', {
    get: () => new Map([...directives].map((type) => [type.$selector, type])),
  });
  onEveryStep(recordStep);
}
