import { DEV } from '../../env.js';
import type { Control } from '../link.js';
import { isStale, readText, writeText } from './text.js';

export const dateTextControl: Control = { _name: 'date', _read: readText, _write: writeText };

const DAY = 864e5;

function pad(number: number, length = 2): string {
  return String(number).padStart(length, '0');
}

/** Days since Monday. */
function weekday(date: Date): number {
  return (date.getDay() + 6) % 7;
}

function localDate(year: number, month: number, day: number): Date {
  const date = new Date(2000, 0, 1);
  // The constructor would take the year 24, on its way to 2024, for 1924.
  date.setFullYear(year, month, day);
  return date;
}

/** An ISO week belongs to the year of its Thursday. */
function formatWeek(date: Date): string {
  const thursday = localDate(date.getFullYear(), date.getMonth(), date.getDate() - weekday(date) + 3);
  const days = Math.round((+thursday - +localDate(thursday.getFullYear(), 0, 1)) / DAY);
  return `${pad(thursday.getFullYear(), 4)}-W${pad(Math.floor(days / 7) + 1)}`;
}

/** Browsers take `datetime` for text, so the attribute tells more than the property. */
function typeOf(input: HTMLInputElement): string {
  return input.getAttribute('type')?.toLowerCase() ?? '';
}

function format(input: HTMLInputElement, date: unknown): string {
  if (!(date instanceof Date) || isNaN(+date)) return '';
  const type = typeOf(input);
  const month = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}`;
  const day = `${month}-${pad(date.getDate())}`;
  // Seconds that the step does not allow would make the control invalid.
  const hasSeconds = date.getSeconds() && input.step && +input.step % 60 != 0;
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}${hasSeconds ? ':' + pad(date.getSeconds()) : ''}`;
  return type == 'month' ? month : type == 'date' ? day : type == 'time' ? time : type == 'week' ? formatWeek(date) : `${day}T${time}`;
}

function parseDate(input: HTMLInputElement, current: unknown): Date | null {
  const type = typeOf(input);
  const numbers = input.value.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  if (numbers.length < (type.startsWith('date') ? 3 : 2)) return null;
  // A time keeps the day of the date that it edits.
  const today = current instanceof Date && !isNaN(+current) ? current : new Date();
  const [year, month, day = 1, hours = 0, minutes = 0, seconds = 0] = type == 'time' ? [today.getFullYear(), today.getMonth() + 1, today.getDate(), ...numbers] : numbers;
  // The 4th of January is always in the first week.
  const date = type == 'week' ? localDate(year, 0, 4 - weekday(localDate(year, 0, 4)) + (month - 1) * 7) : localDate(year, month - 1, day);
  date.setHours(hours, minutes, 0, seconds * 1000);
  return date;
}

/** `n-date`: a `Date` in local time. */
export const dateControl: Control = {
  _name: 'date',
  _read: ({ el }, current) => (el.value && el.value == format(el, current) ? current : parseDate(el, current)),
  _write(link, value) {
    const text = format(link.el, value);
    if (DEV && value && !(value instanceof Date) && link._shown !== text) {
      console.warn(`enbind: n-date cannot show ${JSON.stringify(value)} in ${link._keys.join('.')}, which is no Date. Convert it when you load the record, or leave n-date out.`);
    }
    const meansValue = (): boolean => parseDate(link.el, value)?.getTime() === (value as Date | null)?.getTime?.();
    if (isStale(link, value, text) && link.el.value != text && !meansValue()) link.el.value = text;
  },
};
