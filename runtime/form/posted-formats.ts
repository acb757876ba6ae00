// A form tells the server which of its fields hold formatted text, in one entry of its own.
import { type Bag, entry, isObject } from '../values.js';
import type { Format } from './formatted.js';
import { numberFormat } from './number-format.js';

/** The entry's name. Its value is JSON, from each such name to the arguments of its `numberFormat`, or to null. */
export const FORMATS_ENTRY = 'n-formats';

/** The sender chooses them, and each takes time to set up. */
const MAX_FORMATS = 32;

/** Gives the format of a name; null for one that only the page has, and undefined for plain text. */
export function readFormats(text: unknown): (name: string) => Format<unknown> | null | undefined {
  let byName: unknown;
  try {
    byName = JSON.parse(text as string);
  } catch {
    // Without the entry, all text is plain.
  }
  const made = new Map<string, Format<unknown>>();
  return (name) => {
    if (!isObject(byName) || !Object.hasOwn(byName, name)) return undefined;
    try {
      const args = (byName as Bag)[name] as Parameters<typeof numberFormat>;
      const key = JSON.stringify(args);
      return made.size < MAX_FORMATS || made.has(key) ? entry(made, key, () => numberFormat(...args)) : null;
    } catch {
      return null;
    }
  };
}
