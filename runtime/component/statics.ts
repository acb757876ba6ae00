import type { Bag } from '../values.js';
import type { Host } from './host.js';

/** A component class, with what its erased decorators have left on it. Subclasses inherit all of it. */
export interface ComponentClass {
  prototype: HTMLElement;
  $tag?: string;
  /** The built-in tag of `@Extends`. Under this name, it makes the class its own options for `customElements.define`. */
  extends?: string;
  /** Makes the `data` of a new instance. */
  $defaults?: () => Bag;
  /** For each observed attribute, what writes its text into `data`. */
  $attributes?: Record<string, (data: Bag, text: string | null) => void>;
  /** Runs for each instance, before its field initialisers. */
  $setup?: (host: Host) => void;
  /** The router outlets in the class's JSX; the default one is `''`. */
  $outlets?: string[];
  /** The class itself, where the compiler has found that its render reads only tracked state and constants. */
  $tracked?: ComponentClass;
}

/** Adds a step to the construction of every instance of `type` and of its subclasses. */
export function onConstruct(type: ComponentClass, setUp: (host: Host) => void): void {
  const { $setup: earlier } = type;
  type.$setup = (host) => {
    earlier?.(host);
    setUp(host);
  };
}
