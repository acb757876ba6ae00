// What compiled rules call where a plain comparison would not do.

/** An empty field fails only the rules that are about being empty. */
export function isEmpty(value: unknown): boolean {
  return (value ?? '') === '';
}

/** The length of text, or the number of items. */
export function sizeOf(value: unknown): number {
  return value instanceof Set ? value.size : Array.isArray(value) ? value.length : typeof value == 'object' ? NaN : String(value).length;
}

export function isFilled(value: unknown): boolean {
  return typeof value == 'string' ? !!value.trim() : value === 0 || (!!value && sizeOf(value) !== 0);
}

/** Unlike `test`, `search` keeps no position in a global expression. */
export function matches(value: unknown, pattern: RegExp | string): boolean {
  return typeof value != 'object' && String(value).search(pattern) >= 0;
}

/** No character can be matched in two ways, so the time is linear. */
export const EMAIL = /^[^\s@]+@[^\s@.]+\.[^\s@]*[^\s@.]$/;

export function isEmail(value: unknown): boolean {
  return typeof value == 'string' && EMAIL.test(value) && !value.includes('..');
}

export function isEqual(one: unknown, other: unknown): boolean {
  return (one instanceof Date ? +one : one) === (other instanceof Date ? +other : other);
}

/** The start of a day, a month or an ISO week that a date control or JSON holds as text, in local time. */
function dateOf(text: string): Date {
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(text) ?? [];
  // The 4th of January is always in the first week.
  if (week) return new Date(+year, 0, 4 - ((new Date(+year, 0, 4).getDay() + 6) % 7) + (+week - 1) * 7);
  // Without a time it would be read as UTC.
  return new Date(text.length == 7 ? text + '-01T00:00' : text.length == 10 ? text + 'T00:00' : text);
}

/** For bounds that are dates, or are not known at build time. */
export function isWithin(value: unknown, from: number | Date, to: number | Date): boolean {
  if (from instanceof Date && typeof value == 'string') value = dateOf(value);
  return (typeof value == 'number' || value instanceof Date) && value >= from && value <= to;
}

export function rangeMessage(from: number | Date, to: number | Date): string {
  const show = (bound: number | Date): string => (bound instanceof Date ? bound.toLocaleDateString() : String(bound));
  return `Enter a value from ${show(from)} to ${show(to)}.`;
}
