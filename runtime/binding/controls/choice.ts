import { track } from '../../signals/watcher.js';
import { type Behaviour, isNew, type Link, parse } from '../link.js';

/** The value of an option, a checkbox or a radio, with the type that JSX gave it. */
export function choiceOf(link: Link, element: { value: string; $value?: unknown } = link.el): unknown {
  // JSX may give it another value.
  track(element);
  return parse(link, element.$value === undefined ? element.value : element.$value);
}

/** By identity, or by `n-compare`, which is spared nullish values. All kinds of empty are the same. */
export function isSame({ compare }: Link, choice: unknown, value: unknown): boolean {
  return (choice ?? '') === (value ?? '') || !!(choice != null && value != null && choice !== '' && compare?.(choice, value));
}

/** A checkbox or a radio, which is checked where `isChecked` says so. */
export function checkable(link: Link, read: Behaviour['_read'], isChecked: (value: unknown) => boolean): Behaviour {
  const { el } = link;
  return {
    _read: read,
    _peek: () => el.checked,
    _write(value) {
      const checked = isChecked(value);
      if (isNew(link, checked) && el.checked != checked) el.checked = checked;
    },
  };
}
