import type { Bag } from '../values.js';
import type { Host } from './host.js';

export type Convert = (text: string, fallback: unknown, name: string, element: Element) => unknown;

/** A component class, with what its erased decorators have left on it. Subclasses inherit all of it. */
export interface ComponentClass {
  prototype: HTMLElement;
  $tag?: string;
  /** The built-in tag of `@Extends`. */
  $extends?: string;
  /** Makes the `data` of a new instance. */
  $defaults?: () => Bag;
  /** Reads the text of an attribute as the type of its default. */
  $convert?: Convert;
  /** Runs for each instance, before its field initialisers. */
  $setup?: (host: Host) => void;
  /** The router outlets in the class's JSX; the default one is `''`. */
  $outlets?: string[];
}

/** Adds a step to the construction of every instance of `type` and of its subclasses. */
export function onConstruct(type: ComponentClass, setUp: (host: Host) => void): void {
  const { $setup: earlier } = type;
  type.$setup = (host) => {
    earlier?.(host);
    setUp(host);
  };
}
