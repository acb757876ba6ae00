import { toNumber } from './controls/number.js';
import type { Control, Link } from './link.js';

/** `n-change` */
export function setAllow(link: Link, ask?: Link['_allow']): void {
  const { el } = link;
  link._allow = ask && ((value, event) => ask(/checkbox|radio/.test(el.type) ? el.checked : value, event));
}

function parsing(control: Control, convert: (value: unknown) => unknown): Control {
  return (link) => {
    const behaviour = control(link);
    link._parse = convert;
    return behaviour;
  };
}

/** `n-trim` */
export function trimmed(control: Control): Control {
  return parsing(control, (value) => (typeof value == 'string' ? value.trim() : value));
}

/** `n-number` */
export function numeric(control: Control): Control {
  return parsing(control, toNumber);
}
