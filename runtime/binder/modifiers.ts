import type { Control, Link } from './binding.js';
import { toNumber } from './controls/number.js';

/** `n-change` */
export function setAllow(link: Link, allow?: (value: unknown, event?: Event) => unknown): void {
  const { el } = link;
  link._allow = (value, event) => allow?.(/checkbox|radio/.test(el.type) ? el.checked : value, event);
}

/** `n-trim` */
export function trimmed(control: Control): Control {
  return { ...control, _parse: (value) => (typeof value == 'string' ? value.trim() : value) };
}

/** `n-number` */
export function numeric(control: Control): Control {
  return { ...control, _parse: toNumber };
}
