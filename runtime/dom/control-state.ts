import { holdEdit } from '../hydrate/edits.js';
import { taking } from '../platform.js';
import { keepAsValue } from '../signals/records.js';
import { trigger } from '../signals/watcher.js';
import type { Bag } from '../values.js';
import { LIMITS } from './attribute-rules.js';

/** An element whose `value` was given in JSX keeps it with its type. */
export interface Valued extends Element {
  value?: unknown;
  $value?: unknown;
}

/** `checked`, `selected`, `muted` and `indeterminate`: live state, of which the attribute is only the default. */
export function setFlag(element: Element, name: string, value: unknown, last?: boolean): boolean {
  const flag = !!value;
  if (taking?.()) holdEdit(element);
  if (flag !== last) (element as unknown as Bag)[name] = flag;
  return flag;
}

/** The `value` of a control. What the user types stays until the rendered value changes. */
export function setValue(element: Valued, value: unknown, last?: string): string | undefined {
  const text = String(value ?? '');
  if (taking?.()) holdEdit(element);
  // The browser makes a choice of its own whenever the options of a select change, and with none chosen, any child.
  const options = [...((element as HTMLSelectElement).options ?? [])].map((option) => option.value);
  const state = value === undefined ? value : JSON.stringify([text, options, options.length > 0 && !options.includes(text) && element.innerHTML]);
  if (state !== last && (element.value !== text || options.length)) element.value = text;
  return state;
}

interface LimitedValue {
  _written?: string;
  _limits?: string;
  /** Whether the user has changed the control since the rendered value last did. */
  _isEdited?: boolean;
}

/** `setValue` where `max`, `type` or the like can change: the browser may have clamped or emptied the value meanwhile. */
export function setLimitedValue(element: Valued, value: unknown, last?: LimitedValue): LimitedValue {
  const state = last ?? {};
  if (!last) element.addEventListener('input', () => (state._isEdited = true));
  const written = setValue(element, value, state._written);
  const limits = LIMITS.map((name) => element.getAttribute(name)).join();
  if (written !== state._written) state._isEdited = false;
  else if (limits != state._limits && !state._isEdited) setValue(element, value);
  state._written = written;
  state._limits = limits;
  return state;
}

/** The options that the browser selects while neither the user nor code has chosen. */
function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = [...select.options];
  const marked = options.filter((option) => option.defaultSelected);
  if (select.multiple) return marked;
  return marked.length || select.size > 1 ? marked.slice(-1) : options.filter((option) => !option.matches(':disabled')).slice(0, 1);
}

/** `multiple` of a select. Without it, the browser has kept only one of the options that are `selected`. */
export function setMultiple(select: HTMLSelectElement, value: unknown, last?: boolean): boolean {
  const flag = !!value;
  if (flag != !!last) {
    const options = [...select.options];
    const before = defaultOptions(select);
    const isUntouched = options.every((option) => option.selected == before.includes(option));
    select.multiple = flag;
    const after = defaultOptions(select);
    if (isUntouched) for (const option of options) if (option.selected != after.includes(option)) option.selected = !option.selected;
  }
  return flag;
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
