import { DEV } from '../../env.js';
import { type Readers, readersOf, type Watcher } from '../../signals/watcher.js';
import { entry } from '../../values.js';
import { type Control, isControl, keyOf, type Link } from '../link.js';
import { isStale } from './text.js';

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

function isDate(value: unknown): value is Date {
  return value instanceof Date && !isNaN(+value);
}

/** The date that the control means. What it does not show, a day's time or a time's day, is that of `rest`. */
function parseDate(input: HTMLInputElement, rest: unknown): Date | null {
  const type = typeOf(input);
  const numbers = input.value.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];
  if (numbers.length < (type.startsWith('date') ? 3 : 2)) return null;
  const base = isDate(rest) ? rest : new Date();
  const [year, month, day = 1, hours, minutes, seconds = 0] = type == 'time' ? [base.getFullYear(), base.getMonth() + 1, base.getDate(), ...numbers] : numbers;
  // The 4th of January is always in the first week.
  const date = type == 'week' ? localDate(year, 0, 4 - weekday(localDate(year, 0, 4)) + (month - 1) * 7) : localDate(year, month - 1, day);
  if (hours != null) date.setHours(hours, minutes, 0, seconds * 1000);
  else if (isDate(rest)) date.setHours(rest.getHours(), rest.getMinutes(), rest.getSeconds(), rest.getMilliseconds());
  return date;
}

/** The date that each field last held. Typing empties a control, and so the field, on the way to another. */
const lastDates = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, Date | undefined>>();

/** `n-date`: a `Date` in local time. */
export const dateControl: Control = (link) => {
  const { el } = link;
  const memory = (): Map<PropertyKey, Date | undefined> => entry(lastDates, link._owner ?? link, () => new Map());
  const readers = (): Iterable<Watcher> => (link as Link & { _field?: Readers })._field ?? readersOf(link._owner ?? link, keyOf(link));
  const others = (): Link[] => [...readers()].filter((reader) => reader != link && (reader as Link).el) as Link[];
  /** Another control may show the rest, also on another step of the form. */
  const restOf = (current: unknown): unknown => current ?? memory().get(keyOf(link));
  return {
    _read: (current) => (el.value ? (el.value == format(el, current) ? current : parseDate(el, restOf(current))) : current === undefined ? current : null),
    _undo: (_, value, saved) => ([link, ...others()].every((each) => !isControl(each) || each.el.value == format(each.el, saved)) ? saved : value),
    _forget: () => memory().delete(keyOf(link)),
    _write(value) {
      const text = format(el, value);
      if (DEV && value && !(value instanceof Date) && link._shown !== text) {
        console.warn(`enbind: n-date cannot show ${JSON.stringify(value)} in ${link._keys.join('.')}, which is no Date. Convert it when you load the record, or leave n-date out.`);
      }
      if (isDate(value)) memory().set(keyOf(link), value);
      // While the user is halfway through the other part, this one stays.
      if (value == null && others().some((other) => other._lastEvent && /input|change/.test(other._lastEvent) && !other.el.value && other.el.matches(':focus'))) return;
      const meansValue = (): boolean => parseDate(el, restOf(value))?.getTime() === (value as Date | null)?.getTime?.();
      if (isStale(link, text) && el.value != text && !meansValue()) el.value = text;
    },
  };
};
