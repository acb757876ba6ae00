// Shadow roots that the server's HTML has declared.
import { entry } from '../values.js';
import { recordOf, scan } from './records.js';

const internals = /*#__PURE__*/ new WeakMap<HTMLElement, ElementInternals>();

/** Only they lead to a closed root, and an element gives them only once. */
export function internalsOf(element: HTMLElement): ElementInternals {
  return entry(internals, element, () => element.attachInternals());
}

/** The root that the element has already, which `attachShadow` would empty. */
export function declaredRoot(element: HTMLElement): ShadowRoot | undefined {
  if (!recordOf(element)) return;
  const root = element.shadowRoot ?? internalsOf(element).shadowRoot;
  // The class may ask for them too.
  if (internals.has(element)) Object.defineProperty(element, 'attachInternals', { value: () => internalsOf(element) });
  if (root) scan(element, root);
  return root ?? undefined;
}
