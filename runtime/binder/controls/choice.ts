import { track } from '../../signals/watcher.js';
import type { Link } from '../link.js';
import { parse } from './text.js';

/** A link with the settings that compiled code gives it. */
export interface ChoiceLink extends Link {
  /** `n-compare` */
  compare?(a: unknown, b: unknown): unknown;
  trueValue?: unknown;
  falseValue?: unknown;
}

/** The value of an option, a checkbox or a radio, with the type that JSX gave it. */
export function choiceOf(link: Link, element: { value: string; $value?: unknown }): unknown {
  // JSX may give it another value.
  track(element);
  return parse(link, element.$value === undefined ? element.value : element.$value);
}

/** By identity, or by `n-compare`, which is spared nullish values. All kinds of empty are the same. */
export function isSame({ compare }: ChoiceLink, choice: unknown, value: unknown): boolean {
  return (choice ?? '') === (value ?? '') || !!(choice != null && value != null && choice !== '' && compare?.(choice, value));
}
