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

/** Any script, but nothing that stands around or between addresses. No character can be matched in two ways, so the time is linear. */
export const EMAIL = /^(?!\.|.*\.[.@])[^\s@,;:<>()"]+@([\p{L}\p{M}\d-]+\.)+[\p{L}\p{M}\d-]+$/u;

export function isEmail(value: unknown): boolean {
  return typeof value == 'string' && EMAIL.test(value);
}

export function isEqual(one: unknown, other: unknown): boolean {
  return (one instanceof Date ? +one : one) === (other instanceof Date ? +other : other);
}

/** The first and the last moment that the text of a date control, or of JSON, stands for. A day is its start, in local time. */
function spanOf(text: string): [Date, Date] {
  const [, year, isWeek, number] = /^(\d{4})-(W?)(\d\d)$/.exec(text) ?? [];
  if (year) {
    // The 4th of January is always in the first week.
    const start = (count: number): Date => (isWeek ? new Date(+year, 0, 4 - ((new Date(+year, 0, 4).getDay() + 6) % 7) + count * 7) : new Date(+year, count));
    return [start(+number - 1), new Date(+start(+number) - 1)];
  }
  // Without a time it would be read as UTC.
  const date = new Date(text.length == 10 ? text + 'T00:00' : text);
  return [date, date];
}

/** For bounds that are dates, or are not known at build time. A month or a week passes if any of it does. */
export function isWithin(value: unknown, from: number | Date, to: number | Date): boolean {
  const [first, last] = from instanceof Date && typeof value == 'string' ? spanOf(value) : [value, value];
  return (typeof first == 'number' || first instanceof Date) && (last as number) >= +from && first <= to;
}

export function rangeMessage(from: number | Date, to: number | Date): string {
  const show = (bound: number | Date): string => (bound instanceof Date ? bound.toLocaleDateString() : String(bound));
  return `Enter a value from ${show(from)} to ${show(to)}.`;
}
