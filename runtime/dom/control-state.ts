import { keepAsValue } from '../reactivity/identity.js';
import { trigger } from '../reactivity/watcher.js';
import type { Bag } from '../values.js';

/** An element whose `value` was given in JSX keeps it with its type. */
export interface Valued extends Element {
  value?: unknown;
  $value?: unknown;
}

/** `checked`, `selected`, `muted` and `indeterminate`: live state, of which the attribute is only the default. */
export function setFlag(element: Element, name: string, value: unknown, last?: boolean): boolean {
  const flag = !!value;
  if (flag !== last) (element as unknown as Bag)[name] = flag;
  return flag;
}

/** The `value` of a control. What the user types stays until the rendered value changes. */
export function setValue(element: Valued, value: unknown, last?: string): string | undefined {
  const text = String(value ?? '');
  // The browser makes a choice of its own whenever the options of a select change, and with none chosen, any child.
  const options = [...((element as HTMLSelectElement).options ?? [])].map((option) => option.value);
  const state = value === undefined ? value : JSON.stringify([text, options, options.length > 0 && !options.includes(text) && element.innerHTML]);
  if (state !== last && (element.value !== text || options.length)) element.value = text;
  return state;
}

/** The `value` of an option, a checkbox or a radio, which a binding hands to the model as it was given. */
export function setChoice(element: Valued, value: unknown, last?: string): string | undefined {
  keepAsValue(value);
  if (element.$value !== value) {
    element.$value = value;
    trigger(element);
  }
  const text = value === undefined ? value : String(value ?? '');
  if (text !== last) {
    if (text === undefined) element.removeAttribute('value');
    else element.setAttribute('value', text);
  }
  return text;
}
