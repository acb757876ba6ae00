import { toNumber } from './controls/number.js';
import type { Control, Link } from './link.js';

interface AskingLink extends Link {
  _ask?(value: unknown, event?: Event): unknown;
}

function allow({ el, _ask: ask }: AskingLink, value: unknown, event?: Event): unknown {
  return ask?.(/checkbox|radio/.test(el.type) ? el.checked : value, event);
}

/** `n-change` */
export function setAllow(link: AskingLink, ask?: AskingLink['_ask']): void {
  link._ask = ask;
  if (!link._control?._allow) link._control = { ...link._control, _allow: allow };
}

/** `n-trim` */
export function trimmed(control: Control): Control {
  return { ...control, _parse: (value) => (typeof value == 'string' ? value.trim() : value) };
}

/** `n-number` */
export function numeric(control: Control): Control {
  return { ...control, _parse: toNumber };
}
