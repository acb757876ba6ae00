// What the text of a control means, for a field of a known type.
import { toNumber } from '../../binding/controls/number.js';
import type { FieldType } from './field-types.js';
import { UNFIT } from './typed.js';

/** A date, datetime-local, month, week or time control's text, in local time as `n-date` reads it. */
function toDate(text: string): Date | typeof UNFIT {
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(text) ?? [];
  if (week) {
    // The 4th of January is always in the first week, and a week belongs to the year of its Thursday.
    const monday = 4 - ((new Date(+year, 0, 4).getDay() + 6) % 7) + (+week - 1) * 7;
    return new Date(+year, 0, monday + 3).getFullYear() == +year ? new Date(+year, 0, monday) : UNFIT;
  }
  const now = new Date();
  const today = new Date(+now - now.getTimezoneOffset() * 60_000).toJSON().slice(0, 11);
  const [, month, day = '-01', time = 'T00:00'] = /^(\d{4}-\d\d)(?:(-\d\d)(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?)?$/.exec(/^\d\d:/.test(text) ? today + text : text) ?? [];
  const date = new Date(month + day + time);
  // The parser would take the 30th of February for a day in March.
  return month && !isNaN(+date) && new Date(month + day).toJSON().startsWith(month + day) ? date : UNFIT;
}

/** The text of a date control and that of a time control as one, where `values` are such a pair. */
export function joinedDate(values: unknown[]): string | undefined {
  const [day, time] = [/^\d{4}-\d\d-\d\d$/, /^\d\d:\d\d/].map((form) => values.findLast((value) => typeof value == 'string' && form.test(value)) as string | undefined);
  return values.length == 2 ? (day && time ? `${day}T${time}` : values.includes('') ? (day ?? time) : undefined) : undefined;
}

/** `text` as a value of one of `types`, or `UNFIT`. */
export function valueOfText(text: string, types: FieldType[]): unknown {
  const choice = types.find((type) => typeof type == 'object' && 'is' in type && String(type.is) == text);
  if (choice) return (choice as { is: unknown }).is;
  // A browser posts every line break as CRLF, and gives scripts LF.
  if (types.includes('string')) return text.replace(/\r\n?/g, '\n');
  const trimmed = text.trim();
  if (!trimmed && types.includes('null')) return null;
  if (!trimmed && types.includes('undefined')) return undefined;
  const number = toNumber(text);
  if (types.includes('number') && number != null) return number;
  if (types.includes('bigint') && /^-?\d{1,1000}$/.test(trimmed)) return BigInt(trimmed);
  if (types.includes('date')) return toDate(trimmed);
  // A ticked box posts its value, whatever that is.
  return types.includes('boolean') ? !/^(false|off|no|0|)$/i.test(trimmed) : UNFIT;
}

export function messageFor(types: FieldType[]): string {
  if (types.includes('number')) return 'Enter a number.';
  if (types.includes('bigint')) return 'Enter a whole number.';
  if (types.includes('date')) return 'Enter a date.';
  if (types.includes('file')) return 'Choose a file.';
  return types.some((type) => typeof type == 'object' && 'is' in type) ? 'Choose one of the options.' : 'This value is not valid.';
}
