// How the core reaches scoped styles. A bundler drops a variable that nothing assigns together with all that it guards,
// so an app without styles pays nothing.
import type { Host } from '../component/host.js';

export interface Scoping {
  /** Gives a component its sheets, when it connects or moves. */
  _adopt(host: Host): void;
  /** Clones a template as content of the component that is rendering. */
  _clone(template: Node): Node;
}

/** Set as soon as a class has styles. */
export let scoping: Scoping | undefined;

export function installScoping(given: Scoping): void {
  scoping = given;
}
