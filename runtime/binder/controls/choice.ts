import { track } from '../../reactivity/watcher.js';
import type { Link } from '../binding.js';
import { parse } from './text.js';

/** The value of an option, a checkbox or a radio, with the type that JSX gave it. */
export function choiceOf(link: Link, element: { value: string; $value?: unknown }): unknown {
  // JSX may give it another value.
  track(element);
  return parse(link, element.$value === undefined ? element.value : element.$value);
}

/** By identity, or by `n-compare`, which is spared nullish values. All kinds of empty are the same. */
export function isSame({ compare }: Link, choice: unknown, value: unknown): boolean {
  return (choice ?? '') === (value ?? '') || !!(choice != null && value != null && choice !== '' && compare?.(choice, value));
}
