import type { Control } from '../link.js';
import { textControl } from './text.js';

/** `null` for text that is empty or not a number. Values that are not text stay as they are. */
export function toNumber(value: unknown): unknown {
  return typeof value != 'string' ? value : value.trim() && isFinite(+value) ? +value : null;
}

export const numberControl: Control = (link) => {
  link._parse = toNumber;
  return textControl(link);
};
