import { taking } from '../platform.js';
import { declaredRoot } from '../hydrate/shadow.js';
import { type ComponentClass, onConstruct } from './statics.js';

interface ShadowClass extends ComponentClass {
  $mode?: ShadowRootMode;
  formAssociated?: boolean;
}

/** `@ShadowDOM`. A subclass that repeats it only changes the mode. */
export function shadowDom(type: ShadowClass, open = true): void {
  if (!type.$mode) {
    onConstruct(type, (host) => {
      const { $mode, formAssociated } = host._element.constructor as ShadowClass;
      // A label, or a form that is refused, focuses the control itself.
      host._root = (taking && declaredRoot(host._element)) ?? host._element.attachShadow({ mode: $mode!, delegatesFocus: formAssociated });
    });
  }
  type.$mode = open ? 'open' : 'closed';
}
