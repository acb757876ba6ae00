import { attempt } from '../errors.js';
import type { Bag } from '../values.js';
import { DISPOSED, onLifeCycle } from './life-cycle.js';
import { type ComponentClass, onConstruct } from './statics.js';

/** `@Dispose`. A field that holds nothing has nothing to clean up. */
export function disposeField(type: ComponentClass, key: PropertyKey, cleanUp: (value: never) => unknown): void {
  onConstruct(type, ({ _element: element }) =>
    onLifeCycle(element, (step) => {
      if (step != DISPOSED) return;
      const value = (element as unknown as Bag)[key];
      if (value != null) attempt(() => cleanUp(value as never));
    }),
  );
}
