// A form tells the server which of its fields hold formatted text, in one entry of its own.
import type { Path } from '../../model/walk.js';
import { type Bag, entry, isObject } from '../../values.js';
import type { Format } from '../formatted.js';
import { formatWith, type Symbols } from '../number-format.js';

/** The entry's name. Its value is JSON, from each such name to the arguments of its `numberFormat`, to `TRIMMED`, or to null. */
export const FORMATS_ENTRY = 'n-formats';

/** For `n-trim`. */
export const TRIMMED = 'trim';

/** The sender chooses them, and each takes time to set up. */
const MAX_FORMATS = 32;

/** Each is looked for in every text. */
const MAX_SYMBOLS = 16;

/** Longer text is no number, and would be slow to refuse. */
const MAX_NUMBER_LENGTH = 400;

type Parse = Format<unknown>['parse'];

/** How to read the text of a field. */
export interface Formats {
  /** By the server's own option. */
  _given(path: Path): Parse | undefined;
  /** By the sender's word: null for a format that only the page has, and undefined for plain text. */
  _named(name: string): Parse | typeof TRIMMED | null | undefined;
}

function areSymbols(value: unknown): value is Symbols {
  const entries = isObject(value) ? Object.entries(value) : [];
  return entries.length > 0 && entries.length <= MAX_SYMBOLS && entries.every(([symbol, token]) => symbol && typeof token == 'string' && /^[WDGE]$/.test(token));
}

/** JSON has turned absent options into null. A page of an earlier release posts no symbols. */
function numberParser([locale, options, symbols]: unknown[]): Parse | null {
  if (symbols !== undefined && !areSymbols(symbols)) return null;
  try {
    const { parse } = formatWith(locale as string, (options ?? undefined) as Intl.NumberFormatOptions | undefined, symbols);
    return (text) => parse(text.length > MAX_NUMBER_LENGTH ? '?' : text);
  } catch {
    return null;
  }
}

export function readFormats(text: unknown, formats: Record<string, Format<unknown>> = {}): Formats {
  const given = new Map(Object.entries(formats));
  for (const [path, format] of given) if (typeof format?.parse != 'function') throw TypeError(`enbind: the format that readForm has been given for ${path} has no parse function.`);
  let byName: unknown;
  try {
    byName = JSON.parse(text as string);
  } catch {
    // Without the entry, all text is plain.
  }
  const made = new Map<string, Parse | null>();
  return {
    _given(path) {
      const format = given.size ? (given.get(path.join('.')) ?? given.get(path.map((key) => (typeof key == 'number' ? '*' : key)).join('.'))) : undefined;
      return format && ((typed) => format.parse(typed));
    },
    _named(name) {
      const args = isObject(byName) && Object.hasOwn(byName, name) ? (byName as Bag)[name] : undefined;
      if (args === undefined || args === TRIMMED) return args;
      try {
        const key = JSON.stringify(args);
        return Array.isArray(args) && (made.size < MAX_FORMATS || made.has(key)) ? entry(made, key, () => numberParser(args)) : null;
      } catch {
        // It is nested too deep to be written down.
        return null;
      }
    },
  };
}
